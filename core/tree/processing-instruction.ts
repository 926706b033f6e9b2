import type * as dom from '../../generated/typescript/index.js';
import { asOptionalString } from './arguments.js';
import { setData } from './character-data.js';
import { PROCESSING_INSTRUCTION_NODE } from './constants.js';
import { quote } from './describe.js';
import type { Document } from './document.js';
import { Node } from './node.js';
import { firstState } from './node-state.js';

export class ProcessingInstruction extends Node implements dom.ProcessingInstruction {
  declare _first: null;
  declare _last: null;
  readonly _target: string;
  _data: string;

  constructor(document: Document, target: string, data: string) {
    super();
    this._state = firstState(this, document);
    this.$wrapper = undefined;
    this._parent = this._previous = this._next = null;
    this._target = target;
    this._data = data;
  }

  get nodeType(): number {
    return PROCESSING_INSTRUCTION_NODE;
  }

  get nodeName(): string {
    return this._target;
  }

  get [Symbol.toStringTag](): string {
    return 'ProcessingInstruction';
  }

  override get nodeValue(): string {
    return this._data;
  }
  override set nodeValue(value: string | null) {
    setData(this, asOptionalString(value, 'Node.nodeValue') ?? '', 'Node.nodeValue');
  }

  get target(): string {
    return this._target;
  }

  get data(): string {
    return this._data;
  }
  set data(value: string) {
    setData(this, value, 'ProcessingInstruction.data');
  }

  _clone(document: Document): ProcessingInstruction {
    return new ProcessingInstruction(document, this._target, this._data);
  }

  override _import(document: Document): ProcessingInstruction {
    return document.createProcessingInstruction(this._target, this._data);
  }

  override _describe(): string {
    return `${super._describe()} ${quote(this._data)}`;
  }
}
