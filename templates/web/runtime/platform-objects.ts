// Ties each of the core's objects to the one that callers get. Both ends are private fields.
import { fromCore } from '../core.js';
import type { Converter } from './primitives.js';
import { isObject, wrongValue } from './shapes.js';

/** An object or a class of the core. Its types are in core-types.ts, and `idlsmith check` holds it to them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Core = any;

/** What the objects of one interface share. */
export interface Kind {
  readonly name: string;
  /** All the interfaces that they implement. */
  readonly names: ReadonlySet<string>;
  readonly prototype: object;
  /** The classes through which its members, and those of its bases, find the core. */
  readonly brands: readonly (new (object: object, core: Core) => object)[];
  readonly unforgeables: PropertyDescriptorMap | undefined;
  /** Makes what callers get in place of an ordinary object. */
  readonly exotic: ((target: object, core: Core) => object) | undefined;
}

export const kinds = new Map<string, Kind>();

/** A derived class puts its private fields on the given object. */
export class Stamp {
  constructor(object: object) {
    return object;
  }
}

class Wrapper extends Stamp {
  readonly #link: { readonly core: Core; readonly kind: Kind };

  constructor(object: object, core: Core, kind: Kind) {
    super(object);
    this.#link = { core, kind };
  }

  static coreOf(value: unknown, name?: string): Core {
    if (typeof value !== 'object' || value === null || !(#link in value)) return undefined;
    const { core, kind } = value.#link;
    return kind.name === name || name === undefined || kind.names.has(name) ? core : undefined;
  }
}

class Wrapped extends Stamp {
  readonly #wrapper: object;

  constructor(core: object, wrapper: object) {
    super(core);
    this.#wrapper = wrapper;
  }

  static wrapperOf(core: object): object | undefined {
    return #wrapper in core ? core.#wrapper : undefined;
  }
}

/** Makes a new object the wrapper of `core`. If a constructor has wrapped its own object, that one stands. */
export function attach(object: object, core: object, kind: Kind): object {
  const known = Wrapped.wrapperOf(core);
  if (known) return Object.setPrototypeOf(known, Object.getPrototypeOf(object));
  if (kind.unforgeables) Object.defineProperties(object, kind.unforgeables);
  const wrapper = new Wrapper(kind.exotic?.(object, core) ?? object, core, kind);
  for (const Brand of kind.brands) new Brand(wrapper, core);
  new Wrapped(core, wrapper);
  return wrapper;
}

const coreClasses = new Map<string, Core>();

export const coreClass = (name: string): Core =>
  coreClasses.get(name) ?? coreClasses.set(name, fromCore(name)).get(name);

export const isA = (value: unknown, name: string): boolean => Wrapper.coreOf(value, name) !== undefined;

export const implementing = (name: string) => (value: unknown) => isA(value, name);

/** The core's object behind `this`. */
export function coreOf(value: unknown, name: string, where: string): Core {
  const core = Wrapper.coreOf(value, name);
  if (core === undefined) throw wrongValue(`${where}: this`, `an instance of ${name}`, value);
  return core;
}

export function interfaceOf(name: string): Converter {
  return (value, where) => {
    const core = Wrapper.coreOf(value, name);
    if (core === undefined) throw wrongValue(where, `an instance of ${name}`, value);
    return core;
  };
}

/** A core need not export every class, and one that imports these bindings may not have got that far. */
function corePrototypeOf(name: string): unknown {
  try {
    return coreClass(name).prototype;
  } catch {
    return undefined;
  }
}

const kindsByPrototype = new WeakMap<object, Kind | undefined>();

/** The interface of the nearest class that the core exports. */
function kindByClass(object: object): Kind | undefined {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null) return undefined;
  if (!kindsByPrototype.has(prototype)) {
    const own = [...kinds.values()].find(({ name }) => corePrototypeOf(name) === prototype);
    kindsByPrototype.set(prototype, own ?? kindByClass(prototype));
  }
  return kindsByPrototype.get(prototype);
}

/** The most derived interface that an object's class or tag names, if that is a `declared` one. */
function kindFor(core: object, declared: Kind | undefined): Kind | undefined {
  const narrower = (wide: Kind | undefined, other: Kind | undefined) =>
    other && (!wide || other.names.has(wide.name)) ? other : wide;
  return narrower(narrower(declared, kindByClass(core)), kinds.get(Reflect.get(core, Symbol.toStringTag)));
}

function wrapAs(core: unknown, declared: Kind | undefined): unknown {
  if (!isObject(core)) return core;
  const known = Wrapped.wrapperOf(core);
  if (known || Wrapper.coreOf(core)) return known ?? core;
  const kind = kindFor(core, declared);
  if (!kind) throw wrongValue('wrap', "an object of one of the core's classes", core);
  return attach(Object.create(kind.prototype), core, kind);
}

export function wrapperOf(name: string): Converter {
  return (core) => wrapAs(core, kinds.get(name));
}

/** A tag is not enough here, as the value may be one that a caller gave. */
export const isCoreObject = (value: unknown): boolean =>
  isObject(value) && (Wrapped.wrapperOf(value) ?? kindByClass(value)) !== undefined;

export const fromAny: Converter = (value) => (isCoreObject(value) ? wrapAs(value, undefined) : value);

/** What callers get for an object of the core. `as` is its interface, in case its class does not tell. */
export function wrap<T = object>(object: object, as?: { readonly prototype: T }): T;
export function wrap<T = object>(object: object | null, as?: { readonly prototype: T }): T | null;
export function wrap(object: object | null, as?: { readonly prototype: unknown }): unknown {
  return wrapAs(object, as && [...kinds.values()].find(({ prototype }) => prototype === as.prototype));
}

/** The core's object behind one that a caller has. */
export function unwrap<T = object>(wrapper: object): T;
export function unwrap<T = object>(wrapper: object | null): T | null;
export function unwrap(wrapper: object | null): unknown {
  const core = wrapper && Wrapper.coreOf(wrapper);
  if (core === undefined) throw wrongValue('unwrap', 'an object of these bindings', wrapper);
  return core;
}
