// Turns webidl2's nodes into the model's. Names of types stay as written until the scopes are flattened.
import * as webidl2 from 'webidl2/productions';
import { findExtendedAttribute } from '../model/lookup.js';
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
import { carriers, liftDefault } from './carriers.js';
import { docBefore } from './comments.js';
import { numberOf } from './expression.js';
import { DEEPEST_NESTING, tooDeep } from './limits.js';
import { argumentKeywords, isIdentifier, unescapeName } from './names.js';
import { locate, SyntaxProblem, unexpected, type Token } from './token.js';
import type { TokenStream } from './token-stream.js';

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
  const call = open && (single || !assign) && { arguments: toArguments(node.arguments).map(liftDefault) };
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
  const doc =
    docBefore(first, stream.docCommentsOnly) ||
    (first === stream.peek() ? '' : docBefore(stream.peek(), true));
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

function keyAndValue(value: IdlType): IdlType[] {
  const carrier = findExtendedAttribute(value, carriers.mapKey)!;
  const extendedAttributes = value.extendedAttributes.filter((each) => each !== carrier);
  return [carrier.arguments![0].type, { ...value, extendedAttributes }];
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
  } else if (
    close &&
    base.value === 'record' &&
    findExtendedAttribute(inner[1], carriers.mapKey)?.arguments?.length
  ) {
    type = { kind: 'generic', name: 'map', parameters: keyAndValue(inner[1]), nullable, extendedAttributes };
  } else if (close) {
    type = {
      kind: 'generic',
      name: base.value as GenericTypeName,
      parameters: inner,
      nullable,
      extendedAttributes,
    };
  } else {
    const written =
      (prefix ? `${prefix.value} ` : '') +
      (base.written ?? base.value) +
      (postfix ? ` ${postfix.value}` : '');
    const name = fixedTypes.get(written);
    if (!name && postfix) throw new SyntaxProblem(`'${written}' is not a type`, base);
    type = name
      ? { kind: 'builtin', name, nullable, extendedAttributes }
      : { kind: 'named', name: written, location: locate(base), nullable, extendedAttributes };
  }
  return withSuffixes(type, last, depth);
}

/** A type of words alone. Most are such, and webidl2's nodes would take a tenth of a run to make for them. */
function parsePlainType(
  stream: TokenStream,
  extendedAttributes: readonly ExtendedAttribute[],
): IdlType | undefined {
  const length = stream.probe('unsigned') || stream.probe('unrestricted') ? 2 : 1;
  const [first, last] = [stream.peek(), stream.peek(length - 1)];
  const written = length === 1 ? first.value : `${first.value} ${last.value}`;
  const name = fixedTypes.get(written);
  const isWhole = !/^(?:[<?]|long)$/.test(stream.peek(length).value);
  if (!isWhole || !(name ?? first.type === 'identifier')) return undefined;
  stream.position += length;
  const type: IdlType = name
    ? { kind: 'builtin', name, nullable: false, extendedAttributes }
    : { kind: 'named', name: written, location: locate(first), nullable: false, extendedAttributes };
  return withSuffixes(type, last);
}

/** The type that comes next, if one does. A result is `bare`: it cannot have extended attributes. */
export function tryType(stream: TokenStream, bare = false): IdlType | undefined {
  const extendedAttributes = bare ? NONE : parseExtendedAttributes(stream);
  const plain = parsePlainType(stream, extendedAttributes);
  if (plain) return plain;
  const node = webidl2.Type.parse(stream);
  return node && { ...toType(node), extendedAttributes };
}

export function parseType(stream: TokenStream): IdlType {
  const type = tryType(stream);
  if (!type) throw unexpected(stream.peek(), 'expected a type');
  return type;
}

export function parseDefault(stream: TokenStream): Literal | undefined {
  return stream.probe('=') ? toLiteral(webidl2.Default.parse(stream)!) : undefined;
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
  const direction = firstToken(node)?.direction;
  if (direction) throw new SyntaxProblem(`only an operation's argument can be '${direction}'`, tokens.name);
  return node.default
    ? { name, type, optional, variadic, default: toLiteral(node.default), ...item }
    : { name, type, optional, variadic, ...item };
}

export function toArguments(nodes: readonly webidl2.Argument[]): readonly Argument[] {
  return nodes.length === 0 ? NONE : nodes.map(toArgument);
}

function tryArgument(stream: TokenStream): Argument | undefined {
  const start = stream.position;
  const doc = docBefore(stream.peek(), true);
  const extendedAttributes = parseExtendedAttributes(stream);
  const optional = stream.consume('optional') !== undefined;
  const direction = stream.source[start].direction ?? stream.peek(-1).direction ?? stream.peek().direction;
  const written = tryType(stream);
  const variadic = written !== undefined && !optional && stream.consume('...') !== undefined;
  const token = written && (stream.consumeKind('identifier') ?? stream.consume(...argumentKeywords));
  if (!written || !token) return void stream.unconsume(start);
  const name = declaredName(token);
  const type = withSuffixes(written, token);
  const value = optional ? parseDefault(stream) : undefined;
  const item = itemAt(token, { doc, extendedAttributes });
  const argument = value
    ? { name, type, optional, variadic, default: value, ...item }
    : { name, type, optional, variadic, ...item };
  return stream.annotate(direction ? { ...argument, direction } : argument, start);
}

export function parseArguments(stream: TokenStream): readonly Argument[] {
  stream.expect('(');
  if (stream.consume(')')) return NONE;
  const list: Argument[] = [];
  do {
    list.push(
      tryArgument(stream) ??
        stream.error(list.length > 0 ? 'Trailing comma in arguments' : 'Unterminated operation'),
    );
  } while (stream.consume(','));
  if (!stream.consume(')')) stream.error('Unterminated operation');
  return list;
}
