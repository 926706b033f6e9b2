// A shape says where in a value the objects and callbacks sit.

/** A value that a style converts in a way of its own. */
export interface Leaf {
  /** Whether a value of a union is of this kind. */
  fits(value: unknown, inward: boolean): boolean;
  wrap(value: unknown): unknown;
  unwrap(value: unknown, where: string): unknown;
}

export type Fields = Readonly<Record<string, Shape>>;

/** The shape of each argument. Those past the end need no conversion, unless the last is a `rest`. */
export type ArgumentShapes = readonly (Shape | { readonly rest: Shape })[];

export interface CallbackShape {
  readonly callback: ArgumentShapes;
  readonly result?: Shape;
}

export interface CallbackInterfaceShape {
  readonly callbackInterface: Fields;
}

export type OmgShape =
  | { readonly variant: Fields }
  | { readonly map: readonly [Shape, Shape] }
  | { readonly out: Shape }
  | { readonly inout: Shape };

/** `null` needs no conversion, `'*'` may be anything, and a name is a defined shape or an interface. */
export type Shape =
  | null
  | string
  | { readonly sequence: Shape }
  | { readonly observableArray: Shape }
  | { readonly pair: readonly [Shape, Shape] }
  | { readonly record: Shape }
  | { readonly dictionary: Fields }
  // Only if index.ts has `{ variant:` or `{ map:` or `{ out:` or `{ inout:`
  | OmgShape
  | { readonly promise: Shape }
  | { readonly iterator: Shape }
  | { readonly asyncIterator: Shape }
  | { readonly union: readonly Shape[] }
  | { readonly leaf: Leaf }
  | CallbackShape
  | CallbackInterfaceShape;

/** Which way a value goes, and through which member, for error messages. */
export interface Crossing {
  /** True from the program to the core. */
  readonly inward: boolean;
  readonly where: string;
}

const shapes = new Map<string, Shape>();

export function defineShapes(table: Fields): void {
  for (const [name, shape] of Object.entries(table)) shapes.set(name, shape);
}

/** Looks a name up. What is still a string afterwards is `'*'` or an interface. */
export function resolve(shape: Shape): Shape {
  return typeof shape === 'string' ? (shapes.get(shape) ?? shape) : shape;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** The tag of an object, such as `Array`, or the type of a primitive. */
export function kindOf(value: unknown): string {
  return isObject(value) ? Object.prototype.toString.call(value).slice('[object '.length, -1) : typeof value;
}

export function wrongValue(where: string, expected: string, value: unknown): TypeError {
  const found = isObject(value)
    ? `an instance of ${value.constructor?.name || 'Object'}`
    : `a ${kindOf(value)}`;
  return new TypeError(`${where}: expected ${expected}, but got ${value == null ? value : found}`);
}
