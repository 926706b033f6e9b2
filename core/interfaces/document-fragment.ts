import type * as dom from '../../generated/typescript/index.js';
import { idsOf } from '../lists/id-index.js';
import { asText } from '../tree/arguments.js';
import { DOCUMENT_FRAGMENT_NODE } from '../tree/constants.js';
import { isElement } from '../tree/expanded.js';
import { firstState } from '../tree/node-state.js';
import { subtreeOf } from '../tree/traversal.js';
import { ContentNode } from './content-node.js';
import type { Document } from './document.js';
import type { Element } from './element.js';

export class DocumentFragment extends ContentNode implements dom.DocumentFragment {
  constructor(document: Document) {
    super();
    this._state = firstState(this, document);
    this.$wrapper = undefined;
    this._first = this._last = null;
  }

  get nodeType(): number {
    return DOCUMENT_FRAGMENT_NODE;
  }

  get nodeName(): string {
    return '#document-fragment';
  }

  get [Symbol.toStringTag](): string {
    return 'DocumentFragment';
  }

  getElementById(elementId: string): Element | null {
    const id = asText(this, elementId, 'DocumentFragment.getElementById');
    return (
      subtreeOf(this)
        .filter(isElement)
        .find((element) => idsOf(element).includes(id)) ?? null
    );
  }

  _clone(document: Document): DocumentFragment {
    return new DocumentFragment(document);
  }
}
