// The JDK's DOM lists attributes by their names, and so its transformer writes them in that order.
import type { Attr } from '../../interfaces/attr.js';
import { Document } from '../../interfaces/document.js';
import type { DocumentType } from '../../interfaces/document-type.js';
import { DOMImplementation } from '../../interfaces/dom-implementation.js';
import type { Element } from '../../interfaces/element.js';
import { AttributeMap } from '../../lists/attribute-map.js';
import { nameAt } from '../../tree/attribute-slots.js';
import { type Rules, W3C_RULES } from '../../tree/rules.js';

class SortedAttributeMap extends AttributeMap {
  readonly #element: Element;
  /** The names that `#order` was made for. */
  #names: string[] = [];
  #order: number[] = [];

  constructor(element: Element) {
    super(element);
    this.#element = element;
  }

  override item(index: number): Attr | null {
    const nameOf = (position: number) => nameAt(this.#element._attributes, 2 * position).qualifiedName;
    if (this.#names.length !== this.length || this.#names.some((name, at) => name !== nameOf(at))) {
      const names = (this.#names = Array.from({ length: this.length }, (_, at) => nameOf(at)));
      this.#order = [...names.keys()].sort(
        (a, b) => Number(names[a] > names[b]) - Number(names[a] < names[b]),
      );
    }
    return super.item(this.#order[index] ?? -1);
  }
}

class JdkImplementation extends DOMImplementation {
  override createDocument(
    namespaceURI: string | null,
    qualifiedName: string | null,
    doctype?: DocumentType | null,
  ): Document {
    return withJdkRules(super.createDocument(namespaceURI, qualifiedName, doctype));
  }
}

export const implementation: DOMImplementation = new JdkImplementation();

const JDK_RULES: Rules = {
  ...W3C_RULES,
  implementation: () => implementation,
  newDocument: () => withJdkRules(new Document()),
  attributeMap: (element) => new SortedAttributeMap(element),
};

export const withJdkRules = (document: Document) => Object.assign(document, { _rules: JDK_RULES });
