import type * as dom from '../../generated/typescript/index.js';
import { PROCESSING_INSTRUCTION_NODE } from '../tree/constants.js';
import { DataNode } from './character-data.js';
import type { Document } from './document.js';

export class ProcessingInstruction extends DataNode implements dom.ProcessingInstruction {
  readonly _target: string;

  constructor(document: Document, target: string, data: string) {
    super(document, data);
    this._target = target;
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

  get target(): string {
    return this._target;
  }

  _clone(document: Document): ProcessingInstruction {
    return new ProcessingInstruction(document, this._target, this._data);
  }

  override _import(document: Document): ProcessingInstruction {
    return document.createProcessingInstruction(this._target, this._data);
  }
}
