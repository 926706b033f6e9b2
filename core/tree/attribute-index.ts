import type { AttributeSlots } from './attribute-slots.js';
import { localKey, type Name } from './names.js';

/** The positions of an element's attributes, for an element that has many. */
export class AttributeIndex {
  readonly #byName: Positions;
  readonly #byNamespace: Positions;

  constructor(slots: AttributeSlots) {
    this.#byName = new Positions(slots, (name) => name.qualifiedName);
    this.#byNamespace = new Positions(slots, (name) => expandedName(name.namespaceURI, localKey(name)));
  }

  byName(qualifiedName: string): number {
    return this.#byName.find(qualifiedName);
  }

  byNamespace(namespaceURI: string | null, localName: string): number {
    return this.#byNamespace.find(expandedName(namespaceURI, localName));
  }

  add(name: Name, at: number): void {
    this.#byName.add(name, at);
    this.#byNamespace.add(name, at);
  }

  remove(name: Name): void {
    this.#byName.remove(name);
    this.#byNamespace.remove(name);
  }
}

/** Positions by one kind of key, gathered on first use. Of attributes with the same key, the first counts. */
class Positions {
  readonly #slots: AttributeSlots;
  readonly #keyOf: (name: Name) => string;
  #positions: Map<string, number> | null = null;
  readonly #repeated = new Set<string>();

  constructor(slots: AttributeSlots, keyOf: (name: Name) => string) {
    this.#slots = slots;
    this.#keyOf = keyOf;
  }

  find(key: string): number {
    if (this.#positions === null) {
      this.#positions = new Map();
      this.#repeated.clear();
      for (let at = 0; at < this.#slots.length; at += 2) this.add(this.#slots[at] as Name, at);
    }
    return this.#positions.get(key) ?? -1;
  }

  add(name: Name, at: number): void {
    if (this.#positions === null) return;
    const key = this.#keyOf(name);
    const other = this.#positions.get(key);
    if (other !== undefined) this.#repeated.add(key);
    if (other === undefined || at < other) this.#positions.set(key, at);
  }

  remove(name: Name): void {
    if (this.#positions === null) return;
    const key = this.#keyOf(name);
    // Only gathering again finds the next attribute with a repeated key.
    if (this.#repeated.has(key)) this.#positions = null;
    else this.#positions.delete(key);
  }
}

function expandedName(namespaceURI: string | null, localName: string): string {
  return namespaceURI === null ? ` ${localName}` : `${namespaceURI.length} ${namespaceURI}${localName}`;
}
