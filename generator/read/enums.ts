import type { EnumValue } from '../model/syntax.js';
import { docBefore } from './comments.js';
import { declaredName } from './from-webidl2.js';
import type { Scope } from './scope.js';
import { isWord, unexpected } from './token.js';
import type { TokenStream } from './token-stream.js';

/** Web IDL's `{ "a", "b" }` or OMG's `{ A, B }`, whose names are also constants of the scope. */
export function parseEnumValues(stream: TokenStream, scope: Scope): EnumValue[] {
  const values: EnumValue[] = [];
  stream.expect('{');
  do {
    if (values.length > 0 && stream.probe('}')) break;
    const token = stream.peek();
    if (token.type !== 'string' && !isWord(token)) throw unexpected(token, 'expected a value of the enum');
    stream.position++;
    const value = token.type === 'string' ? token.value.slice(1, -1) : declaredName(token);
    if (token.type !== 'string') scope.declare(value).value = value;
    values.push({ value, doc: docBefore(token) });
  } while (stream.consume(','));
  if (!stream.consume('}')) throw unexpected(stream.peek(), "expected ',' or '}'");
  return values;
}
