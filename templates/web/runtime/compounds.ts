// The conversions of values that hold others. Most serve both ways, and all make a copy.
import { type Converter, toObject } from './primitives.js';
import { markHandled } from './promises.js';
import { isObject, wrongValue } from './shapes.js';

export type Fields = Record<string, unknown>;

/** The name, the converter and any default of each member. The converters may need the definition's own. */
export type LazyMembers = () => readonly (readonly [string, Converter, unknown?])[];

/** An object's method, or `undefined` if it has none. */
export function methodOf(object: object, key: symbol, where: string): (() => unknown) | undefined {
  const method = Reflect.get(object, key) ?? undefined;
  if (method === undefined || typeof method === 'function') return method;
  throw wrongValue(where, `a function as its ${key.description}`, method);
}

/** Unlike `for…of`, the standard does not close the iterator when an item is refused. */
export function sequenceOf(item: Converter): (value: unknown, where: string) => unknown[] {
  return (value, where) => {
    const method = isObject(value) && methodOf(value, Symbol.iterator, where);
    if (!method) throw wrongValue(where, 'an iterable object', value);
    const iterator = toObject(
      Reflect.apply(method, value, []),
      `${where}, its iterator`,
    ) as Iterator<unknown>;
    const { next } = iterator;
    const [items, itemWhere] = [[] as unknown[], `${where}, an item`];
    for (;;) {
      const step = toObject(Reflect.apply(next, iterator, []), itemWhere) as IteratorResult<unknown>;
      if (step.done) return items;
      items.push(item(step.value, itemWhere));
    }
  };
}

export function frozenArrayOf(item: Converter): Converter {
  const toSequence = sequenceOf(item);
  return (value, where) => Object.freeze(toSequence(value, where));
}

/** While the core gives one array with the same items, callers get one frozen copy. */
export function stableArrayOf(item: Converter): Converter {
  const toItems = sequenceOf((each) => each);
  const copies = new WeakMap<object, { items: unknown[]; copy: readonly unknown[] }>();
  return (value, where) => {
    const [items, known] = [toItems(value, where), copies.get(value as object)];
    if (known?.items.length === items.length && known.items.every((each, at) => Object.is(each, items[at])))
      return known.copy;
    const copy = Object.freeze(items.map((each) => item(each, where)));
    copies.set(value as object, { items, copy });
    return copy;
  };
}

export function asyncSequenceOf(item: Converter): Converter {
  return (value, where) => {
    const asyncMethod = isObject(value) && methodOf(value, Symbol.asyncIterator, where);
    const method = asyncMethod || (isObject(value) && methodOf(value, Symbol.iterator, where));
    if (!method) throw wrongValue(where, 'an iterable or async iterable object', value);
    const source = {
      [asyncMethod ? Symbol.asyncIterator : Symbol.iterator]: () => Reflect.apply(method, value, []),
    };
    return {
      async *[Symbol.asyncIterator]() {
        for await (const each of source as object as AsyncIterable<unknown>)
          yield item(each, `${where}, an item`);
      },
    };
  };
}

export function recordOf(key: Converter, item: Converter): Converter {
  return (value, where) => {
    const given = toObject(value, where) as object;
    const entries: [string, unknown][] = [];
    for (const each of Reflect.ownKeys(given)) {
      if (!Reflect.getOwnPropertyDescriptor(given, each)?.enumerable) continue;
      const name = key(each, `${where}, a key`) as string;
      entries.push([name, item(Reflect.get(given, each), `${where}, the value of "${name}"`)]);
    }
    return Object.fromEntries(entries);
  };
}

const NO_MEMBERS: Fields = Object.freeze(Object.create(null));

/** The object from which a dictionary's members are read. */
export function membersOf(value: unknown, where: string): Fields {
  return value == null ? NO_MEMBERS : (toObject(value, where) as Fields);
}

/** For a dictionary with a member such as `valueOf`, which must read as `undefined` when it is absent. */
export function dropPrototype(dictionary: Fields): void {
  Object.setPrototypeOf(dictionary, null);
}

export function missingMember(where: string): never {
  throw new TypeError(`${where} is required`);
}

/** A dictionary of the core's, as callers get it. */
export function dictionaryOf(members: LazyMembers): Converter {
  let known: ReturnType<LazyMembers> | undefined;
  return (value, where) => {
    const given = membersOf(value, where);
    const entries = (known ??= members()).flatMap(([name, convert, ...fallback]) => {
      const member = name in Object.prototype && !Object.hasOwn(given, name) ? undefined : given[name];
      return (member === undefined ? fallback : [member]).map((each) => [name, convert(each, where)]);
    });
    return Object.fromEntries(entries);
  };
}

/** One promise always becomes the same one. */
export function promiseOf(result: Converter): Converter {
  const made = new WeakMap<object, Promise<unknown>>();
  return (value, where) => {
    const chain = () => new Promise((resolve) => resolve(value)).then((settled) => result(settled, where));
    if (!(value instanceof Promise)) return chain();
    if (!made.has(value)) made.set(value, chain());
    return made.get(value);
  };
}

/** For one that its receiver did not ask for: an argument, an attribute or a dictionary's member. */
export function storedPromiseOf(result: Converter): Converter {
  const convert = promiseOf(result);
  return (value, where) => markHandled(convert(value, where));
}

export const rejection = (error: unknown) => Promise.reject(error);

export function pairOf(
  key: Converter,
  item: Converter,
): (value: unknown, where: string) => [unknown, unknown] {
  return (value, where) => {
    const pair = toObject(value, where) as unknown[];
    return [key(pair[0], where), item(pair[1], where)];
  };
}

/** OMG's `map`. */
export function mapOf(key: Converter, item: Converter): Converter {
  const toPairs = sequenceOf(pairOf(key, item));
  return (value, where) => new Map(toPairs(value, where) as [unknown, unknown][]);
}

/** OMG's `union`. */
export function variantOf(members: LazyMembers): Converter {
  return (value, where) => {
    const { kind, value: held, discriminator } = toObject(value, where) as Fields;
    const label = discriminator === undefined ? undefined : { discriminator };
    if (kind === null) return { kind, ...label };
    const convert = members().find(([name]) => name === kind)?.[1];
    if (!convert) throw new TypeError(`${where}: the union has no member ${String(kind)}`);
    return { kind, value: convert(held, `${where}, member ${kind}`), ...label };
  };
}
