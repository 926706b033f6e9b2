import type * as dom from '../../generated/typescript/index.js';
import { IndexedList } from '../lists/indexed-list.js';
import { asInteger, asString, noConstructor } from '../tree/arguments.js';

export class DOMStringList extends IndexedList<string> implements dom.DOMStringList {
  readonly #strings: readonly string[];

  constructor(strings: readonly string[]) {
    super();
    if (!Array.isArray(strings)) throw noConstructor(this);
    this.#strings = strings;
  }

  get [Symbol.toStringTag](): string {
    return 'DOMStringList';
  }

  get length(): number {
    return this.#strings.length;
  }

  item(index: number): string | null {
    return this.#strings[asInteger(index, 'DOMStringList.item')] ?? null;
  }

  contains(str: string): boolean {
    return this.#strings.includes(asString(str, 'DOMStringList.contains'));
  }
}
