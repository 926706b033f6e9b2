import type * as dom from '../../generated/typescript/index.js';
import { DOCUMENT_FRAGMENT_NODE } from './constants.js';
import { ContentNode } from './content-node.js';
import type { Document } from './document.js';
import { firstState } from './node-state.js';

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

  _clone(document: Document): DocumentFragment {
    return new DocumentFragment(document);
  }
}
