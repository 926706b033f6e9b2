import type { AttributeSlots } from './attribute-slots.js';
import { localKey, type Name } from './names.js';

/** The positions of an element's attributes, for an element that has many. Of equal names, the first counts. */
export class AttributeIndex {
  readonly #byName = new Map<string, number>();
  readonly #byNamespace = new Map<string, number>();
  /** The keys that more than one attribute has. */
  readonly #repeated = new Set<string>();

  constructor(slots: AttributeSlots) {
    for (let at = 0; at < slots.length; at += 2) this.add(slots[at] as Name, at);
  }

  byName(qualifiedName: string): number {
    return this.#byName.get(qualifiedName) ?? -1;
  }

  byNamespace(namespaceURI: string | null, localName: string): number {
    return this.#byNamespace.get(expandedName(namespaceURI, localName)) ?? -1;
  }

  add(name: Name, at: number): void {
    this.#put(this.#byName, name.qualifiedName, at);
    this.#put(this.#byNamespace, expandedName(name.namespaceURI, localKey(name)), at);
  }

  /** Returns false if another attribute shares a key with this one. The index must then be built again. */
  remove(name: Name): boolean {
    const expanded = expandedName(name.namespaceURI, localKey(name));
    this.#byName.delete(name.qualifiedName);
    this.#byNamespace.delete(expanded);
    return !this.#repeated.has(name.qualifiedName) && !this.#repeated.has(expanded);
  }

  #put(positions: Map<string, number>, key: string, at: number): void {
    const other = positions.get(key);
    if (other !== undefined) this.#repeated.add(key);
    if (other === undefined || at < other) positions.set(key, at);
  }
}

function expandedName(namespaceURI: string | null, localName: string): string {
  return namespaceURI === null ? ` ${localName}` : `${namespaceURI.length} ${namespaceURI}${localName}`;
}
