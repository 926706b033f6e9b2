import * as dom from '../../generated/typescript/index.js';
import { Node } from '../interfaces/node.js';
import { noConstructor } from '../tree/arguments.js';
import { defineConstants } from '../tree/define-constants.js';

/** Errors are found in the tree and not in a source, so only the node is known. */
export class DOMLocator implements dom.DOMLocator {
  readonly lineNumber = -1;
  readonly columnNumber = -1;
  readonly byteOffset = -1;
  readonly utf16Offset = -1;
  readonly uri = null;

  constructor(readonly relatedNode: Node) {
    if (!(relatedNode instanceof Node)) throw noConstructor(this);
  }

  get [Symbol.toStringTag](): string {
    return 'DOMLocator';
  }
}

export class DOMError implements dom.DOMError {
  readonly relatedException = null;
  readonly location: DOMLocator;

  static {
    defineConstants(this, dom.DOMError);
  }

  constructor(
    readonly relatedData: Node,
    readonly severity: number,
    readonly type: string,
    readonly message: string,
  ) {
    if (!(relatedData instanceof Node)) throw noConstructor(this);
    this.location = new DOMLocator(relatedData);
  }

  get [Symbol.toStringTag](): string {
    return 'DOMError';
  }
}

/** `fault` completes a sentence that starts with the node. */
export type Report = (node: Node, type: string, fault: string, severity?: number) => void;
