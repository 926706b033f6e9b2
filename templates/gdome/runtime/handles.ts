// What every handle can do.
import { handles } from './counts.js';
import { clear, type Exception, fail, required } from './errors.js';
import { CORE, isAnyWrapper } from './identity.js';
import { interfaceByClassName } from './interfaces.js';
import { type Kind, kinds } from './kinds.js';
import { CountedHandle, isUsable, refusal, wrapObject } from './objects.js';
import { isObject } from './shapes.js';
import { type DOMString, textOf } from './strings.js';
import type { Handle } from './types.js';

/** Starts a call: clears `exc`, and gives the object behind `self`. */
export function enter<T extends Handle>(self: Handle | null, kind: Kind<T>, exc: Exception): T[typeof CORE] {
  // Every call passes here, and strict comparisons are measurably faster than `?.` and `!= null`.
  if (exc !== undefined && exc !== null) exc.code = 0;
  const handle = self as CountedHandle | null | undefined;
  if (handle !== null && handle !== undefined && handle.root === kind && handle.refcnt > 0)
    return handle[CORE];
  return checked(self, kind)[CORE];
}

function checked(self: unknown, kind: Kind): CountedHandle {
  if (isUsable(self) && self.has(kind)) return self;
  throw refusal(self, kind.name, 'self');
}

function enterAny(self: Handle | null, exc: Exception): CountedHandle {
  clear(exc);
  if (isUsable(self)) return self;
  throw refusal(self, 'any interface', 'self');
}

/** Takes one more reference. */
export function ref(self: Handle | null, exc: Exception): void {
  try {
    handles.acquire(enterAny(self, exc));
  } catch (error) {
    fail(exc, error);
  }
}

/** Gives up one reference. The last one releases the handle, which leaves its object as it is. */
export function unref(self: Handle | null, exc: Exception): void {
  try {
    enterAny(self, exc).release();
  } catch (error) {
    fail(exc, error);
  }
}

/** The same handle with one more reference, if its object has the interface of that IDL name. */
export function query_interface<T extends Handle = Handle>(
  self: Handle | null,
  name: DOMString | string,
  exc: Exception,
): T | null {
  try {
    const handle = enterAny(self, exc);
    const kind = kinds.get(textOf(required(name)));
    return kind && handle.has(kind) ? (handles.acquire(handle) as Handle as T) : null;
  } catch (error) {
    return fail(exc, error, null);
  }
}

/** A cast gives the same handle or `null`, and takes no reference. */
export function castTo<T extends Handle>(kind: Kind<T>): (handle: Handle | null) => T | null {
  return (handle) => (isUsable(handle) && handle.has(kind) ? (handle as Handle as T) : null);
}

export function wrapOrNull(object: unknown, declared?: string): Handle | null {
  if (isAnyWrapper(object) && !(object instanceof CountedHandle)) return null;
  let handle = wrapObject(object, declared);
  if (!(handle instanceof CountedHandle) && isObject(object)) {
    handle = wrapObject(object, interfaceByClassName(object));
  }
  return handle instanceof CountedHandle ? handle : null;
}

/** The core object behind a handle, even a released one. Anything else gives `null`. */
export function unwrap<T extends Handle | null>(handle: T): T extends Handle ? T[typeof CORE] : null;
export function unwrap(handle: Handle | null): object | null {
  return handle instanceof CountedHandle ? handle[CORE] : null;
}
