import type * as dom from '../../generated/typescript/index.js';
import { Element } from '../tree/element.js';
import type { Name } from '../tree/names.js';
import type { Node } from '../tree/node.js';
import type { HTMLDocument } from './document.js';
import { tagOf } from './names.js';
import { reflecting } from './reflect.js';

const LOOKED_UP = /^(id|name|type)$/;

export class HTMLElement extends reflecting(Element, 'HTMLElement') implements dom.HTMLElement {
  /** Wrappers are made faster when a class that others extend has a tag of its own. */
  override get [Symbol.toStringTag](): string {
    return 'HTMLElement';
  }

  /** Only an HTML document makes these elements, and a node never leaves its document. */
  get _document(): HTMLDocument {
    return this._state.document as HTMLDocument;
  }

  override _noteAttribute(name: Name): void {
    super._noteAttribute(name);
    // An element without a parent is in no collection or group.
    if (this._parent !== null && LOOKED_UP.test(name.qualifiedName)) this._document._lookupVersion++;
  }
}

/** The lower-case tag of an HTML element, or the empty string for any other node. */
export function htmlTagOf(node: Node): string {
  return node instanceof HTMLElement ? tagOf(node._name) : '';
}
