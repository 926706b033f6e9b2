// The IDL's values and comments as C source.
import { type Definition, docOf, type Literal, type Member, type Model } from '../../target.js';

/** Octal, because a hexadecimal escape would take in the digits after it. `?` could start a trigraph. */
export function stringLiteral(text: string): string {
  const characters = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, '0')}`;
    return '"\\?'.includes(character) ? `\\${character}` : character;
  });
  return `"${characters.join('')}"`;
}

function magnitude(text: string, isReal: boolean): string {
  const isInteger = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i.test(text);
  if (isInteger && !isReal && BigInt(text) < 2n ** 64n) {
    const value = BigInt(text);
    return `${/^0x/i.test(text) ? text : value}${value >= 2n ** 63n ? 'ULL' : value >= 2n ** 31n ? 'LL' : ''}`;
  }
  const value = Number(text);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '(0.0 / 0.0)' : '(1.0 / 0.0)';
  return String(value).replace(/^\d+$/, '$&.0');
}

export function literal(value: Literal, isReal: boolean): string {
  if (value.kind === 'string') return stringLiteral(value.value);
  if (value.kind === 'boolean') return value.value ? '1' : '0';
  if (value.kind !== 'number') return 'NULL';
  if (!value.value.startsWith('-')) return magnitude(value.value, isReal);
  const size = magnitude(value.value.slice(1), isReal);
  // No signed type holds the size of the lowest `long long`.
  return size.endsWith('ULL') ? `(-${BigInt(value.value.slice(1)) - 1n}LL - 1)` : `(-${size})`;
}

/** Compilers warn of a comment's start, a trigraph or a change of direction inside a comment. */
export const asComment = (lines: readonly string[]) =>
  lines.map((line) =>
    line.replace(/\/(?=\*)|\*(?=\/)|\?(?=\?\/)/g, '$&\\').replace(/[\0\u202a-\u202e\u2066-\u2069]/g, ' '),
  );

export function commentOn(model: Model, item: Definition | Member, accessor?: 'get' | 'set'): string[] {
  return asComment(docOf(model, item, accessor)).map((line) => line.replace(/^@throws\b/, '@stores'));
}
