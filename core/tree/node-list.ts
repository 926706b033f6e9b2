import type * as dom from '../../generated/typescript/index.js';
import { asInteger } from './arguments.js';
import type { ElementSearch } from './element-search.js';
import { IndexedList } from './indexed-list.js';
import type { Node } from './node.js';

export abstract class NodeList extends IndexedList<Node> implements dom.NodeList {
  get [Symbol.toStringTag](): string {
    return 'NodeList';
  }
}

/** The NodeList of a search, such as `getElementsByTagName`. */
export class ElementList extends NodeList {
  readonly #search: ElementSearch;

  constructor(search: ElementSearch) {
    super();
    this.#search = search;
  }

  get length(): number {
    return this.#search.length;
  }

  item(index: number): Node | null {
    return this.#search.item(asInteger(index, 'NodeList.item'));
  }
}
