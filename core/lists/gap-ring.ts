/**
 * A sequence with constant-time indexing, and constant-time edits near the last edit or across the two ends.
 *
 * It is a gap buffer bent into a ring. Going round from `start`, the slots hold the items from index `gap`
 * to the last, then those from the first up to `gap`, then free space.
 */
export class GapRing<T> {
  length: number;
  #slots: (T | undefined)[];
  #start = 0;
  #gap: number;

  constructor(items: readonly T[] = []) {
    let size = 8;
    while (size <= items.length) size *= 2;
    this.#slots = items.slice();
    this.#slots.length = size;
    this.length = this.#gap = items.length;
  }

  /** `index` must be in range. */
  at(index: number): T {
    const offset = index - this.#gap;
    return this.#slots[this.#slot(offset < 0 ? offset + this.length : offset)] as T;
  }

  /** Searches outwards from the last edit. */
  indexOf(item: T): number {
    for (let ahead = 0, behind = this.length - 1; ahead <= behind; ahead++, behind--) {
      if (this.#slots[this.#slot(ahead)] === item) return (this.#gap + ahead) % this.length;
      if (this.#slots[this.#slot(behind)] === item) return (this.#gap + behind) % this.length;
    }
    return -1;
  }

  insert(index: number, item: T): void {
    if (this.length + 1 === this.#slots.length) this.#grow();
    if (index !== this.#gap) this.#moveGap(index);
    this.#slots[this.#slot(this.length++)] = item;
    this.#gap++;
  }

  remove(index: number): void {
    this.#moveGap(index);
    this.#slots[this.#start] = undefined;
    this.#start = this.#slot(1);
    this.length--;
  }

  #slot(offset: number): number {
    return (this.#start + offset) & (this.#slots.length - 1);
  }

  #moveGap(index: number): void {
    const length = this.length;
    const forwards = (index - this.#gap + length) % length;
    if (forwards <= length / 2) for (let n = forwards; n > 0; n--) this.#carry(0, length, 1);
    else for (let n = length - forwards; n > 0; n--) this.#carry(length - 1, -1, -1);
    this.#gap = index;
  }

  /** Carries one item across the free space. */
  #carry(from: number, to: number, turn: number): void {
    this.#slots[this.#slot(to)] = this.#slots[this.#slot(from)];
    this.#slots[this.#slot(from)] = undefined;
    this.#start = this.#slot(turn);
  }

  #grow(): void {
    const slots = new Array<T | undefined>(this.#slots.length * 2);
    for (let offset = 0; offset < this.length; offset++) slots[offset] = this.#slots[this.#slot(offset)];
    this.#slots = slots;
    this.#start = 0;
  }
}
