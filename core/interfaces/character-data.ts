import type * as dom from '../../generated/typescript/index.js';
import { checkWritable } from '../mutation/hierarchy.js';
import { changeData } from '../mutation/mutation.js';
import { asInteger, asOptionalString, asText } from '../tree/arguments.js';
import { INDEX_SIZE_ERR } from '../tree/constants.js';
import { quote } from '../tree/describe.js';
import { firstState } from '../tree/node-state.js';
import type { Document } from './document.js';
import { domError } from './dom-exception.js';
import { Node } from './node.js';
import type { NodeList } from './node-list.js';

/** A node that holds a string. The DOM Standard and xmldom count processing instructions among these. */
export abstract class DataNode extends Node {
  declare _first: null;
  declare _last: null;
  _data: string;

  constructor(document: Document, data: string) {
    super();
    this._state = firstState(this, document);
    this.$wrapper = undefined;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._data = data;
  }

  override get nodeValue(): string {
    return this._data;
  }
  override set nodeValue(value: string | null) {
    setData(this, asOptionalString(value, 'Node.nodeValue') ?? '', 'Node.nodeValue');
  }

  /** One list serves all of a document's text, so that a walk by `childNodes` makes none for the leaves. */
  override get childNodes(): NodeList {
    const { document } = this._state;
    return (document._noChildren ??= document._rules.childList(document.createTextNode('')));
  }

  get data(): string {
    return this._data;
  }
  set data(value: string) {
    setData(this, value, 'CharacterData.data');
  }

  get length(): number {
    return this._data.length;
  }

  substringData(offset: number, count: number): string {
    const member = 'CharacterData.substringData';
    const start = asOffset(offset, this._data, member);
    return this._data.slice(start, start + asCount(count, member));
  }

  appendData(arg: string): void {
    const member = 'CharacterData.appendData';
    setData(this, this._data + asText(this, arg, member), member);
  }

  insertData(offset: number, arg: string): void {
    splice(this, offset, 0, arg, 'CharacterData.insertData');
  }

  deleteData(offset: number, count: number): void {
    splice(this, offset, count, '', 'CharacterData.deleteData');
  }

  replaceData(offset: number, count: number, arg: string): void {
    splice(this, offset, count, arg, 'CharacterData.replaceData');
  }

  override _describe(): string {
    return `${super._describe()} ${quote(this._data)}`;
  }
}

export abstract class CharacterData extends DataNode implements dom.CharacterData {}

function setData(node: DataNode, value: string, member: string): void {
  const data = asText(node, value, member);
  checkWritable(node, member);
  changeData(node, data);
}

function splice(node: DataNode, offset: number, count: number, arg: string, member: string): void {
  const text = asText(node, arg, member);
  checkWritable(node, member);
  const data = node._data;
  const start = asOffset(offset, data, member);
  changeData(node, data.slice(0, start) + text + data.slice(start + asCount(count, member)));
}

export function asOffset(value: number, data: string, member: string): number {
  const offset = asInteger(value, member);
  if (offset >= 0 && offset <= data.length) return offset;
  throw domError(INDEX_SIZE_ERR, member, `the offset ${offset} is not between 0 and ${data.length}`);
}

function asCount(value: number, member: string): number {
  const count = asInteger(value, member);
  if (count >= 0) return count;
  throw domError(INDEX_SIZE_ERR, member, `the count ${count} is negative`);
}
