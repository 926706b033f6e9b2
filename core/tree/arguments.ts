// Plain JavaScript can pass anything. Each function takes the member's name for its TypeError.
import { describe } from './describe.js';

export function wrongArgument(member: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${member}: expected ${expected}, but got ${describe(value)}.`);
}

/** Converts what has an obvious text, such as a number or a URL, and refuses the rest. */
export function asString(value: unknown, member: string): string {
  if (typeof value === 'string') return value;
  if (hasObviousText(value)) return String(value);
  throw wrongArgument(member, 'a string', value);
}

function hasObviousText(value: unknown): boolean {
  if (typeof value !== 'object') return ['number', 'boolean', 'bigint'].includes(typeof value);
  if (value === null || Array.isArray(value)) return false;
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

export function asOptionalString(value: unknown, member: string): string | null {
  return value == null ? null : asString(value, member);
}

/** The empty string means no namespace, as it does in `xmlns=""`. */
export function asNamespace(value: unknown, member: string): string | null {
  return asOptionalString(value, member) || null;
}

/** Keeps the sign, so that a negative offset is an error and not a huge number. */
export function asInteger(value: unknown, member: string): number {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof number !== 'number' || Number.isNaN(number)) throw wrongArgument(member, 'a number', value);
  return Math.trunc(number);
}
