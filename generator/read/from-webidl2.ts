// Turns webidl2's nodes into the model's. Names of types stay as written until the scopes are flattened.
import * as webidl2 from 'webidl2/productions';
import { NONE } from '../model/none.js';
import type {
  Argument,
  ExtendedAttribute,
  GenericTypeName,
  IdlType,
  Item,
  Literal,
} from '../model/syntax.js';
import { fixedTypes } from './builtins.js';
import { docBefore } from './comments.js';
import { numberOf } from './expression.js';
import { DEEPEST_NESTING, tooDeep } from './limits.js';
import { isIdentifier, unescapeName } from './names.js';
import type { TokenStream } from './token-stream.js';
import { locate, SyntaxProblem, unexpected, type Token } from './token.js';

/** What stands before a definition or a member. */
export type Preamble = Pick<Item, 'doc' | 'extendedAttributes'>;

export function itemAt(token: Token, { doc, extendedAttributes }: Preamble): Item {
  return { location: locate(token), doc, extendedAttributes, patches: NONE };
}

export function declaredName(token: Token): string {
  if (token.value.includes('::'))
    throw new SyntaxProblem(`the new name '${token.value}' cannot have a scope`, token);
  return unescapeName(token.value);
}

/** A number keeps its spelling where JavaScript and Web IDL share it. */
export function numberText(token: Token): string {
  const isShared = /^-?(?:0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)$/;
  return isShared.test(token.value) ? token.value : String(numberOf(token));
}

export function toLiteral({ expression: [token] }: webidl2.Default): Literal {
  if (token.type === 'string') return { kind: 'string', value: token.value.slice(1, -1) };
  if (token.type !== 'inline') return { kind: 'number', value: numberText(token) };
  if (token.value === 'true' || token.value === 'false')
    return { kind: 'boolean', value: token.value === 'true' };
  if (token.value === 'null') return { kind: token.written === undefined ? 'null' : 'undefined' };
  if (token.value === '[') return { kind: 'emptySequence' };
  return token.value === '{' ? { kind: 'emptyDictionary' } : { kind: 'number', value: token.value };
}

function toValue(tokens: readonly Token[]): { texts: string[]; quoted: boolean } {
  const texts = tokens.map((token) => {
    if (token.type === 'string') return token.value.slice(1, -1);
    return token.type === 'integer' || token.type === 'decimal'
      ? numberText(token)
      : unescapeName(token.value);
  });
  const isText = (token: Token, index: number): boolean =>
    token.type === 'string' || (token.type === 'identifier' && !isIdentifier(texts[index]));
  return { texts, quoted: tokens.some(isText) };
}

function toExtendedAttribute(node: webidl2.SimpleExtendedAttribute): ExtendedAttribute {
  const name = declaredName(node.tokens.name);
  const { assign, asterisk, secondaryName, open } = node.params.tokens;
  const single = asterisk ?? secondaryName;
  if (!assign && !open) return { name };
  const call = open && (single || !assign) && { arguments: toArguments(node.arguments) };
  if (!assign) return { name, ...call };
  const { texts, quoted } = toValue(single ? [single] : node.params.list.map(({ tokens }) => tokens.value));
  const attribute = { name, value: single ? texts[0] : texts };
  return quoted || call ? { ...attribute, ...(quoted && { quoted }), ...call } : attribute;
}

function toExtendedAttributes(list: webidl2.ExtendedAttributes): readonly ExtendedAttribute[] {
  return list.length === 0 ? NONE : Array.from(list, toExtendedAttribute);
}

export function parseExtendedAttributes(stream: TokenStream): readonly ExtendedAttribute[] {
  return stream.probe('[') ? toExtendedAttributes(webidl2.ExtendedAttributes.parse(stream)) : NONE;
}

export function parsePreamble(stream: TokenStream): Preamble {
  const first = stream.peek();
  const extendedAttributes = parseExtendedAttributes(stream);
  const doc = docBefore(first) || (first === stream.peek() ? '' : docBefore(stream.peek(), true));
  return { doc, extendedAttributes };
}

