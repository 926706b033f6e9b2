import type * as dom from '../../generated/typescript/index.js';
import type { Document } from '../interfaces/document.js';
import { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { tagOf } from './names.js';
import { reflecting } from './reflect.js';

export class HTMLElement extends reflecting(Element, 'HTMLElement') implements dom.HTMLElement {
  /** Wrappers are made faster when a class that others extend has a tag of its own. */
  override get [Symbol.toStringTag](): string {
    return 'HTMLElement';
  }

  get _document(): Document {
    return this._state.document;
  }

  /** Called when a program has inserted a subtree, on each of its elements from the last to the first. */
  _arrivedWith(_subtree: Node): void {}
}

/** The lower-case tag of an HTML element, or the empty string for any other node. */
export function htmlTagOf(node: Node): string {
  return node instanceof HTMLElement ? tagOf(node._name) : '';
}
