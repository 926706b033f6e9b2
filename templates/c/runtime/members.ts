// What a function does to the core, where that is more than one expression.
import type { Value } from './codecs.js';
import { host } from './host.js';
import { callbackIds, dropReleased } from './table.js';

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

const holdings = new WeakMap<object, unknown[][]>();

/** `[CRetain]` and `[CRelease]`: a holder has one reference to a callback for each set of the other arguments. */
export function hold(holder: object, change: 1 | -1, callback: Value, others: unknown[]): void {
  const id = callbackIds.get(callback);
  if (id === undefined) return;
  const [key, keys] = [[callback, ...others], holdings.get(holder) ?? []];
  const index = keys.findIndex((other) => other.every((each, at) => each === key[at]));
  if (index >= 0 === change > 0) return;
  holdings.set(holder, change > 0 ? [...keys, key] : keys.filter((_, at) => at !== index));
  host.hold(id, change);
  // Its destructor may have run.
  dropReleased();
}
