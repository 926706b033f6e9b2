import { carriers } from '../carriers.js';
import { typeKeywords } from '../names.js';
import type { Token } from '../token.js';

/** Two-word types that Web IDL lacks, and its nearest. */
const respellings = new Map([
  ['long double', ['double']],
  ['long int', ['long']],
  ['short int', ['short']],
  ['unsigned byte', ['octet']],
  ['unsigned char', ['octet']],
  ['unsigned int', ['unsigned', 'long']],
]);

/** Keywords that older IDL may use as plain names. */
const LATER_GENERICS = new Set(['Promise', 'record', 'FrozenArray', 'ObservableArray', 'async_sequence']);
const AFTER_NAME = new Set([';', ',', ')', '(', '=']);
const LONGEST_BOUND = 32;

/** The index of the `closer` of a size or bound that starts at `start`, or -1. */
function endOfBound(tokens: readonly Token[], start: number, closer: string): number {
  let depth = 0;
  for (let index = start; index < Math.min(tokens.length, start + LONGEST_BOUND); index++) {
    const { value } = tokens[index];
    if (value === closer && depth === 0) return index;
    if (value === '(') depth++;
    else if (value === ')') depth--;
    else if (value === ';' || value === ',' || value === '[') break;
  }
  return -1;
}

const inlineAt =
  (token: Token) =>
  (value: string): Token => ({
    ...token,
    type: value === carriers.mapKey || value === 'key' ? 'identifier' : 'inline',
    value,
  });

/**
 * Respells types, and drops the bounds of `string<8>` and `sequence<T, 8>`. `map<K, V>` becomes
 * `record<DOMString, [MapKey(K key)] V>`, as `convert` prints it.
 */
export function lowerTypeNames(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  // The generic types, and the square brackets, that are open.
  const generics: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { value } = token;
    const next = tokens[index + 1]?.value;

    if (value === '<') generics.push(tokens[index - 1]?.value);
    else if (value === '[') generics.push(value);
    else if (value === '>' || value === ']') generics.pop();
    else if (value === ';') generics.length = 0;

    const mayBeRespelled = value === 'long' || value === 'short' || value === 'unsigned';
    const respelled = mayBeRespelled ? respellings.get(`${value} ${next}`) : undefined;
    if (respelled && (value === 'unsigned' || !AFTER_NAME.has(tokens[index + 2].value))) {
      output.push(...respelled.map(inlineAt(token)));
      index++;
    } else if (value === ',' && generics.at(-1) === 'map') {
      output.push(...['key', ')', ']'].map(inlineAt(token)));
      generics[generics.length - 1] = 'sequence';
    } else if (value === '<' && tokens[index - 1]?.value === 'record' && isNamedKey(tokens, index + 1)) {
      output.push(token, { ...inlineAt(tokens[++index])('DOMString'), written: next });
    } else if (
      value === ',' &&
      generics.at(-1) === 'sequence' &&
      endOfBound(tokens, index + 1, '>') > index + 1
    ) {
      index = endOfBound(tokens, index + 1, '>') - 1;
    } else if (next !== '<') {
      output.push(LATER_GENERICS.has(value) ? { ...token, type: 'identifier' } : token);
    } else if (value === 'string' || value === 'wstring' || value === 'fixed') {
      output.push(token);
      const comma = value === 'fixed' ? endOfBound(tokens, index + 2, ',') : -1;
      index = Math.max(index, endOfBound(tokens, Math.max(index + 1, comma) + 1, '>'));
    } else if (value === 'MozMap' || value === 'map') {
      const key = value === 'map' ? ['[', carriers.mapKey, '('] : [];
      output.push(...['record', '<', 'DOMString', ',', ...key].map(inlineAt(token)));
      generics.push(value);
      index++;
    } else {
      output.push(value === 'legacyiterable' ? inlineAt(token)('iterable') : token);
    }
  }
  return output;
}

/** webidl2 takes only its own string keywords as a record's key. */
const isNamedKey = (tokens: readonly Token[], index: number) =>
  tokens[index].type === 'identifier' && tokens[index + 1].value === ',';

function endsTypeOrName({ type, value }: Token): boolean {
  return (
    (type === 'identifier' && value !== 'in') || value === ')' || value === '>' || typeKeywords.has(value)
  );
}

/** The index after the `[]`, `[4]` or declarator's `[SIZE]` at `start`, or -1. */
function afterArraySuffix(tokens: readonly Token[], start: number): number {
  const end = tokens[start].value === '[' ? endOfBound(tokens, start + 1, ']') : -1;
  if (end < 0) return -1;
  const isSize = end === start + 1 || tokens[start + 1].type === 'integer';
  return isSize || /^[;,[]$/.test(tokens[end + 1].value) ? end + 1 : -1;
}

/** Moves `[]` and `?` onto the token before them. webidl2 would also refuse `any?`, which drafts allowed. */
export function liftTypeSuffixes(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index++];
    const next = tokens[index]?.value;
    if ((next !== '?' && next !== '[') || !endsTypeOrName(token)) {
      output.push(token);
      continue;
    }
    const suffixes: ('[]' | '?')[] = [];
    for (;;) {
      const isNullable = tokens[index].value === '?' && suffixes.at(-1) !== '?';
      const after = isNullable ? index + 1 : afterArraySuffix(tokens, index);
      if (after < 0) break;
      suffixes.push(isNullable ? '?' : '[]');
      index = after;
    }
    output.push(suffixes.length > 0 ? { ...token, suffixes } : token);
  }
  return output;
}
