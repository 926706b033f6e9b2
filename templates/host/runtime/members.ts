// What a function does to the core, where that is more than one expression.
import type { Value } from './codecs.js';

/** The core may implement a callback interface as a function. */
export function callBack(callback: Value, name: string, args: unknown[]): Value {
  return typeof callback === 'function' ? callback(...args) : callback[name](...args);
}

export function withoutOmitted(args: Value[]): Value[] {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return args;
}

/** What an indexed or a named getter gives, which is never an inherited member. */
export function itemOf(object: Value, key: Value): Value {
  const isMember =
    typeof key === 'string' && key in Object(Object.getPrototypeOf(object)) && !Object.hasOwn(object, key);
  return isMember ? null : object[key];
}

/** A list need not be iterable itself. `getter` is empty if it has no name. */
export function itemsOf(list: Value, getter: string): Iterable<Value> {
  if (list[Symbol.iterator]) return list;
  return Array.from({ length: list.length }, (_, index) => (getter ? list[getter](index) : list[index]));
}
