// Makes interface objects and namespaces (Web IDL, 3.7 and 3.13). The members come as object literals, whose
// methods and accessors already have the right names and descriptors.
import { exposeGlobally, exposeOn, type Exposure, hidden } from './exposure.js';
import { attach, type Core, type Kind, kinds } from './platform-objects.js';

/** The type of a class. `Own` has its constructors and statics, and `Base` is the type of its base class. */
export type InterfaceObject<T, Own = unknown, Base = unknown> = Own &
  Omit<Base, keyof Own | 'prototype'> & { readonly prototype: T } & (Own extends new (
    ...args: never
  ) => unknown
    ? unknown
    : abstract new () => T);

interface Definition {
  readonly name: string;
  readonly exposure?: Exposure;
  readonly constants?: object;
  readonly statics?: object;
  /** The members that are not exposed wherever their owner is. */
  readonly conditional?: readonly (readonly ['members' | 'statics', string, Exposure])[];
}

interface Constructible extends Definition {
  /** Converts the arguments, and gives the core's new object. */
  construct?(...args: unknown[]): Core;
}

interface InterfaceDefinition extends Constructible {
  readonly base?: string;
  readonly brand?: Kind['brands'][number];
  readonly isError?: true;
  readonly includes?: readonly string[];
  readonly members?: object;
  readonly unforgeables?: object;
  readonly unscopables?: readonly string[];
  readonly collection?: (prototype: object, name: string) => void;
  readonly exotic?: Kind['exotic'];
  /** `[LegacyNamespace]`, `[LegacyNoInterfaceObject]` and `[LegacyWindowAlias]`. */
  readonly namespace?: string;
  readonly isHidden?: true;
  readonly aliases?: readonly string[];
}

/** Interface objects and namespaces, by name. */
const objects = new Map<string, object>();

export function defineMembers(object: object, members: object = {}): void {
  Object.defineProperties(object, Object.getOwnPropertyDescriptors(members));
}

export function defineTag(object: object, tag: string): void {
  Object.defineProperty(object, Symbol.toStringTag, { value: tag, configurable: true });
}

function defineConstants(object: object, constants: object = {}): void {
  for (const [key, value] of Object.entries(constants))
    Object.defineProperty(object, key, { value, writable: false, enumerable: true, configurable: false });
}

function defineStatics(
  object: object,
  prototype: object,
  { name, statics, constants, conditional = [] }: Definition,
): void {
  objects.set(name, object);
  defineMembers(object, statics);
  defineConstants(object, constants);
  for (const [side, key, exposure] of conditional)
    exposeOn(side === 'statics' ? object : prototype, key, exposure);
}

function constructorOf({ name, construct }: Constructible, kind: Kind): object {
  const properties = {
    length: { value: construct?.length ?? 0 },
    name: { value: name },
    prototype: { value: kind.prototype, writable: false },
  };
  // A function with a name of its own would lend it to every class in stack traces.
  return Object.defineProperties(function (this: object, ...args: unknown[]) {
    if (!construct) throw new TypeError(`${name}: illegal constructor`);
    if (!new.target) throw new TypeError(`${name}: a constructor needs 'new'`);
    const core = construct(...args);
    // That is the prototype which a `new.target` without one gives.
    const isPlain = Object.getPrototypeOf(this) === Object.prototype;
    return attach(isPlain ? Object.create(kind.prototype) : this, core, kind);
  }, properties);
}

function unforgeablesOf({ unforgeables }: InterfaceDefinition, base: Kind | undefined): Kind['unforgeables'] {
  if (!unforgeables) return base?.unforgeables;
  return { ...base?.unforgeables, ...Object.getOwnPropertyDescriptors(Object.freeze(unforgeables)) };
}

export function defineInterface<T>(definition: InterfaceDefinition): T {
  const { name, base: baseName = '', exposure = {}, namespace, unscopables } = definition;
  const base = kinds.get(baseName);
  const prototype = Object.create(base?.prototype ?? (definition.isError ? Error : Object).prototype);
  const kind: Kind = {
    name,
    names: new Set([name, ...(definition.includes ?? []), ...(base?.names ?? [])]),
    prototype,
    brands: [...(base?.brands ?? []), ...(definition.brand ? [definition.brand] : [])],
    unforgeables: unforgeablesOf(definition, base),
    exotic: definition.exotic ?? base?.exotic,
  };
  kinds.set(name, kind);

  const object = constructorOf(definition, kind);
  if (base) Object.setPrototypeOf(object, objects.get(baseName)!);
  if (!definition.isHidden) Object.defineProperty(prototype, 'constructor', hidden(object));
  defineMembers(prototype, definition.members);
  definition.collection?.(prototype, name);
  defineConstants(prototype, definition.constants);
  defineTag(prototype, namespace ? `${namespace}.${name}` : name);
  if (unscopables) {
    const value = Object.setPrototypeOf(Object.fromEntries(unscopables.map((key) => [key, true])), null);
    Object.defineProperty(prototype, Symbol.unscopables, { value, configurable: true });
  }
  defineStatics(object, prototype, definition);

  if (namespace)
    exposeOn(Object.defineProperty(objects.get(namespace)!, name, hidden(object)), name, exposure);
  else if (!definition.isHidden) exposeGlobally(name, object, exposure);
  for (const alias of definition.aliases ?? [])
    exposeGlobally(alias, object, { ...exposure, exposed: ['Window'] });
  return object as T;
}

/** `[LegacyFactoryFunction]`, for the interface `makes`. */
export function defineFactory<T>(definition: Constructible & { readonly makes: string }): T {
  const object = constructorOf(definition, kinds.get(definition.makes)!);
  exposeGlobally(definition.name, object, definition.exposure ?? {});
  return object as T;
}

export function defineNamespace<T>(definition: Definition): T {
  const object = {};
  defineStatics(object, object, definition);
  defineTag(object, definition.name);
  exposeGlobally(definition.name, object, definition.exposure ?? {});
  return object as T;
}

/** A callback interface has an object only to hold its constants. */
export function defineCallbackInterface<T>({ name, constants, exposure = {} }: Definition): T {
  const object = () => {
    throw new TypeError(`${name}: illegal invocation`);
  };
  defineConstants(Object.defineProperty(object, 'name', { value: name }), constants);
  exposeGlobally(name, object, exposure);
  return object as T;
}
