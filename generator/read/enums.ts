// The lists of names: enums and OMG's bitmasks.
import { builtin } from '../model/builtin.js';
import { findExtendedAttribute } from '../model/lookup.js';
import { NONE } from '../model/none.js';
import type { Constant, EnumValue, IdlType, Item } from '../model/syntax.js';
import { docAfter, docBefore } from './comments.js';
import { parseExpression } from './constants.js';
import { declaredName, itemAt, namedType } from './from-webidl2.js';
import type { Scope } from './scope.js';
import { isWord, SyntaxProblem, type Token, unexpected } from './token.js';
import type { TokenStream } from './token-stream.js';

/** `{ a, b }`. What some compilers write as `a = 1` is read as `@value(1) a`. */
function parseItems(
  stream: TokenStream,
  scope: Scope,
  what: string,
  each: (token: Token, item: Item) => void,
): void {
  stream.expect('{');
  let count = 0;
  do {
    if (count++ > 0 && stream.probe('}')) break;
    const [start, token] = [stream.position, stream.peek()];
    if (token.type !== 'string' && !isWord(token)) throw unexpected(token, `expected a value of the ${what}`);
    stream.position++;
    const given = isWord(token) && stream.consume('=') && parseExpression(stream, scope);
    const extendedAttributes = given ? [{ name: 'value', value: String(given.value) }] : NONE;
    const after = stream.peek(Number(stream.probe(',')));
    const doc = docBefore(token, stream.docCommentsOnly) || docAfter(after.trivia);
    each(token, stream.annotate(itemAt(token, { doc, extendedAttributes }), start));
  } while (stream.consume(','));
  if (!stream.consume('}')) throw unexpected(stream.peek(), "expected ',' or '}'");
}

/** The whole number that an annotation gives, if the item has it. */
function integerOf(item: Item, name: string, least: number, most: number): number | undefined {
  const annotation = findExtendedAttribute(item, name);
  if (!annotation) return undefined;
  const text = annotation.quoted ? '' : String(annotation.value);
  const number = text.startsWith('-') ? -Number(text.slice(1)) : Number(text || NaN);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new SyntaxProblem(`@${name} must be a whole number from ${least} to ${most}`, item.location);
}

/** Web IDL's `{ "a", "b" }` or OMG's `{ A, B }`, whose names are constants of both scopes. */
export function parseEnumValues(stream: TokenStream, outer: Scope, own: () => Scope): EnumValue[] {
  const values: EnumValue[] = [];
  parseItems(stream, outer, 'enum', (token, item) => {
    const value = token.type === 'string' ? token.value.slice(1, -1) : declaredName(token);
    if (token.type !== 'string') for (const scope of [outer, own()]) scope.declare(value).value = value;
    const ordinal = integerOf(item, 'value', -(2 ** 31), 2 ** 32 - 1);
    const extendedAttributes = item.extendedAttributes.map((each) =>
      each.name === 'value' ? { ...each, value: String(ordinal) } : each,
    );
    values.push({ value, doc: item.doc, ...(extendedAttributes.length > 0 && { extendedAttributes }) });
  });
  return values;
}

/** The smallest unsigned integer with that many bits. */
export function integerWith(bits: number): IdlType {
  return builtin(
    bits <= 8 ? 'octet' : bits <= 16 ? 'unsigned short' : bits <= 32 ? 'unsigned long' : 'unsigned long long',
  );
}

/** A bitmask is an integer, and each flag a constant of both scopes. */
export function parseBitmask(stream: TokenStream, name: Token, item: Item, outer: Scope, own: Scope) {
  const bits = integerOf(item, 'bit_bound', 1, 64) ?? 32;
  const flags: Constant[] = [];
  let position = -1;
  parseItems(stream, outer, 'bitmask', (token, flag) => {
    if (!isWord(token) || findExtendedAttribute(flag, 'value'))
      throw new SyntaxProblem('a flag is a name, which may have a @position', token);
    position = integerOf(flag, 'position', 0, bits - 1) ?? position + 1;
    if (position >= bits)
      throw new SyntaxProblem(`the bitmask has only ${bits} bits`, token, 'raise its @bit_bound');
    const [flagName, value] = [declaredName(token), 1n << BigInt(position)];
    for (const scope of [outer, own]) scope.declare(flagName).value = value;
    flags.push({
      kind: 'constant',
      name: flagName,
      type: namedType(name),
      value: { kind: 'number', value: String(value) },
      ...flag,
    });
  });
  return { type: integerWith(bits), flags };
}
