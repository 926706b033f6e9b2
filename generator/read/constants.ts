// `const Type NAME = expression;` in any dialect.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Constant, IdlType, Literal } from '../model/syntax.js';
import { fallbackTypes } from './builtins.js';
import { evaluate, type Value } from './expression.js';
import { declaredName, itemAt, numberText, parseType, type Preamble } from './from-webidl2.js';
import { DEEPEST_NESTING } from './limits.js';
import { lastSegment } from './names.js';
import type { Scope } from './scope.js';
import { locate, SyntaxProblem, type Token } from './token.js';
import type { TokenStream } from './token-stream.js';

const integerBits = new Map([
  ['byte', 8n],
  ['octet', 8n],
  ['short', 16n],
  ['long', 32n],
  ['long long', 64n],
]);

/** The built-in type behind any typedefs that have been read so far. */
function builtinNameOf(type: IdlType, scope: Scope, depth = 0): string | undefined {
  if (type.kind === 'builtin') return type.name;
  if (type.kind !== 'named' || depth > DEEPEST_NESTING) return undefined;
  const entry = scope.find(type.name);
  if (!entry) return fallbackTypes.get(type.name);
  return entry.definition?.kind === 'typedef'
    ? builtinNameOf(entry.definition.type, entry.scope, depth + 1)
    : undefined;
}

function rangeOf(typeName: string): { least: bigint; most: bigint } | undefined {
  const bits = integerBits.get(typeName.replace('unsigned ', ''));
  if (bits === undefined) return undefined;
  if (/^(?:unsigned|octet)/.test(typeName)) return { least: 0n, most: (1n << bits) - 1n };
  return { least: -(1n << (bits - 1n)), most: (1n << (bits - 1n)) - 1n };
}

function isOfKind(value: Value, typeName: string): boolean {
  if (typeName === 'boolean') return typeof value === 'boolean';
  if (typeName.endsWith('String')) return typeof value === 'string';
  if (/float|double/.test(typeName)) return typeof value === 'bigint' || typeof value === 'number';
  if (typeName !== 'bigint' && !rangeOf(typeName)) return true;
  return typeof value === 'bigint' || Number.isInteger(value);
}

function literalOf(value: Value, tokens: readonly Token[]): Literal {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'string') return { kind: 'string', value };
  if (typeof value === 'boolean') return { kind: 'boolean', value };
  const sign = tokens[0].value === '-' ? '-' : '';
  const number = tokens[sign.length];
  const isPlain =
    tokens.length === sign.length + 1 && (number.type === 'integer' || number.type === 'decimal');
  return { kind: 'number', value: isPlain ? sign + numberText(number) : String(value) };
}

/** Parses what follows `const`, and declares the value in `scope` for later expressions. */
export function parseConstant(
  stream: TokenStream,
  preamble: Preamble,
  scope: Scope,
  reporter: Reporter,
): Constant {
  const type = parseType(stream);
  const nameToken = stream.expectName('the constant');
  const name = declaredName(nameToken);
  stream.expect('=');

  const typeName = builtinNameOf(type, scope) ?? '';
  const range = rangeOf(typeName);
  const valueOf = (used: Token): Value => {
    const value = scope.find(used.value, (entry) => entry.value !== undefined)?.value;
    if (value !== undefined) return value;
    const hint = didYouMean(lastSegment(used.value), scope.valueNames());
    throw new SyntaxProblem(`'${used.value}' is not a constant that is defined above`, used, hint);
  };
  const unsignedMaximum = range?.least === 0n ? range.most : undefined;
  const { value: result, end } = evaluate(stream.source, stream.position, { valueOf, unsignedMaximum });
  const value = typeName === 'boolean' && (result === 0n || result === 1n) ? result === 1n : result;
  const tokens = stream.source.slice(stream.position, end);
  stream.position = end;
  stream.expect(';');

  scope.declare(name).value = value;
  if (value === null ? !type.nullable && typeName !== 'any' && typeName !== '' : !isOfKind(value, typeName)) {
    reporter.error(`the value of '${name}' is not of its type, ${typeName}`, locate(tokens[0]));
  } else if (range && typeof value === 'bigint' && (value < range.least || value > range.most)) {
    reporter.warning(
      `the value of '${name}', ${value}, is outside the range of ${typeName}`,
      locate(tokens[0]),
    );
  }
  return { kind: 'constant', name, type, value: literalOf(value, tokens), ...itemAt(nameToken, preamble) };
}
