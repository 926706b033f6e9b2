import { positionOfName, valueAt } from './attribute-slots.js';
import { ELEMENT_NODE } from './constants.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import { contains, following } from './traversal.js';

/** Finds elements by ID. After a change it is built again only if it no longer has a right answer. */
export class IdIndex {
  readonly #document: Document;
  readonly #elements = new Map<string, Element>();
  #version = -1;

  constructor(document: Document) {
    this.#document = document;
  }

  find(id: string): Element | null {
    const document = this.#document;
    const known = this.#elements.get(id) ?? null;
    const version = document._elementVersion + document._attributeVersion;
    if (version === this.#version) return known;
    if (known !== null && this.#idsOf(known).includes(id) && contains(document, known)) return known;
    this.#rebuild();
    this.#version = version;
    return this.#elements.get(id) ?? null;
  }

  #rebuild(): void {
    const document = this.#document;
    this.#elements.clear();
    for (let node = document._first; node !== null; node = following(node, document)) {
      if (node.nodeType !== ELEMENT_NODE) continue;
      for (const id of this.#idsOf(node as Element)) {
        if (!this.#elements.has(id)) this.#elements.set(id, node as Element);
      }
    }
  }

  #idsOf(element: Element): string[] {
    const ids = [];
    for (const name of this.#document._idAttributesOf(element)) {
      const at = positionOfName(element, name);
      if (at >= 0) ids.push(valueAt(element._attributes, at));
    }
    return ids;
  }
}
