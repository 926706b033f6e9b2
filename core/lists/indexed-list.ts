import type { Node } from '../interfaces/node.js';
import { noConstructor, wrongArgument } from '../tree/arguments.js';
import { INSPECT, quote, summarize } from '../tree/describe.js';

/**
 * Gives `list[i]` and iteration to anything with `item` and `length`.
 *
 * Indexing is served by a Proxy at the far end of the prototype chain, which only a property that nothing
 * else has can reach. Subclasses keep their state in `#private` fields, since assigning a new public
 * property would reach it too.
 */
export abstract class IndexedList<T extends Node | string> {
  readonly [index: number]: T;
  /** As on Node. */
  $wrapper: unknown = undefined;

  static {
    // So that setting it on a new list does not reach the Proxy.
    this.prototype.$wrapper = undefined;
    const indexing: ProxyHandler<object> = {
      get: (target, key, list: IndexedList<Node | string>) =>
        isIndex(key) ? (list.item(Number(key)) ?? undefined) : Reflect.get(target, key, list),
      set: (target, key, value, list) => !isIndex(key) && Reflect.set(target, key, value, list),
      // This trap is not told which list is meant. Array methods ask it only below `length`, and need a yes.
      has: (target, key) => isIndex(key) || key in target,
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, indexing));
  }

  constructor() {
    if (this.item === undefined) throw noConstructor(this);
  }

  abstract get length(): number;
  abstract item(index: number): T | null;
  abstract get [Symbol.toStringTag](): string;

  *values(): IterableIterator<T> {
    for (let index = 0, item; (item = this.item(index)) !== null; index++) yield item;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  *keys(): IterableIterator<number> {
    for (let index = 0; index < this.length; index++) yield index;
  }

  *entries(): IterableIterator<[number, T]> {
    for (const index of this.keys()) yield [index, this.item(index) as T];
  }

  /** As an array's: it does not visit what the callback appends. */
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    if (typeof callback !== 'function')
      throw wrongArgument(`${this[Symbol.toStringTag]}.forEach`, 'a function', callback);
    for (
      let index = 0, count = this.length, item;
      index < count && (item = this.item(index)) !== null;
      index++
    )
      callback.call(thisArg, item, index, this);
  }

  [INSPECT](): string {
    const items = summarize(this.length, 10, (index) => {
      const item = this.item(index) as Node | string;
      return typeof item === 'string' ? quote(item) : item._describe();
    });
    return `${this[Symbol.toStringTag]}(${this.length}) [${items.join(', ')}]`;
  }
}

function isIndex(key: string | symbol): boolean {
  return typeof key === 'string' && String(Number(key) >>> 0) === key;
}
