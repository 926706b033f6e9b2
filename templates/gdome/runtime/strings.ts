// Counted strings. As in C, these functions have no `exc`: a null or released string gives an empty result.
import { isReleased, strings } from './counts.js';
import { Failure, NULL_POINTER_ERR } from './errors.js';
import { type Shape, wrongValue } from './shapes.js';

/** A string as functions return it. They take either this or a plain string. */
export interface DOMString {
  readonly str: string;
  readonly refcnt: number;
}

type Text = DOMString | string | null;

export class CountedString implements DOMString {
  declare readonly str: string;
  declare refcnt: number;
  declare released: boolean;

  constructor(text: string) {
    this.str = text;
    this.refcnt = 0;
    this.released = false;
  }

  toString(): string {
    return this.str;
  }
}

/** A string of the core, with one reference. */
export function stringOf(text: unknown): DOMString | null {
  return text == null
    ? null
    : strings.acquire(new CountedString(typeof text === 'string' ? text : `${text}`));
}

/** The text for the core. `null` and `undefined` stay as they are. */
export function textOf<T = never>(value: unknown, where = 'A string argument'): T {
  if (typeof value === 'string' || value == null) return value as T;
  if (!(value instanceof CountedString)) throw wrongValue(where, 'a string', value);
  if (isReleased(value)) throw new Failure(NULL_POINTER_ERR, `${where}: the string was released`);
  return value.str as T;
}

export const STRING_SHAPE: Shape = {
  leaf: {
    fits: (value) => typeof value === 'string' || value instanceof CountedString,
    wrap: stringOf,
    unwrap: textOf,
  },
};

function isUsable(value: unknown): value is CountedString {
  return value instanceof CountedString && !isReleased(value);
}

function peek(value: Text): string | undefined {
  if (typeof value === 'string') return value;
  return isUsable(value) ? value.str : undefined;
}

/** A new string with one reference. */
export function makeString(str: string): DOMString;
export function makeString(str: string | null): DOMString | null;
export function makeString(str: string | null): DOMString | null {
  return stringOf(peek(str));
}

export function refString(self: DOMString | null): void {
  if (isUsable(self)) strings.acquire(self);
}

/** Once no reference is left, functions refuse the string. Its `str` can still be read. */
export function unrefString(self: DOMString | null): void {
  if (isUsable(self)) strings.release(self);
}

export function equal(self: Text, str: Text): boolean {
  return peek(self) !== undefined && peek(self) === peek(str);
}

/** Only the letters of ASCII have a case here. */
export function equalIgnoreCase(self: Text, str: Text): boolean {
  const fold = (value: Text) => peek(value)?.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) ?? null;
  return equal(fold(self), fold(str));
}

/** The 16-bit unit at `index` as a plain string, or `''` if there is none. */
export function charAt(self: Text, index: number): string {
  return peek(self)?.charAt(index) ?? '';
}

/** A new string with one reference. */
export function concat(self: Text, str: Text): DOMString | null {
  return stringOf(peek(self)?.concat(peek(str) ?? ''));
}

export function startsWith(self: Text, prefix: Text): boolean {
  return peek(self)?.startsWith(peek(prefix) ?? '') ?? false;
}

export function endsWith(self: Text, suffix: Text): boolean {
  return peek(self)?.endsWith(peek(suffix) ?? '') ?? false;
}

export function isEmpty(self: Text): boolean {
  return peek(self) === '';
}

/** The number of 16-bit units. */
export function lengthOf(self: Text): number {
  return peek(self)?.length ?? 0;
}
