import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../html/names.js';
import type { Attr } from '../interfaces/attr.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { nameAt, valueAt } from '../tree/attribute-slots.js';
import { ELEMENT_NODE } from '../tree/constants.js';
import { contains, following } from '../tree/traversal.js';
import { type Follower, LEAST_CREDIT, startFollowing } from './follower.js';

/** The vocabularies whose `id` needs no DTD. */
const NAMESPACES_WITH_ID = [XHTML_NAMESPACE, SVG_NAMESPACE, 'http://www.w3.org/1998/Math/MathML'];

export function isIdAt(element: Element, at: number): boolean {
  const name = nameAt(element._attributes, at);
  if (name.qualifiedName === 'xml:id' || (element._attributes[at + 1] as Partial<Attr>)._isDeclaredId)
    return true;
  const { _isHtml: isHtml, _rules: rules } = element._state.document;
  const hasKnownId = isHtml || rules.knowsId || NAMESPACES_WITH_ID.includes(element._name.namespaceURI!);
  return (name.qualifiedName === 'id' && hasKnownId) || element._declarationOf(name)?.type === 'ID';
}

export function idsOf(element: Element): string[] {
  const ids = [];
  for (let at = 0; at < element._attributes.length; at += 2) {
    if (isIdAt(element, at)) ids.push(valueAt(element._attributes, at));
  }
  return ids;
}

/**
 * Finds elements by ID. An entry is only a candidate, which is checked when it is asked for, so an ID
 * that goes needs no notice. A program that looks for missing IDs between its edits makes the index
 * follow those that come, until that has cost as much as building it again.
 */
export class IdIndex implements Follower {
  readonly #document: Document;
  readonly #candidates = new Map<string, Element>();
  /** The IDs that more elements have had than their candidate. */
  readonly #repeated = new Set<string>();
  #doctype: Node | null = null;
  #builtAt = -1;
  /** The version up to which every ID of the document has been seen. */
  #completeAt = -1;
  #credit = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  find(id: string): Element | null {
    const version = this.#currentVersion();
    if (this.#doctype === this.#document._doctype) {
      const candidate = this.#candidates.get(id) ?? null;
      if (version === this.#builtAt || (candidate !== null && this.#holds(candidate, id))) return candidate;
      if (version === this.#completeAt && !this.#repeated.has(id)) return null;
    }
    this.#build();
    return this.#candidates.get(id) ?? null;
  }

  follow(subtree: Node, inserted: boolean): boolean {
    if (this.#completeAt !== this.#currentVersion()) return false;
    if (inserted) this.#credit -= this.#noteAll(subtree);
    return this.#keepUp();
  }

  reconsider(element: Element): boolean {
    if (this.#completeAt !== this.#currentVersion()) return false;
    this.#note(element);
    return this.#keepUp();
  }

  #keepUp(): boolean {
    this.#completeAt++;
    return --this.#credit > 0;
  }

  #currentVersion(): number {
    return this.#document._elementVersion + this.#document._attributeVersion;
  }

  #build(): void {
    if (this.#builtAt >= 0) startFollowing(this.#document, this);
    this.#builtAt = this.#completeAt = this.#currentVersion();
    this.#doctype = this.#document._doctype;
    this.#candidates.clear();
    this.#repeated.clear();
    this.#credit = this.#noteAll(this.#document) + LEAST_CREDIT;
  }

  /** Returns how many nodes it saw. */
  #noteAll(root: Node): number {
    let seen = 0;
    for (let node: Node | null = root; node !== null; node = following(node, root), seen++) {
      if (node.nodeType === ELEMENT_NODE) this.#note(node as Element);
    }
    return seen;
  }

  #note(element: Element): void {
    for (const id of idsOf(element)) {
      const candidate = this.#candidates.get(id) ?? element;
      if (candidate === element || !(this.#repeated.has(id) || this.#holds(candidate, id)))
        this.#candidates.set(id, element);
      else this.#repeated.add(id);
    }
  }

  #holds(element: Element, id: string): boolean {
    return idsOf(element).includes(id) && contains(this.#document, element);
  }
}
