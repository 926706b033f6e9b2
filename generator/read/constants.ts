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

/** The built-in type behind any typedefs that have been read so far, or else `fixed` or `enum`. */
export function builtinNameOf(type: IdlType, scope: Scope, depth = 0): string | undefined {
  if ((type.kind !== 'named' && type.kind !== 'builtin') || depth > DEEPEST_NESTING) return undefined;
  const entry = type.kind === 'named' ? scope.find(type.name) : scope.redefinitionOf(type.name);
  if (!entry)
    return type.kind === 'builtin' || type.name === 'fixed' ? type.name : fallbackTypes.get(type.name);
  if (entry.definition?.kind === 'enum') return 'enum';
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

export function isOfKind(value: Value, typeName: string): boolean {
  if (typeName === 'boolean') return typeof value === 'boolean';
  if (typeName.endsWith('String') || typeName === 'fixed') return typeof value === 'string';
  if (/float|double/.test(typeName)) return typeof value === 'bigint' || typeof value === 'number';
  if (typeName !== 'bigint' && !rangeOf(typeName)) return true;
  return typeof value === 'bigint' || Number.isInteger(value);
}

export function literalOf(value: Value, tokens: readonly Token[]): Literal {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'string') return { kind: 'string', value };
  if (typeof value === 'boolean') return { kind: 'boolean', value };
  const sign = tokens[0].value === '-' ? '-' : '';
  const number = tokens[sign.length];
  const isPlain =
    tokens.length === sign.length + 1 && (number.type === 'integer' || number.type === 'decimal');
  return { kind: 'number', value: isPlain ? sign + numberText(number) : String(value) };
}

/** The value of the expression at `start`, for a constant of the type that `builtinNameOf` gave. */
export function evaluateIn(scope: Scope, tokens: readonly Token[], start: number, typeName = '') {
  const range = rangeOf(typeName);
  const valueOf = (used: Token): Value => {
    const value = scope.find(used.value, (entry) => entry.value !== undefined)?.value;
    if (value !== undefined) return value;
    const hint = didYouMean(lastSegment(used.value), scope.valueNames());
    throw new SyntaxProblem(`'${used.value}' is not a constant that is defined above`, used, hint);
  };
  const unsignedMaximum = range?.least === 0n ? range.most : undefined;
  const { value, end } = evaluate(tokens, start, { valueOf, unsignedMaximum, fixed: typeName === 'fixed' });
  return { value: typeName === 'boolean' && (value === 0n || value === 1n) ? value === 1n : value, end };
}

export function parseExpression(stream: TokenStream, scope: Scope, typeName?: string) {
  const { value, end } = evaluateIn(scope, stream.source, stream.position, typeName);
  const tokens = stream.source.slice(stream.position, end);
  stream.position = end;
  return { value, literal: literalOf(value, tokens), location: locate(tokens[0]) };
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
  const { value, literal, location } = parseExpression(stream, scope, typeName);
  stream.expect(';');

  scope.declare(name).value = value;
  if (
    value === null ? !type.nullable && !['any', 'enum', ''].includes(typeName) : !isOfKind(value, typeName)
  ) {
    reporter.error(`the value of '${name}' is not of its type, ${typeName}`, location);
  } else if (range && typeof value === 'bigint' && (value < range.least || value > range.most)) {
    reporter.warning(`the value of '${name}', ${value}, is outside the range of ${typeName}`, location);
  }
  return { kind: 'constant', name, type, value: literal, ...itemAt(nameToken, preamble) };
}
