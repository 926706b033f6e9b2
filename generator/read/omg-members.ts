// The members that only OMG's unions, bitsets and annotations have.
import { builtin } from '../model/builtin.js';
import { extendedAttributeValue } from '../model/lookup.js';
import type { Field, IdlType, Member } from '../model/syntax.js';
import { builtinNameOf, evaluateIn, parseExpression } from './constants.js';
import { integerWith } from './enums.js';
import { declaredName, itemAt, parseType, type Preamble, withSuffixes } from './from-webidl2.js';
import { endsStatement } from './members.js';
import { lastSegment, unescapeName } from './names.js';
import type { Scope } from './scope.js';
import { isWord, refuse, SyntaxProblem, type Token, unexpected } from './token.js';
import type { TokenStream } from './token-stream.js';

export function fieldOf(name: Token, type: IdlType, preamble: Preamble, required = true): Field {
  return {
    kind: 'field',
    name: declaredName(name),
    type: withSuffixes(type, name),
    required,
    ...itemAt(name, preamble),
  };
}

/** `case` and `default` are no keywords of Web IDL, so the colon must be seen too. */
export function atCase(stream: TokenStream): boolean {
  if (stream.peek().value !== 'case')
    return stream.peek().value === 'default' && stream.peek(1).value === ':';
  let ahead = 1;
  while (!endsStatement(stream.peek(ahead)) && stream.peek(ahead).value !== ':') ahead++;
  return stream.peek(ahead).value === ':';
}

/** A sheet's piece of a union comes without `discriminator` or scope, so there a name is an enum's value. */
export function parseCases(stream: TokenStream, scope: Scope, discriminator?: IdlType): Field['cases'] {
  if (!atCase(stream)) throw unexpected(stream.peek(), "expected 'case VALUE:' or 'default:'");
  const cases: NonNullable<Field['cases']>[number][] = [];
  while (atCase(stream)) {
    if (stream.consumeWord('default', 'case')!.value === 'default') {
      cases.push('default');
    } else if (
      !discriminator &&
      stream.peek().type === 'identifier' &&
      !/^(?:TRUE|FALSE)$/.test(stream.peek().value)
    ) {
      cases.push({
        kind: 'string',
        value: unescapeName(lastSegment(stream.source[stream.position++].value)),
      });
    } else {
      const { value, literal } = parseExpression(
        stream,
        scope,
        discriminator && builtinNameOf(discriminator, scope),
      );
      cases.push(typeof value === 'bigint' ? { kind: 'number', value: String(value) } : literal);
    }
    stream.expect(':');
  }
  return cases;
}

/** `bitfield<3, short> a, b;`. Padding has no name, and is a field named `''` until `placeBitfields`. */
export function parseBitfields(stream: TokenStream, scope: Scope, preamble: Preamble): Field[] {
  const keyword = stream.consumeWord('bitfield');
  if (!keyword) throw unexpected(stream.peek(), "expected 'bitfield'");
  stream.expect('<');
  // The closing `>` would be read as an operator.
  const start = stream.position;
  while (!/^[,>]$/.test(stream.peek().value) && !endsStatement(stream.peek())) stream.position++;
  const stop = refuse({ ...stream.peek(), value: '' }, 'expected the number of bits');
  const { value, end } = evaluateIn(scope, [...stream.source.slice(start, stream.position), stop], 0);
  if (typeof value !== 'bigint' || value < 1n || value > 64n || start + end < stream.position)
    throw new SyntaxProblem('a bitfield has 1 to 64 bits', stream.source[start]);
  const type = stream.consume(',')
    ? parseType(stream)
    : value === 1n
      ? builtin('boolean')
      : integerWith(Number(value));
  stream.expect('>');

  const names: Token[] = [];
  for (; isWord(stream.peek()); stream.consume(',')) names.push(stream.source[stream.position++]);
  stream.expect(';');
  const extendedAttributes = [...preamble.extendedAttributes, { name: 'BitField', value: String(value) }];
  return (names.length > 0 ? names : [{ ...keyword, value: '' }]).map((name) =>
    fieldOf(name, type, { ...preamble, extendedAttributes }),
  );
}

export function placeBitfields(fields: readonly Member[]): Member[] {
  let next = 0;
  return fields.flatMap((field) => {
    const offset = { name: 'BitOffset', value: String(next) };
    next += Number(extendedAttributeValue(field, 'BitField'));
    return 'name' in field && field.name === ''
      ? []
      : { ...field, extendedAttributes: [...field.extendedAttributes, offset] };
  });
}

/** `long size default 1;` in the declaration of an annotation. */
export function parseAnnotationMember(stream: TokenStream, scope: Scope, preamble: Preamble): Field {
  const type = parseType(stream);
  if (!isWord(stream.peek())) throw unexpected(stream.peek(), 'expected the name of the member');
  const name = stream.source[stream.position++];
  const value =
    stream.consumeWord('default') && parseExpression(stream, scope, builtinNameOf(type, scope)).literal;
  stream.expect(';');
  return { ...fieldOf(name, type, preamble, !value), ...(value && { default: value }) };
}
