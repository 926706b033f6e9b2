import type * as dom from '../../generated/typescript/index.js';
import { announceData, announceInsertion } from '../events/mutation-events.js';
import { checkWritable } from '../mutation/hierarchy.js';
import { link } from '../mutation/links.js';
import { contentChanged, isHeard } from '../mutation/mutation.js';
import { asString } from '../tree/arguments.js';
import { TEXT_NODE } from '../tree/constants.js';
import { parentElementOf } from '../tree/expanded.js';
import { replaceWholeText, runOf } from '../tree/whole-text.js';
import { asOffset, CharacterData } from './character-data.js';
import type { Document } from './document.js';

export class Text extends CharacterData implements dom.Text {
  get nodeType(): number {
    return TEXT_NODE;
  }

  get nodeName(): string {
    return '#text';
  }

  get [Symbol.toStringTag](): string {
    return 'Text';
  }

  get isElementContentWhitespace(): boolean {
    const parent = parentElementOf(this);
    if (parent === null || this.nodeType !== TEXT_NODE || !/^[ \t\r\n]+$/.test(this._data)) return false;
    return this._state.document._doctype?._dtd?.hasElementContent.get(parent.tagName) ?? false;
  }

  get wholeText(): string {
    return runOf(this).reduce((text, { _data }) => text + _data, '');
  }

  replaceWholeText(content: string): Text | null {
    const member = 'Text.replaceWholeText';
    return replaceWholeText(this, asString(content, member), member);
  }

  splitText(offset: number): Text {
    const member = 'Text.splitText';
    checkWritable(this, member);
    const { _data: data, _parent: parent } = this;
    const at = asOffset(offset, data, member);
    const rest = this._clone(this._state.document);
    const parentValue = parent === null ? null : parent.nodeValue;

    rest._data = data.slice(at);
    this._data = data.slice(0, at);
    if (parent !== null) link(parent, rest, this._next);

    if (isHeard(this)) {
      announceData(this, data, this._data);
      if (parent !== null) announceInsertion(parent, rest);
    }
    contentChanged(parent ?? this, parentValue);
    return rest;
  }

  _clone(document: Document): Text {
    return new Text(document, this._data);
  }
}
