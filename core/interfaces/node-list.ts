import type * as dom from '../../generated/typescript/index.js';
import { IndexedList } from '../lists/indexed-list.js';
import type { ElementSource } from '../lists/sources.js';
import { asInteger } from '../tree/arguments.js';
import type { Element } from './element.js';
import type { Node } from './node.js';

export abstract class NodeList<T extends Node = Node> extends IndexedList<T> implements dom.NodeList<T> {
  get [Symbol.toStringTag](): string {
    return 'NodeList';
  }
}

/** The NodeList of a search, such as `getElementsByTagName`. */
export class ElementList extends NodeList<Element> {
  readonly #search: ElementSource;

  constructor(search: ElementSource) {
    super();
    this.#search = search;
  }

  get length(): number {
    return this.#search.length;
  }

  item(index: number): Element | null {
    return this.#search.item(asInteger(index, 'NodeList.item'));
  }
}
