import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { ELEMENT_NODE } from '../tree/constants.js';
import { following, preceding } from '../tree/traversal.js';
import { type Follower, LEAST_CREDIT, startFollowing } from './follower.js';
import { GapRing } from './gap-ring.js';
import { NameIndex, type NamingAttribute } from './name-index.js';
import type { ElementSource } from './sources.js';

/**
 * The live result of a search among the descendants of a node.
 *
 * At first it looks only as far as it is asked to, and costs the document nothing. If it is read again after
 * a change, someone is editing while they read, so from then on it follows each change instead of starting
 * over. It stops following once that has cost more, since the last read, than starting over would.
 */
export class ElementSearch implements Follower, ElementSource {
  readonly #root: Node;
  /** The root's, when the search was last read. */
  #document: Document;
  readonly #test: (element: Element) => boolean;
  /** What is found, as a set. Only a test that reads attributes needs it, to tell when its answer changes. */
  readonly #members: Set<Element> | null;
  #found = new GapRing<Element>();
  /** What is found, by `id` and by `name`, once someone has asked. */
  #indexes: Record<NamingAttribute, NameIndex> | null = null;
  /** The root or the last match, never text, which can go unnoticed. Null when all are found. */
  #resumeAfter: Node | null = null;
  #version = -1;
  #nodesSeen = 0;
  #workSinceRead = 0;
  /** A node known to be under the root, which saves the climb when changes are close together. */
  #landmark: Node | null = null;

  /** `test` may depend on an element's name, and with `readsAttributes` on its attributes. */
  constructor(root: Node, test: (element: Element) => boolean, readsAttributes = false) {
    this.#root = root;
    this.#document = root._state.document;
    this.#test = test;
    this.#members = readsAttributes ? new Set() : null;
  }

  /** Spares a new search its walk. `elements` must be all that it would find now. */
  startWith(elements: readonly Element[]): void {
    this.#found = new GapRing(elements);
    this.#version = this.#currentVersion();
  }

  get length(): number {
    this.#findUpTo(Infinity);
    return this.#found.length;
  }

  item(index: number): Element | null {
    this.#findUpTo(index);
    const found = this.#found;
    return index >= 0 && index < found.length ? found.at(index) : null;
  }

  named(attribute: NamingAttribute, name: string): readonly Element[] {
    this.#findUpTo(Infinity);
    if (this.#indexes === null) {
      this.#indexes = { id: new NameIndex('id'), name: new NameIndex('name') };
      for (let index = 0; index < this.#found.length; index++) this.#eachIndex('add', this.#found.at(index));
      this.#version = this.#currentVersion();
    }
    return this.#indexes[attribute].get(name);
  }

  follow(subtree: Node, inserted: boolean): boolean {
    if (!this.#isCurrentFor(subtree)) return false;
    const matches = this.#matchesIn(subtree);
    if (matches.length > 0 && this.#covers(subtree)) {
      if (inserted) this.#add(matches, this.#countBefore(subtree));
      else this.#drop(matches);
      this.#landmark = inserted ? subtree : subtree._parent;
    } else if (!inserted) {
      this.#landmark = null;
    }
    return this.#keepUp();
  }

  reconsider(element: Element): boolean {
    if (!this.#readsAttributes) return true;
    if (!this.#isCurrentFor(element)) return false;
    const isMember = this.#members?.has(element);
    if (isMember !== undefined && isMember !== this.#test(element) && this.#covers(element)) {
      if (isMember) this.#drop([element]);
      else this.#add([element], this.#countBefore(element));
    }
    this.#eachIndex('reconsider', element);
    return this.#keepUp();
  }

  get #readsAttributes(): boolean {
    return this.#members !== null || this.#indexes !== null;
  }

  /** After its root is adopted, a search may still hear from the former document. */
  #isCurrentFor(node: Node): boolean {
    const isHome = node._state.document === this.#document && this.#root._state.document === this.#document;
    return isHome && this.#version === this.#currentVersion();
  }

  #eachIndex(action: 'add' | 'delete' | 'reconsider', element: Element): void {
    this.#indexes?.id[action](element);
    this.#indexes?.name[action](element);
  }

  #keepUp(): boolean {
    this.#version++;
    return ++this.#workSinceRead < this.#nodesSeen + LEAST_CREDIT;
  }

  #add(run: Element[], index: number): void {
    for (const element of run) {
      this.#found.insert(index++, element);
      this.#members?.add(element);
      this.#eachIndex('add', element);
    }
  }

  #drop(run: Element[]): void {
    const index = this.#found.indexOf(run[0]);
    for (const element of run) {
      this.#found.remove(index);
      this.#members?.delete(element);
      this.#eachIndex('delete', element);
    }
  }

  #currentVersion(): number {
    const document = this.#document;
    return document._elementVersion + (this.#readsAttributes ? document._attributeVersion : 0);
  }

  #findUpTo(index: number): void {
    this.#workSinceRead = 0;
    if (!this.#isCurrentFor(this.#root)) this.#restart();
    if (this.#resumeAfter !== null && index >= this.#found.length) this.#scan(index);
  }

  #restart(): void {
    const wasRead = this.#version >= 0;
    this.#document = this.#root._state.document;
    this.#indexes = null;
    this.#version = this.#currentVersion();
    this.#resumeAfter = this.#root;
    if (!wasRead) return;
    this.#found = new GapRing();
    this.#members?.clear();
    this.#nodesSeen = 0;
    this.#landmark = null;
    this.#scan(Infinity);
    startFollowing(this.#document, this);
  }

  #scan(index: number): void {
    const root = this.#root;
    const found = this.#found;
    const test = this.#test;
    let node = this.#resumeAfter;
    let seen = 0;
    for (; node !== null && found.length <= index; seen++) {
      node = following(node, root);
      if (node?.nodeType !== ELEMENT_NODE || !test(node as Element)) continue;
      found.insert(found.length, node as Element);
      this.#members?.add(node as Element);
    }
    this.#resumeAfter = node;
    this.#nodesSeen += seen;
  }

  #matches(node: Node): node is Element {
    return node.nodeType === ELEMENT_NODE && this.#test(node as Element);
  }

  #matchesIn(subtree: Node): Element[] {
    const matches = [];
    for (let node: Node | null = subtree; node !== null; node = following(node, subtree)) {
      this.#workSinceRead++;
      if (this.#matches(node)) matches.push(node);
    }
    return matches;
  }

  #covers(subtree: Node): boolean {
    if (subtree === this.#root) return false;
    for (let node: Node | null = subtree; node !== null; node = node._parent) {
      this.#workSinceRead++;
      if (node === this.#root || node === this.#landmark) return true;
    }
    return false;
  }

  #countBefore(subtree: Node): number {
    for (let node = preceding(subtree); node !== null && node !== this.#root; node = preceding(node)) {
      this.#workSinceRead++;
      if (this.#matches(node)) return this.#found.indexOf(node) + 1;
    }
    return 0;
  }
}
