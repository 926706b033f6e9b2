// The conversions of single values (Web IDL, 3.2).
import { isObject, wrongValue } from './shapes.js';

/** `where` says what the value is, as in `URL.parse: argument 1 (url)`. */
export type Converter = (value: unknown, where: string) => unknown;

export type RangeRule = 'Clamp' | 'EnforceRange';

export const toAny: Converter = (value) => value;

export const toUndefined: Converter = () => undefined;

export const toBoolean: Converter = (value) => Boolean(value);

export function toUnrestrictedDouble(value: unknown, where: string): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint' || typeof value === 'symbol') throw wrongValue(where, 'a number', value);
  return +(value as number);
}

export function toDouble(value: unknown, where: string): number {
  const number = toUnrestrictedDouble(value, where);
  if (!Number.isFinite(number)) throw new TypeError(`${where}: expected a finite number, but got ${number}`);
  return number;
}

export const toUnrestrictedFloat: Converter = (value, where) =>
  Math.fround(toUnrestrictedDouble(value, where));

export const toFloat: Converter = (value, where) => toDouble(toUnrestrictedFloat(value, where), where);

const outOfRange = (where: string, least: unknown, most: unknown, found: unknown) =>
  new TypeError(`${where}: expected a number from ${least} to ${most}, but got ${found}`);

function roundToEven(number: number): number {
  const rounded = Math.round(number);
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Adding 0 to a result turns -0 into 0. */
export function integerOf(bits: number, signed: boolean, rule?: RangeRule): Converter {
  const most = Math.min(2 ** (signed ? bits - 1 : bits) - 1, Number.MAX_SAFE_INTEGER);
  const least = signed ? Math.max(-most - 1, Number.MIN_SAFE_INTEGER) : 0;
  return (value, where) => {
    const number = toUnrestrictedDouble(value, where);
    if (rule === 'Clamp') return roundToEven(Math.min(Math.max(number || 0, least), most)) + 0;
    const whole = Math.trunc(number) + 0;
    if (whole >= least && whole <= most) return whole;
    if (rule) throw outOfRange(where, least, most, number);
    return Number.isFinite(whole) ? Number(BigInt[signed ? 'asIntN' : 'asUintN'](bits, BigInt(whole))) : 0;
  };
}

/** A `long long` under `--bigint`, which loses no digit of a `bigint`. */
export function bigIntegerOf(signed: boolean, rule?: RangeRule): Converter {
  const [least, most] = signed ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, 2n ** 64n - 1n];
  const fromNumber = integerOf(64, true, rule);
  return (value, where) => {
    const whole = typeof value === 'bigint' ? value : BigInt(fromNumber(value, where) as number);
    if (whole >= least && whole <= most) return whole;
    if (rule === 'EnforceRange') throw outOfRange(where, least, most, whole);
    return rule ? (whole < least ? least : most) : BigInt[signed ? 'asIntN' : 'asUintN'](64, whole);
  };
}

export function toBigInt(value: unknown, where: string): bigint {
  if (value == null || typeof value === 'number' || typeof value === 'symbol')
    throw wrongValue(where, 'a bigint', value);
  // Unlike `BigInt`, this refuses an object that stands for a number.
  return BigInt.asIntN(Number.MAX_SAFE_INTEGER, value as bigint);
}

/** For a union that has a `bigint` too. Negating makes either kind of number of an object. */
export function numericOf(toNumber: Converter): Converter {
  return (value, where) => {
    const numeric: unknown = typeof value === 'symbol' ? value : -(-(value as number));
    return typeof numeric === 'bigint' ? numeric : toNumber(numeric, where);
  };
}

export function toDOMString(value: unknown, where: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'symbol') throw wrongValue(where, 'a string', value);
  return `${value}`;
}

export const toUSVString: Converter = (value, where) =>
  toDOMString(value, where).replace(/\p{Surrogate}/gu, '\uFFFD');

export function toByteString(value: unknown, where: string): string {
  const text = toDOMString(value, where);
  if (/[^\0-\xff]/.test(text))
    throw new TypeError(`${where}: expected a string with no character above U+00FF`);
  return text;
}

export function emptyForNull(convert: Converter): Converter {
  return (value, where) => (value === null ? '' : convert(value, where));
}

export function nullable(convert: Converter): Converter {
  return (value, where) => (value == null ? null : convert(value, where));
}

export function enumOf(values: readonly string[]): Converter {
  const known = new Set(values);
  return (value, where) => {
    const text = toDOMString(value, where);
    if (known.has(text)) return text;
    throw new TypeError(`${where}: expected one of "${values.join('", "')}", but got "${text}"`);
  };
}

/** For a type whose values are taken as they are, if they pass a test. */
export function checked(test: (value: unknown) => boolean, expected: string): Converter {
  return (value, where) => {
    if (!test(value)) throw wrongValue(where, expected, value);
    return value;
  };
}

export const toObject = checked(isObject, 'an object');

export const toSymbol = checked((value) => typeof value === 'symbol', 'a symbol');

/** For a class that the IDL names but does not define, which the global object may have. */
export function isInstanceOf(name: string): (value: unknown) => boolean {
  return (value) => {
    const found: unknown = Reflect.get(globalThis, name);
    return typeof found === 'function' && isObject(found.prototype) && value instanceof found;
  };
}
