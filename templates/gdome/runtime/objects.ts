// Finds or makes the handle of an object, and gets the object back.
import { handles, isReleased } from './counts.js';
import { Failure, NULL_POINTER_ERR } from './errors.js';
import { CORE, recall, remember, Wrapper } from './identity.js';
import { interfaceByTag } from './interfaces.js';
import { type Kind, kinds } from './kinds.js';
import { isObject, wrongValue } from './shapes.js';
import { CountedString, textOf } from './strings.js';
import type { Handle, Vtab } from './types.js';

/** A handle can be released, so each conversion has to take its references anew. */
export const WRAPPERS_LAST = false;

/** The further interfaces that the IDL has declared an object to have, where its own does not imply them. */
const otherKinds = new WeakMap<CountedHandle, Kind[]>();

/** A released handle stays with its object, and comes back to life when the object is next returned. */
export class CountedHandle extends Wrapper implements Handle {
  declare kind: Kind;
  /** That of its kind, kept here so that a walk through a tree checks one field at each step. */
  declare root: Kind;
  declare refcnt: number;
  declare released: boolean;
  declare user_data: unknown;

  constructor(object: object, kind: Kind) {
    super(object);
    this.kind = kind;
    this.root = kind.root;
    this.refcnt = 0;
    this.released = false;
    this.user_data = null;
    remember(this);
  }

  get vtab(): Vtab {
    return this.kind.vtab;
  }

  has(kind: Kind): boolean {
    return this.kind.is(kind) || (otherKinds.get(this)?.some((other) => other.is(kind)) ?? false);
  }

  /** An object that does not name its interface is known only by the types that it is returned as. */
  learn(declared: Kind): void {
    if (declared.is(this.kind)) {
      this.kind = declared;
      this.root = declared.root;
    } else {
      otherKinds.set(this, [...(otherKinds.get(this) ?? []), declared]);
    }
  }

  release(): void {
    if (handles.release(this)) this.user_data = null;
  }

  /** What Node's `console.log` prints, in place of the tables. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { interface: this.kind.name, object: this[CORE], refcnt: this.refcnt, user_data: this.user_data };
  }
}

function kindByTag(object: object): Kind | undefined {
  const name = interfaceByTag(object);
  return name === undefined ? undefined : kinds.get(name);
}

function makeHandle(object: unknown, declared: Kind): CountedHandle {
  if (!isObject(object)) throw new Error(`The core gave a ${typeof object} in place of ${declared.name}`);
  return object instanceof CountedHandle ? object : new CountedHandle(object, kindByTag(object) ?? declared);
}

/** The handle of an object, with one more reference. */
export function handleOf<T extends Handle>(object: unknown, declared: Kind<T>): T | null {
  if (object == null) return null;
  const handle = (recall(object) as CountedHandle | undefined) ?? makeHandle(object, declared);
  if (!handle.has(declared)) handle.learn(declared);
  return handles.acquire(handle) as Handle as T;
}

/** Why a value is not a usable handle of an interface. */
export function refusal(value: unknown, expected: string, where: string): Error {
  if (value == null) return new Failure(NULL_POINTER_ERR, `${where}: expected ${expected}, but got ${value}`);
  if (!(value instanceof CountedHandle)) return wrongValue(where, `a handle of ${expected}`, value);
  if (isReleased(value)) return new Failure(NULL_POINTER_ERR, `${where}: the handle was released`);
  return new TypeError(`${where}: expected ${expected}, but got ${value.kind.name}`);
}

export function isUsable(value: unknown): value is CountedHandle {
  const handle = value as CountedHandle | null;
  return handle?.[CORE] !== undefined && !isReleased(handle);
}

/** The object for the core. `null` and `undefined` stay as they are. */
export function objectOf<T = never>(value: unknown, kind: Kind, where = 'An argument'): T {
  if (isUsable(value) && value.has(kind)) return value[CORE] as T;
  if (value == null) return value as T;
  throw refusal(value, kind.name, where);
}

/** A value that names no known interface, and has no declared one, stays as it is. */
export function wrapObject<T>(object: unknown, declared?: string): T {
  if (!isObject(object)) return object as T;
  const known = object instanceof CountedHandle ? object : (recall(object) as CountedHandle | undefined);
  const kind = declared === undefined ? (known?.kind ?? kindByTag(object)) : kinds.get(declared);
  return (kind ? handleOf(object, kind) : object) as T;
}

export function unwrapObject<T = never>(value: unknown, name: string, where: string): T {
  return objectOf(value, kinds.get(name)!, where);
}

/** What the core gets in place of a handle or a counted string. */
export function targetOf(value: unknown): unknown {
  if (value instanceof CountedHandle) return objectOf(value, value.kind);
  return value instanceof CountedString ? textOf(value) : undefined;
}

export function hasWrapper(object: object): boolean {
  return recall(object) !== undefined;
}

export function isWrapperOf(value: unknown, name: string): boolean {
  return value instanceof CountedHandle && value.has(kinds.get(name)!);
}
