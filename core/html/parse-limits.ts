import type { Node } from '../interfaces/node.js';
import { ELEMENT_NODE } from '../tree/constants.js';

export const DEFAULT_MAX_DEPTH = 10_000;

/** How many elements and attributes a page may have beyond one for each of its characters. */
const SPARE_NODES = 250_000;

/** Refuses markup that nests too deeply or that multiplies, as soon as it does. */
export class ParseLimits {
  readonly #maxDepth: number;
  readonly #refusal: (reason: string) => Error;
  #depth = 0;
  #nodesLeft = SPARE_NODES;
  #mayBeTooDeep = false;

  constructor(maxDepth: number, refusal: (reason: string) => Error) {
    this.#maxDepth = maxDepth;
    this.#refusal = refusal;
  }

  read(characters: number): void {
    this.#nodesLeft += characters;
  }

  /** HTML reopens each unclosed `B` or `FONT` in every later block, so a small page can ask for a huge tree. */
  created(nodes: number): void {
    if ((this.#nodesLeft -= nodes) >= 0) return;
    throw this.#refusal('unclosed formatting elements are repeated far beyond the size of the page');
  }

  opened(): void {
    if (++this.#depth > this.#maxDepth) throw this.#tooDeep();
    // An empty element is never opened, and would go one deeper.
    if (this.#depth === this.#maxDepth) this.#mayBeTooDeep = true;
  }

  closed(): void {
    this.#depth--;
  }

  /** Misnested tags can make the tree deeper than the open elements ever were. */
  misnested(): void {
    this.#mayBeTooDeep = true;
  }

  checkTree(root: Node): void {
    if (!this.#mayBeTooDeep) return;
    let depth = 1;
    for (let node = root._first; node !== null;) {
      if (depth > this.#maxDepth && node.nodeType === ELEMENT_NODE) throw this.#tooDeep();
      if (node._first !== null) {
        node = node._first;
        depth++;
        continue;
      }
      for (; node._next === null && depth > 1; depth--) node = node._parent as Node;
      node = node._next;
    }
  }

  #tooDeep(): Error {
    return this.#refusal(`elements nest more than ${this.#maxDepth} deep, which is limits.maxDepth`);
  }
}
