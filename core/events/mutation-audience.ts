import type { Document } from '../interfaces/document.js';

const MUTATION_TYPES = [
  'DOMSubtreeModified',
  'DOMNodeInserted',
  'DOMNodeRemoved',
  'DOMNodeRemovedFromDocument',
  'DOMNodeInsertedIntoDocument',
  'DOMAttrModified',
  'DOMCharacterDataModified',
] as const;

export type MutationType = (typeof MUTATION_TYPES)[number];

/** Knows which mutation events anyone in a document listens for, so that the others are never made. */
export class MutationAudience {
  readonly #document: Document;
  readonly #listenerCounts = MUTATION_TYPES.map(() => 0);
  #muted = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  hears(type: MutationType): boolean {
    return (this.#document._heardMutations & bitOf(type)) !== 0;
  }

  isEnabled(type: string): boolean {
    return (bitOf(type) & ~this.#muted) !== 0;
  }

  /** A disabled event is not fired even if it has listeners. All start enabled. */
  setEnabled(type: string, enabled: boolean): void {
    this.#muted = enabled ? this.#muted & ~bitOf(type) : this.#muted | bitOf(type);
    this.#publish();
  }

  /** Notes that listeners for any type of event came or went. */
  count(type: string, change: number): void {
    const index = MUTATION_TYPES.indexOf(type as MutationType);
    if (index < 0) return;
    this.#listenerCounts[index] += change;
    this.#publish();
  }

  #publish(): void {
    const wanted = this.#listenerCounts.reduce(
      (bits, count, index) => (count > 0 ? bits | (1 << index) : bits),
      0,
    );
    this.#document._heardMutations = wanted & ~this.#muted;
  }
}

/** Zero for what is not a mutation event. */
function bitOf(type: string): number {
  const index = MUTATION_TYPES.indexOf(type as MutationType);
  return index < 0 ? 0 : 1 << index;
}
