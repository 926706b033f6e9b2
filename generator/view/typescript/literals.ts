// Values from the IDL as TypeScript source.
import { followTypedefs } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Constant, Literal } from '../../model/syntax.js';

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function stringLiteral(text: string): string {
  if (/^[\w .-]*$/.test(text)) return `'${text}'`;
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))
    .replace(/[^\S ]|[\x7f-\x9f\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g, unicodeEscape);
  return `'${escaped}'`;
}

const INTEGER = /^-?(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i;

/** `Number` does not read a sign before `0x`. */
const toNumber = (text: string) => (text.startsWith('-') ? -Number(text.slice(1)) : Number(text));

function literalText(literal: Literal): string {
  switch (literal.kind) {
    case 'number': {
      const number = toNumber(literal.value);
      const exact = INTEGER.test(literal.value) && Number.isSafeInteger(number);
      return exact || number === 0 ? literal.value : String(number);
    }
    case 'string':
      return stringLiteral(literal.value);
    case 'boolean':
      return String(literal.value);
    default:
      return literal.kind;
  }
}

/** An integer that a `number` would round becomes a `bigint`. */
export function constantValue(model: Model, { type, value }: Pick<Constant, 'type' | 'value'>): string {
  if (value.kind !== 'number' || !INTEGER.test(value.value)) return literalText(value);
  const declared = followTypedefs(model, type);
  const typeName = declared.kind === 'builtin' ? declared.name : '';
  const needsBigInt = !/float|double/.test(typeName) && !Number.isSafeInteger(toNumber(value.value));
  return needsBigInt || typeName === 'bigint' || (model.bigint && typeName.endsWith('long long'))
    ? `${value.value}n`
    : literalText(value);
}
