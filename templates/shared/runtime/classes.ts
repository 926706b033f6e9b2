// Ties the generated classes to their interfaces and to the core's constructors.
import { fromCore } from '../core.js';
import { unwrapArguments } from './convert.js';
import { CORE, isAnyWrapper, recall, remember } from './identity.js';
import { defineInterfaces, interfaceByClassName, type InterfaceDefinition, isA } from './interfaces.js';
import { type Class, classes, Instance, INTERFACE, TARGET, wrapObject } from './objects.js';
import { type ArgumentShapes, isObject, wrongValue } from './shapes.js';

export interface ClassDefinition extends InterfaceDefinition {
  readonly class: Class;
  /** The shapes of its constructor's arguments, if the IDL gives it one. */
  readonly constructs?: readonly unknown[];
}

const constructors = new Map<string, readonly unknown[]>();

/** A class has only one base, so `instanceof` has to be told of the interfaces that others include. */
function countIncludersAsInstances(included: Class, name: string): void {
  Object.defineProperty(included, Symbol.hasInstance, {
    value(this: Class, value: unknown) {
      if (this !== included) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
      return value instanceof Instance && isA(value[INTERFACE], name);
    },
  });
}

function countAllIncluders(table: Readonly<Record<string, ClassDefinition>>): void {
  const included = new Set(Object.values(table).flatMap(({ includes = [] }) => includes));
  for (const name of included) {
    const { class: type, base } = table[name]!;
    countIncludersAsInstances(type, name);
    if (base !== undefined) included.add(base);
  }
}

export function defineClasses(table: Readonly<Record<string, ClassDefinition>>): void {
  defineInterfaces(table);
  for (const [name, definition] of Object.entries(table)) {
    classes.set(name, definition.class);
    Object.defineProperty(definition.class.prototype, INTERFACE, { value: name });
    if (definition.constructs) constructors.set(name, definition.constructs);
  }
  // If index.ts has `includes:`
  countAllIncluders(table);
}

export function hasConstructor(name: string): boolean {
  return constructors.has(name);
}

/** Calls the core's constructor of an interface. */
export function construct(name: string, args: readonly unknown[]): object {
  const shapes = constructors.get(name);
  if (!shapes) throw new TypeError(`${name} has no constructor`);
  const type = fromCore<new () => object>(name);
  // If index.ts has `constructs: ['` or `constructs: [{` or `constructs: [null`
  if (shapes.length > 0)
    return Reflect.construct(type, unwrapArguments(args, shapes as ArgumentShapes, `new ${name}`));
  return Reflect.construct(type, args);
}

/** The wrapper that a constructor gives: the new one, unless the core handed out an object that had one. */
export function adopt<T extends Instance>(wrapper: T): T {
  const known = recall(wrapper[CORE]);
  if (!known) remember(wrapper);
  return (known ?? wrapper) as T;
}

/** What `unwrap` gives for a wrapper of the type `T`. */
export type Unwrapped<T> = T extends Instance ? T[typeof CORE] : T;

export function wrapChecked(object: unknown, declared?: Class): unknown {
  if (object == null) return object;
  if (isAnyWrapper(object) && !(object instanceof Instance))
    throw new TypeError(
      'wrap: expected a core object, but got a wrapper of another style; unwrap() it first',
    );
  let wrapper = wrapObject(object, declared?.prototype[INTERFACE]);
  if (!(wrapper instanceof Instance) && isObject(object))
    wrapper = wrapObject(object, interfaceByClassName(object));
  if (wrapper instanceof Instance) return wrapper;
  throw wrongValue('wrap', 'an object whose Symbol.toStringTag names an interface', object);
}

export function unwrapChecked<T>(wrapper: T): Unwrapped<T> {
  if (wrapper != null && !(wrapper instanceof Instance))
    throw wrongValue('unwrap', 'a wrapper of this style', wrapper);
  return (wrapper instanceof Instance ? wrapper[TARGET]() : wrapper) as Unwrapped<T>;
}
