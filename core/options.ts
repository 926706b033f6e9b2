// Checks for the arguments and options of the loading and saving functions.
import { asBytes } from './encoding/bytes.js';

export interface Rule {
  /** Completes "must be …". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export const aBoolean: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const aString: Rule = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const aFunction: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };
export const anObject: Rule = {
  expected: 'an object',
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};
export const aLimit: Rule = {
  expected: 'a whole number of 0 or more, or Infinity',
  accepts: (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
};

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : Object.prototype.toString.call(value);
}

export const wrongValue = (caller: string, what: string, expected: string, value: unknown) =>
  new TypeError(`${caller}: ${what} must be ${expected}, not ${describe(value)}`);

/** Refuses unknown keys too, because a misspelt limit would otherwise go unnoticed. */
export function checkOptions(
  caller: string,
  path: string,
  given: unknown,
  rules: Record<string, Rule>,
): void {
  if (given === undefined || given === null) return;
  if (!anObject.accepts(given)) throw wrongValue(caller, path, anObject.expected, given);
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, key)) {
      const known = Object.keys(rules).join(', ');
      throw new TypeError(`${caller}: ${path}.${key} is unknown; the known ones are ${known}`);
    }
    if (value !== undefined && !rules[key].accepts(value)) {
      throw wrongValue(caller, `${path}.${key}`, rules[key].expected, value);
    }
  }
}

export function stringOrBytes(caller: string, what: string, value: unknown): string | Uint8Array {
  const input = typeof value === 'string' ? value : asBytes(value);
  if (input === undefined) throw wrongValue(caller, what, 'a string or bytes', value);
  return input;
}