/** `any` holds null already, and a promise is never null. */
export function asNullable(type: IdlType): IdlType {
  const stays =
    type.kind === 'builtin' ? type.name === 'any' : type.kind === 'generic' && type.name === 'Promise';
  return stays ? type : { ...type, nullable: true };
}

/** Applies the `?` and `[]` after a type's last token, or after a declarator's name. */
export function withSuffixes(type: IdlType, token: Token, depth = 0): IdlType {
  if (!token.suffixes) return type;
  if (depth + token.suffixes.length > DEEPEST_NESTING) throw new SyntaxProblem(tooDeep('a type is'), token);
  return token.suffixes.reduce((inner: IdlType, suffix): IdlType => {
    if (suffix === '?') return asNullable(inner);
    const parameters = [{ ...inner, extendedAttributes: [] }];
    return {
      kind: 'generic',
      name: 'sequence',
      parameters,
      nullable: false,
      extendedAttributes: inner.extendedAttributes,
    };
  }, type);
}

export function namedType(token: Token): IdlType {
  return {
    kind: 'named',
    name: token.value,
    location: locate(token),
    nullable: false,
    extendedAttributes: [],
  };
}

export function toType(node: webidl2.Type, depth = 0): IdlType {
  const { prefix, base, postfix, close } = node.tokens;
  const last = close ?? postfix ?? base;
  if (!last) throw new Error('webidl2 gave a type without tokens');
  const nullable = node.tokens.nullable !== undefined;
  const extendedAttributes = toExtendedAttributes(node.extAttrs);
  const innerDepth = depth + 1 + (last.suffixes?.length ?? 0);
  const inner = close ? node.subtype.map((subtype) => toType(subtype, innerDepth)) : NONE;

  let type: IdlType;
  if (!base) {
    type = { kind: 'union', members: inner, nullable, extendedAttributes };
  } else if (close) {
    type = {
      kind: 'generic',
      name: base.value as GenericTypeName,
      parameters: inner,
      nullable,
      extendedAttributes,
    };
  } else {
    const written = (prefix ? `${prefix.value} ` : '') + base.value + (postfix ? ` ${postfix.value}` : '');
    const name = fixedTypes.get(written);
    if (!name && postfix) throw new SyntaxProblem(`'${written}' is not a type`, base);
    type = name
      ? { kind: 'builtin', name, nullable, extendedAttributes }
      : { kind: 'named', name: written, location: locate(base), nullable, extendedAttributes };
  }
  return withSuffixes(type, last, depth);
}

export function parseType(stream: TokenStream): IdlType {
  const extendedAttributes = parseExtendedAttributes(stream);
  const node = webidl2.Type.parse(stream);
  if (!node) throw unexpected(stream.peek(), 'expected a type');
  return { ...toType(node), extendedAttributes };
}

function firstToken({ extAttrs, tokens, idlType }: webidl2.Argument): Token | undefined {
  return (
    extAttrs.tokens.open ??
    tokens.optional ??
    idlType.tokens.prefix ??
    idlType.tokens.base ??
    idlType.tokens.open
  );
}

function toArgument(node: webidl2.Argument): Argument {
  const { tokens } = node;
  const name = declaredName(tokens.name);
  const type = withSuffixes(toType(node.idlType), tokens.name);
  const optional = tokens.optional !== undefined;
  const variadic = tokens.variadic !== undefined;
  const doc = docBefore(firstToken(node) ?? tokens.name, true);
  const item = itemAt(tokens.name, { doc, extendedAttributes: toExtendedAttributes(node.extAttrs) });
  return node.default
    ? { name, type, optional, variadic, default: toLiteral(node.default), ...item }
    : { name, type, optional, variadic, ...item };
}

export function toArguments(nodes: readonly webidl2.Argument[]): readonly Argument[] {
  return nodes.length === 0 ? NONE : nodes.map(toArgument);
}

export function parseArguments(stream: TokenStream): readonly Argument[] {
  stream.expect('(');
  const nodes = webidl2.argument_list(stream);
  if (!stream.consume(')')) stream.error('Unterminated operation');
  return toArguments(nodes);
}
