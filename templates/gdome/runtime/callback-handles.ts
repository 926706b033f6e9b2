// The handles of callback interfaces, which a program makes from a C-style function and its private data.
import { invoke } from './access.js';
import { unwrapValue } from './convert.js';
import { handles, strings } from './counts.js';
import { errorOf, type Exception, Failure } from './errors.js';
import type { Kind } from './kinds.js';
import { CountedHandle, handleOf, isUsable, objectOf, targetOf } from './objects.js';
import { defineShapes, isObject, resolve, type Shape } from './shapes.js';
import { CountedString } from './strings.js';
import type { Handle } from './types.js';

/** The one operation of a callback interface. */
export interface Operation {
  readonly name: string;
  /** How many arguments come before `exc`, unless that varies. */
  readonly arity?: number;
}

/** How a plain function or object crosses in place of a handle. */
const plainShapes = new Map<Kind, Shape>();

/** Lets a callback interface, whose shape must be defined, cross as a handle too. */
export function defineCallbackInterface(kind: Kind): void {
  const plain = resolve(kind.name);
  const members = isObject(plain) && 'callbackInterface' in plain ? Object.keys(plain.callbackInterface) : [];
  const fits = (value: unknown) =>
    value instanceof CountedHandle
      ? value.has(kind)
      : typeof value === 'function' || (isObject(value) && members.some((member) => member in value));
  const unwrap = (value: unknown, where: string) =>
    value instanceof CountedHandle ? objectOf(value, kind, where) : unwrapValue(value, plain, where);
  plainShapes.set(kind, plain);
  defineShapes({ [kind.name]: { leaf: { fits, wrap: (value) => handleOf(value, kind), unwrap } } });
}

class CallbackHandle extends CountedHandle {
  priv: unknown = null;
  /** Runs once, just before the handle is released. */
  destructor: ((self: never) => void) | undefined;
  /** For each object that holds references, the arguments with which it took each. */
  readonly holders = new WeakMap<object, unknown[][]>();

  override release(): void {
    const destructor = this.refcnt <= 1 ? this.destructor : undefined;
    if (destructor) this.destructor = undefined;
    try {
      destructor?.(this as never);
    } finally {
      super.release();
    }
  }
}

/** The callback borrows its arguments, so it has nothing to unref. A number that it leaves in `exc` is thrown. */
function run(self: CallbackHandle, callback: (...args: never) => unknown, args: unknown[]): unknown {
  const exc: Exception = { code: 0 };
  handles.acquire(self);
  try {
    const result = Reflect.apply(callback, undefined, [self, ...args, exc]);
    if (exc.code === 0) return result;
    throw errorOf(exc) ?? new Failure(exc.code, `A callback of ${self.kind.name} stored error ${exc.code}`);
  } finally {
    for (const argument of args) {
      if (argument instanceof CountedHandle) handles.giveBack(argument);
      else if (argument instanceof CountedString) strings.giveBack(argument);
    }
    self.release();
  }
}

export function makeCallback<T extends Handle>(
  kind: Kind<T>,
  { name, arity }: Operation,
  callback: (...args: never) => unknown,
  priv: unknown = null,
  destructor?: ((self: T) => void) | null,
): T {
  if (typeof callback !== 'function') return null as never;
  const plain = {
    [name]: (...args: unknown[]) =>
      run(
        handle,
        callback,
        Array.from({ length: arity ?? args.length }, (_, index) => args[index]),
      ),
  };
  const handle = new CallbackHandle(unwrapValue(plain, plainShapes.get(kind) ?? null, kind.name), kind);
  handle.priv = priv;
  handle.destructor = destructor ?? undefined;
  return handles.acquire(handle) as Handle as T;
}

/** The private data that the callback was made with. */
export function privateData<T = unknown>(self: Handle | null): T | null {
  return isUsable(self) && self instanceof CallbackHandle ? (self.priv as T) : null;
}

/** The core may implement a callback interface as a function. */
export function callBack<T>(target: object, name: PropertyKey, args: readonly unknown[]): T {
  return typeof target === 'function'
    ? invoke(target, 'call', [undefined, ...args])
    : invoke(target, name, args);
}

/** Makes equal what the core takes as equal: a counted and a plain string, and `true` and C's 1. */
function keyOf(args: readonly unknown[]): unknown[] {
  return args.map((value) => (typeof value === 'boolean' ? Number(value) : (targetOf(value) ?? value)));
}

function indexOfKey(keys: readonly unknown[][], key: readonly unknown[]): number {
  return keys.findIndex((other) => other.every((value, index) => value === key[index]));
}

/** Takes a reference for `holder`, unless it has taken one with the same arguments. */
export function retain(callback: unknown, holder: object, args: readonly unknown[]): void {
  if (!(callback instanceof CallbackHandle)) return;
  const keys = callback.holders.get(holder) ?? [];
  const key = keyOf(args);
  if (indexOfKey(keys, key) >= 0) return;
  callback.holders.set(holder, [...keys, key]);
  handles.acquire(callback);
}

/** Gives back the reference that `holder` took with the same arguments, if it did. */
export function relinquish(callback: unknown, holder: object, args: readonly unknown[]): void {
  if (!(callback instanceof CallbackHandle)) return;
  const keys = callback.holders.get(holder) ?? [];
  const index = indexOfKey(keys, keyOf(args));
  if (index < 0) return;
  keys.splice(index, 1);
  callback.release();
}
