import type { Node } from '../interfaces/node.js';
import { NodeList } from '../interfaces/node-list.js';
import { asInteger } from '../tree/arguments.js';
import { childrenOf } from '../tree/traversal.js';

const NEARBY = 16;

/** A list of children that is told of each change to them. */
export interface WatchingList extends NodeList {
  /** Numbers that grow from each child to the next. They are given out once two distant children are compared. */
  _ranks: Map<Node, number> | null;
  _inserted(child: Node): void;
  _removing(child: Node): void;
}

/** `childNodes`. Its length and its cursor outlive edits. */
export class ChildList extends NodeList implements WatchingList {
  readonly #parent: Node;
  #length = 0;
  #cursor: Node | null = null;
  #cursorIndex = 0;
  /** Steps taken in long jumps since the last change. Once they would have paid for an array, one is made. */
  #travel = 0;
  #array: Node[] | null = null;
  _ranks: Map<Node, number> | null = null;

  constructor(parent: Node) {
    super();
    this.#parent = parent;
    for (let child = parent._first; child !== null; child = child._next) this.#length++;
  }

  get length(): number {
    return this.#length;
  }

  item(index: number): Node | null {
    const wanted = asInteger(index, 'NodeList.item');
    const last = this.#length - 1;
    if (wanted < 0 || wanted > last) return null;
    if (this.#array !== null) return this.#array[wanted];
    // Looking at an end leaves the cursor where a loop may need it.
    if (wanted === 0) return this.#parent._first;
    if (wanted === last) return this.#parent._last;

    let node = this.#cursor;
    let at = this.#cursorIndex;
    if (node === null || Math.abs(wanted - at) > Math.min(wanted, last - wanted)) {
      at = wanted <= last - wanted ? 0 : last;
      node = (at === 0 ? this.#parent._first : this.#parent._last) as Node;
    }
    const distance = Math.abs(wanted - at);
    if (distance > NEARBY && (this.#travel += distance) > 2 * this.#length)
      this.#array = childrenOf(this.#parent);
    for (; at < wanted; at++) node = node._next as Node;
    for (; at > wanted; at--) node = node._previous as Node;
    this.#cursorIndex = wanted;
    return (this.#cursor = node);
  }

  _inserted(child: Node): void {
    this.#resize(1);
    this.#shiftCursor(child, 1);
    if (this._ranks !== null) this.#rank(child, this._ranks);
  }

  _removing(child: Node): void {
    this.#resize(-1);
    this._ranks?.delete(child);
    if (child !== this.#cursor) return this.#shiftCursor(child, -1);
    this.#cursor = child._previous;
    this.#cursorIndex--;
  }

  #rank(child: Node, ranks: Map<Node, number>): void {
    const low = child._previous && ranks.get(child._previous)!;
    const high = child._next && ranks.get(child._next)!;
    const rank = low === null ? (high ?? 0) - 1 : high === null ? low + 1 : (low + high) / 2;
    if (rank === low || rank === high) this._ranks = null;
    else ranks.set(child, rank);
  }

  #resize(change: number): void {
    this.#length += change;
    this.#travel = 0;
    this.#array = null;
  }

  /** Keeps the cursor if a few steps show on which side of it `child` is. */
  #shiftCursor(child: Node, shift: number): void {
    const cursor = this.#cursor;
    if (cursor === null) return;
    let before = child._previous;
    let after = child._next;
    for (let steps = 0; steps < NEARBY; steps++) {
      if (before === cursor || after === null) return;
      if (after === cursor || before === null) {
        this.#cursorIndex += shift;
        return;
      }
      before = before._previous;
      after = after._next;
    }
    this.#cursor = null;
  }
}

/** Whether `node` comes before its sibling. */
export function isBefore(node: Node, sibling: Node): boolean {
  const parent = node._parent!;
  let ranks = parent._state.childList?._ranks ?? null;
  if (ranks === null) {
    let ahead = node._next;
    let aheadOfSibling = sibling._next;
    for (let steps = 0; steps < NEARBY; steps++) {
      if (ahead === sibling || aheadOfSibling === null) return true;
      if (aheadOfSibling === node || ahead === null) return false;
      ahead = ahead._next;
      aheadOfSibling = aheadOfSibling._next;
    }
    ranks = (parent.childNodes as WatchingList)._ranks = new Map();
    for (let child = parent._first; child !== null; child = child._next) ranks.set(child, ranks.size);
  }
  return ranks.get(node)! < ranks.get(sibling)!;
}
