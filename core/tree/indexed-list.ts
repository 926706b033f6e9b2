import { INSPECT, summarize } from './describe.js';
import type { Node } from './node.js';

/**
 * Gives `list[i]` and iteration to anything with `item` and `length`.
 *
 * Indexing is served by a Proxy at the far end of the prototype chain, which only a property that nothing
 * else has can reach. Subclasses keep their state in `#private` fields, since assigning a new public
 * property would reach it too.
 */
export abstract class IndexedList<T extends Node> {
  readonly [index: number]: T;
  /** As on Node. */
  $wrapper: unknown = undefined;

  static {
    // So that setting it on a new list does not reach the Proxy.
    this.prototype.$wrapper = undefined;
    const indexing: ProxyHandler<object> = {
      get: (target, key, list: IndexedList<Node>) =>
        isIndex(key) ? (list.item(Number(key)) ?? undefined) : Reflect.get(target, key, list),
      set: (target, key, value, list) => !isIndex(key) && Reflect.set(target, key, value, list),
      // This trap is not told which list is meant. Array methods ask it only below `length`, and need a yes.
      has: (target, key) => isIndex(key) || key in target,
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, indexing));
  }

  abstract get length(): number;
  abstract item(index: number): T | null;
  abstract get [Symbol.toStringTag](): string;

  *[Symbol.iterator](): IterableIterator<T> {
    for (let index = 0, item; (item = this.item(index)) !== null; index++) yield item;
  }

  [INSPECT](): string {
    const items = summarize(this.length, 10, (index) => (this.item(index) as T)._describe());
    return `${this[Symbol.toStringTag]}(${this.length}) [${items.join(', ')}]`;
  }
}

function isIndex(key: string | symbol): boolean {
  return typeof key === 'string' && String(Number(key) >>> 0) === key;
}
