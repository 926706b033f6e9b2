// What the compiler knows of handles. None of it exists at run time.
import type { Exception } from './errors.js';
import type { CORE } from './identity.js';
import type { DOMString } from './strings.js';

/** A counted reference to an object of the core. An object has only one handle. */
export interface Handle {
  readonly [CORE]: object;
  /** The functions of the object's interface, inherited ones included. */
  readonly vtab: Vtab;
  readonly refcnt: number;
  /** The program's own. It is `null` at first, and again after the handle's release. */
  user_data: unknown;
}

export interface Vtab {
  readonly ref: (self: Handle | null, exc: Exception) => void;
  readonly unref: (self: Handle | null, exc: Exception) => void;
  readonly query_interface: <T extends Handle = Handle>(
    self: Handle | null,
    name: DOMString | string,
    exc: Exception,
  ) => T | null;
}

/** Keeps the handles of two interfaces apart, even if they have the same functions. */
export type Is<Name extends string> = { readonly [Mark in `#${Name}`]: true };

/** Marks the handle of a callback interface with the plain values that may take its place. */
export interface Or<Plain> {
  readonly '#or': Plain;
}

/** A type as an argument, where each string in it may be plain, and so may each callback. */
export type Input<T> = T extends DOMString
  ? T | string | null
  : T extends Handle
    ? T | (T extends Or<infer Plain> ? Plain : never) | null
    : T extends ArrayBufferLike | ArrayBufferView | Date | RegExp | Error
      ? T
      : T extends (...args: infer Arguments) => infer Result
        ? (...args: Arguments) => Input<Result>
        : T extends Promise<infer Result>
          ? Promise<Input<Result>>
          : T extends Map<infer Key, infer Item>
            ? ReadonlyMap<Key extends string ? Key : Input<Key>, Input<Item>>
            : T extends readonly unknown[]
              ? readonly Input<T[number]>[]
              : T extends AsyncIterable<infer Item>
                ? AsyncIterable<Input<Item>>
                : T extends Iterable<infer Item> & object
                  ? Iterable<Input<Item>>
                  : { [Key in keyof T]: Input<T[Key]> };
