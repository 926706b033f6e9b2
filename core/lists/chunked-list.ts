const CHUNK_SIZE = 1024;

/** A list that grows without copying, and so without the garbage that a growing array leaves. */
export class ChunkedList<T> {
  readonly #full: T[][] = [];
  #last: T[];
  #used = 1;

  constructor(first: T) {
    this.#last = [first];
  }

  push(item: T): void {
    if (this.#used === CHUNK_SIZE) {
      this.#full.push(this.#last);
      this.#last = new Array<T>(CHUNK_SIZE);
      this.#used = 0;
    }
    this.#last[this.#used++] = item;
  }

  toArray(): T[] {
    return ([] as T[]).concat(...this.#full, this.#last.slice(0, this.#used));
  }
}
