// Finds or makes the wrapper of an object, and gets the object back.
import { CORE, isAnyWrapper, recall, remember, Wrapper } from './identity.js';
import { interfaceByTag, isA, isTagExact } from './interfaces.js';
import { isObject, wrongValue } from './shapes.js';

/** A wrapper is valid for good, so a converted value may be given out again. */
export const WRAPPERS_LAST = true;

/** The key of the name of the interface that a class stands for. */
export const INTERFACE: unique symbol = Symbol('interface');
export const TARGET: unique symbol = Symbol('target');

/** What the root class of a style extends. */
export class Instance extends Wrapper {
  declare readonly [INTERFACE]: string;

  /** What the core gets in its place. */
  [TARGET](): object | null {
    return this[CORE];
  }
}

function toString(this: Instance): string {
  const object = this[TARGET]();
  const hasText = typeof object?.toString === 'function' && object.toString !== Object.prototype.toString;
  return hasText ? String(object) : `[object ${this[INTERFACE]}]`;
}

/** What Node's `console.log` prints. */
function inspect(this: Instance): object | null {
  return this[TARGET]();
}

// The class does not declare these, so that the IDL may give `toString` any signature.
Object.defineProperties(Instance.prototype, {
  toString: { value: toString, writable: true, configurable: true },
  [Symbol.for('nodejs.util.inspect.custom')]: { value: inspect },
});

export interface Class<T = Instance> {
  readonly prototype: T;
}

export const classes = new Map<string, Class>();

/** The wrappers of objects that do not name their interface. A later declared type may tell more. */
const guesses = new WeakMap<object, Instance[]>();

/** Skips the constructors of the generated classes, which would make a new object. */
export function instantiate(object: object, name: string): Instance {
  return Reflect.construct(Instance, [object], classes.get(name) as typeof Instance);
}

function guess(object: object, name: string): Instance {
  const earlier = guesses.get(object) ?? [];
  const fitting = earlier.find((wrapper) => isA(wrapper[INTERFACE], name));
  if (fitting) return fitting;
  const vaguer = earlier.find((wrapper) => isA(name, wrapper[INTERFACE]));
  if (vaguer) return Object.setPrototypeOf(vaguer, classes.get(name)!.prototype);
  const wrapper = instantiate(object, name);
  guesses.set(object, [...earlier, wrapper]);
  return wrapper;
}

function makeWrapper(object: unknown, declared: string | undefined): unknown {
  if (!isObject(object) || isAnyWrapper(object)) return object;
  const tagged = interfaceByTag(object);
  if (tagged !== undefined && isTagExact(object, tagged)) {
    const wrapper = instantiate(object, tagged);
    remember(wrapper);
    return wrapper;
  }
  const name = declared !== undefined && (tagged === undefined || isA(declared, tagged)) ? declared : tagged;
  return name === undefined ? (guesses.get(object)?.[0] ?? object) : guess(object, name);
}

/** A value that names no known interface, and has no declared one, stays as it is. */
export function wrapObject<T>(object: unknown, declared?: string): T {
  return (object == null ? object : (recall(object) ?? makeWrapper(object, declared))) as T;
}

export function hasWrapper(object: object): boolean {
  return recall(object) !== undefined || guesses.has(object);
}

export function targetOf(value: unknown): object | null | undefined {
  return value instanceof Instance ? value[TARGET]() : undefined;
}

/** Its own class may say less than its object does. One that holds nothing fits everywhere, as null does. */
export function isWrapperOf(value: unknown, name: string): value is Instance {
  if (!(value instanceof Instance)) return false;
  if (isA(value[INTERFACE], name)) return true;
  const wrapper = wrapObject<Instance | null>(value[TARGET]());
  return wrapper === null || isA(wrapper[INTERFACE], name);
}

export function unwrapObject<T = never>(value: unknown, name: string, where: string): T {
  if (value == null) return value as T;
  if (isWrapperOf(value, name)) return value[TARGET]() as T;
  if (isObject(value) && !(value instanceof Instance)) {
    if (isAnyWrapper(value))
      throw new TypeError(`${where}: expected ${name}, but got a wrapper of another style`);
    if (interfaceByTag(value) !== undefined) {
      throw new TypeError(`${where}: expected ${name} in this style, but got a core object; wrap() it first`);
    }
  }
  throw wrongValue(where, name, value);
}
