import type { Element } from '../interfaces/element.js';
import { attributeOf } from '../tree/attribute-slots.js';
import { inDocumentOrder } from '../tree/position.js';

export type NamingAttribute = 'id' | 'name';

/** What an element goes by. HTML 4.0 allows `name` on just those elements whose interface has it. */
export function nameOf(element: Element, attribute: NamingAttribute): string | null {
  return attribute === 'id' || 'name' in element ? attributeOf(element, attribute) || null : null;
}

/** The elements of a live list by the value of one attribute. Those of one value are in document order. */
export class NameIndex {
  readonly #attribute: NamingAttribute;
  readonly #names = new Map<Element, string | null>();
  readonly #groups = new Map<string, Element[]>();

  constructor(attribute: NamingAttribute) {
    this.#attribute = attribute;
  }

  get(name: string): readonly Element[] {
    return this.#groups.get(name) ?? [];
  }

  add(element: Element): void {
    const name = nameOf(element, this.#attribute);
    this.#names.set(element, name);
    if (name === null) return;
    const group = this.#groups.get(name);
    if (group === undefined) this.#groups.set(name, [element]);
    else if (inDocumentOrder(group[group.length - 1], element) < 0) group.push(element);
    else
      group.splice(
        group.findIndex((other) => inDocumentOrder(element, other) < 0),
        0,
        element,
      );
  }

  delete(element: Element): void {
    const name = this.#names.get(element) ?? null;
    this.#names.delete(element);
    if (name === null) return;
    const group = this.#groups.get(name)!;
    if (group.length === 1) this.#groups.delete(name);
    else if (group[group.length - 1] === element) group.pop();
    else group.splice(group.indexOf(element), 1);
  }

  /** Takes in a change to the attributes of an element, which need not be in the list. */
  reconsider(element: Element): void {
    const name = this.#names.get(element);
    if (name === undefined || name === nameOf(element, this.#attribute)) return;
    this.delete(element);
    this.add(element);
  }
}
