// Reaches the members of a core object that have no name, or whose types depend on the arguments.
import { writeBack } from './holders.js';

type Table = Record<PropertyKey, unknown>;

export function invoke<T>(object: object, name: PropertyKey, args: readonly unknown[]): T {
  const method = (object as Table)[name];
  if (typeof method !== 'function') throw new TypeError(`The core lacks the method ${String(name)}`);
  const result = Reflect.apply(method, object, args);
  // If index.ts has `{ out:` or `{ inout:`
  writeBack(args);
  return result;
}

export function getProperty<T>(object: object, name: string): T {
  return (object as Table)[name] as T;
}

export function setProperty(object: object, key: unknown, value: unknown): void {
  (object as Table)[key as PropertyKey] = value;
}

export function deleteProperty(object: object, key: unknown): void {
  delete (object as Table)[key as PropertyKey];
}

/** What an indexed or a named getter gives, which is never one of the object's inherited members. */
export function getItem<T>(object: object, key: unknown): T {
  const item = (object as Table)[key as PropertyKey];
  const isMember =
    typeof key === 'string' &&
    key in (Object.getPrototypeOf(object) ?? {}) &&
    Object.getOwnPropertyDescriptor(object, key) === undefined;
  return (isMember ? null : (item ?? null)) as T;
}

/** A list needs no iterator of its own: its length and its indexed getter are enough. */
export function itemsOf<T>(list: object, getter?: string): IterableIterator<T> {
  if ((list as Table)[Symbol.iterator]) return invoke(list, Symbol.iterator, []);
  return (function* () {
    for (let index = 0; index < getProperty<number>(list, 'length'); index++) {
      yield getter === undefined ? getItem<T>(list, index) : invoke<T>(list, getter, [index]);
    }
  })();
}
