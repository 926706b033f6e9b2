// `iterable`, `maplike` and `setlike` (Web IDL, 3.7.9 to 3.7.12). The core's own iterator gives the items.
import { pairOf } from './compounds.js';
import { defineMembers, defineTag } from './definitions.js';
import { hidden } from './exposure.js';
import { type Core, coreOf } from './platform-objects.js';
import type { Converter } from './primitives.js';
import { wrongValue } from './shapes.js';

type Collection = (prototype: object, name: string) => void;
type Step = () => IteratorResult<unknown>;

/** Gives a function that makes the iterators of one prototype. */
function iteratorClass(parent: object, name: string, tag?: string): (step: Step) => object {
  const steps = new WeakMap<object, Step>();
  const prototype = Object.create(parent);
  defineMembers(prototype, {
    next() {
      const step = steps.get(this);
      if (!step) throw wrongValue(`${name} Iterator.next: this`, `an iterator of ${name}`, this);
      return step();
    },
  });
  if (tag) defineTag(prototype, tag);
  return (step) => {
    const iterator = Object.create(prototype);
    steps.set(iterator, step);
    return iterator;
  };
}

/** An operation that the IDL declares stands in place of the collection's. */
function defineMissing(prototype: object, members: object): void {
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    if (!Object.hasOwn(prototype, key)) Object.defineProperty(prototype, key, descriptor);
}

export function defineAlias(prototype: object, symbol: symbol, key: string): void {
  Object.defineProperty(prototype, symbol, hidden(Reflect.get(prototype, key)));
}

/** Unlike a map's iterator, that of an `iterable` goes on if the list has grown since it ended. */
function resuming(self: Core): Step {
  let iterator: Iterator<unknown> | undefined;
  let index = 0;
  return () => {
    if (!iterator) {
      iterator = self[Symbol.iterator]() as Iterator<unknown>;
      for (let skipped = 0; skipped < index; skipped++) iterator.next();
    }
    const result = iterator.next();
    if (result.done) iterator = undefined;
    else index++;
    return result;
  };
}

function stepsOf(self: Core): Step {
  const iterator = self[Symbol.iterator]();
  return () => iterator.next();
}

function iteration(
  name: string,
  toPair: ReturnType<typeof pairOf>,
  open: typeof stepsOf,
  iteratorOf: (step: Step) => object,
) {
  const iterate = (wrapper: unknown, method: string, pick: (pair: unknown[]) => unknown) => {
    const where = `${name}.${method}`;
    const step = open(coreOf(wrapper, name, where));
    return iteratorOf(() => {
      const { done, value } = step();
      return done ? { value: undefined, done: true } : { value: pick(toPair(value, where)), done: false };
    });
  };
  return {
    entries() {
      return iterate(this, 'entries', (pair) => pair);
    },
    keys() {
      return iterate(this, 'keys', ([key]) => key);
    },
    values() {
      return iterate(this, 'values', ([, value]) => value);
    },
    forEach(callback: unknown, thisArg: unknown = undefined) {
      const where = `${name}.forEach`;
      const self = coreOf(this, name, where);
      if (typeof callback !== 'function')
        throw wrongValue(`${where}: argument 1 (callback)`, 'a function', callback);
      for (const item of self) {
        const [key, value] = toPair(item, where);
        Reflect.apply(callback, thisArg, [value, key, this]);
      }
    },
  };
}

/** What has an indexed getter iterates as an array does. */
export const arrayLike: Collection = (prototype) => {
  if (!Object.hasOwn(prototype, Symbol.iterator))
    Object.defineProperty(prototype, Symbol.iterator, hidden([].values));
};

export const valueIterable: Collection = (prototype, name) => {
  const { entries, keys, values, forEach } = Array.prototype;
  defineMissing(prototype, { entries, keys, values, forEach });
  arrayLike(prototype, name);
};

export function pairIterable(fromKey: Converter, fromValue: Converter): Collection {
  return (prototype, name) => {
    const parent = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    const iteratorOf = iteratorClass(parent, name, `${name} Iterator`);
    defineMissing(prototype, iteration(name, pairOf(fromKey, fromValue), resuming, iteratorOf));
    defineAlias(prototype, Symbol.iterator, 'entries');
  };
}

/** What maps and sets share. */
function keyed(name: string, toKey: Converter, argument: string) {
  const keyFor = (method: string, value: unknown) => {
    const key = toKey(value, `${name}.${method}: argument 1 (${argument})`);
    return key === 0 ? 0 : key;
  };
  const reading = {
    get size() {
      return coreOf(this, name, `${name}.size`).size;
    },
    has(key: unknown) {
      return coreOf(this, name, `${name}.has`).has(keyFor('has', key));
    },
  };
  const removing = {
    delete(key: unknown) {
      return coreOf(this, name, `${name}.delete`).delete(keyFor('delete', key));
    },
    clear() {
      coreOf(this, name, `${name}.clear`).clear();
    },
  };
  return { keyFor, reading, removing };
}

/** Without `toValue` it is read-only. */
export function maplike(
  fromKey: Converter,
  fromValue: Converter,
  toKey: Converter,
  toValue?: Converter,
): Collection {
  return (prototype, name) => {
    const { keyFor, reading, removing } = keyed(name, toKey, 'key');
    const iteratorOf = iteratorClass(Object.getPrototypeOf(new Map().keys()), name);
    defineMissing(prototype, reading);
    defineMissing(prototype, {
      ...iteration(name, pairOf(fromKey, fromValue), stepsOf, iteratorOf),
      get(key: unknown) {
        const value = coreOf(this, name, `${name}.get`).get(keyFor('get', key));
        return value === undefined ? value : fromValue(value, `${name}.get: the result`);
      },
    });
    defineAlias(prototype, Symbol.iterator, 'entries');
    if (!toValue) return;
    defineMissing(prototype, {
      set(key: unknown, value: unknown) {
        coreOf(this, name, `${name}.set`).set(
          keyFor('set', key),
          toValue(value, `${name}.set: argument 2 (value)`),
        );
        return this;
      },
      ...removing,
    });
  };
}

export function setlike(fromValue: Converter, toValue: Converter, isWritable: boolean): Collection {
  const toPair = (item: unknown, where: string): [unknown, unknown] => {
    const value = fromValue(item, where);
    return [value, value];
  };
  return (prototype, name) => {
    const { keyFor, reading, removing } = keyed(name, toValue, 'value');
    const iteratorOf = iteratorClass(Object.getPrototypeOf(new Set().keys()), name);
    defineMissing(prototype, reading);
    defineMissing(prototype, iteration(name, toPair, stepsOf, iteratorOf));
    defineAlias(prototype, Symbol.iterator, 'values');
    if (!isWritable) return;
    defineMissing(prototype, {
      add(value: unknown) {
        coreOf(this, name, `${name}.add`).add(keyFor('add', value));
        return this;
      },
      ...removing,
    });
  };
}
