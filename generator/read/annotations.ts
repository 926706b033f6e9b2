// Makes extended attributes of OMG's annotations, and lets the standard ones take effect.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { builtin } from '../model/builtin.js';
import { NONE } from '../model/none.js';
import type { ExtendedAttribute, Field, Item, Literal } from '../model/syntax.js';
import { carrierArgument } from './carriers.js';
import { builtinNameOf, evaluateIn, isOfKind, literalOf } from './constants.js';
import type { Value } from './expression.js';
import { isIdentifier, unescapeName } from './names.js';
import type { Scope } from './scope.js';
import { type Annotation, isWord, locate, refuse, SyntaxProblem, textOf, type Token } from './token.js';

interface Parameter {
  readonly name: string;
  readonly literal: Literal;
  /** Absent where it is no expression of known constants, as in `@autoid(HASH)`. The literal is then its text. */
  readonly value?: Value;
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(/^[({]$/.test(token.value)) - Number(/^[)}]$/.test(token.value));
    if (token.value === ',' && depth === 0) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function parameterOf(tokens: readonly Token[], scope: Scope, typeName?: string): Parameter {
  const isNamed =
    tokens.length > 2 && isWord(tokens[0]) && tokens[1].value === '=' && !tokens[0].value.includes(':');
  const name = isNamed ? unescapeName(tokens[0].value) : 'value';
  const expression = tokens.slice(isNamed ? 2 : 0);
  try {
    const stop = refuse({ ...tokens[0], value: '' }, 'the value is not complete');
    const { value, end } = evaluateIn(scope, [...expression, stop], 0, typeName);
    if (end === expression.length) return { name, value, literal: literalOf(value, expression) };
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem)) throw problem;
  }
  return { name, literal: { kind: 'string', value: textOf(expression) } };
}

/** One parameter is the attribute's value, if Web IDL can spell that. Otherwise each is an argument's default. */
function attributeOf(token: Token, parameters: readonly Parameter[]): ExtendedAttribute {
  const name = unescapeName(token.value);
  const [first] = parameters;
  if (!first) return { name };
  const text = 'value' in first.literal ? String(first.literal.value) : undefined;
  if (
    parameters.length === 1 &&
    first.name === 'value' &&
    text !== undefined &&
    !/["\r\n]|Infinity/.test(text)
  ) {
    const quoted = first.literal.kind === 'string' && (first.value !== undefined || !isIdentifier(text));
    return { name, value: text, ...(quoted && { quoted }) };
  }
  const list = parameters.map((each) => ({
    ...carrierArgument(each.name, builtin('any')),
    location: locate(token),
    optional: true,
    default: each.literal,
  }));
  return { name, arguments: list };
}

export class Annotator {
  readonly #taken = new Set<Annotation>();
  readonly #hasAny: boolean;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly reporter: Reporter,
  ) {
    this.#hasAny = tokens.some(({ annotations }) => annotations !== undefined);
  }

  /** Those on the tokens from `start` to `end` that no inner item has taken. */
  take(start: number, end: number): readonly Annotation[] {
    if (!this.#hasAny) return NONE;
    const found = this.tokens.slice(start, end).flatMap(({ annotations }) => annotations ?? []);
    return found.filter((annotation) => !this.#taken.has(annotation) && this.#taken.add(annotation));
  }

  apply<T extends Pick<Item, 'doc' | 'extendedAttributes'>>(
    item: T,
    annotations: readonly Annotation[],
    scope: Scope,
  ): T {
    return annotations.reduce((annotated, annotation) => this.#applyOne(annotated, annotation, scope), item);
  }

  #applyOne<T extends Pick<Item, 'doc' | 'extendedAttributes'>>(
    item: T,
    { name, operands }: Annotation,
    scope: Scope,
  ): T {
    const field = 'kind' in item && item.kind === 'field' ? (item as T & Field) : undefined;
    // DDS's first specification wrote `@Optional`.
    const word = name.value.toLowerCase();
    const typeName = field && word === 'default' ? builtinNameOf(field.type, scope) : undefined;
    const parameters = splitAtCommas(operands).map((tokens) => parameterOf(tokens, scope, typeName));
    const named = (wanted: string) => parameters.find((each) => each.name === wanted);
    const given = named('value');

    const text = named('text')?.value;
    if (word === 'verbatim' && named('language')?.value === 'comment' && typeof text === 'string') {
      const doc = text.replace(/[^\S\n]*(?:\r\n?|[\n\u2028\u2029])/g, '\n').trim();
      return { ...item, doc: [item.doc, doc].filter(Boolean).join('\n\n') };
    }
    if (field && word === 'optional') return given?.value === false ? item : { ...field, required: false };
    // ROS 2 gives an array's default as text, which stays an annotation.
    if (field && typeName && given) {
      const fits =
        given.value !== undefined && isOfKind(given.value, typeName === 'enum' ? 'DOMString' : typeName);
      if (fits) return { ...field, required: false, default: given.literal };
      this.reporter.warning(
        `the @default of '${field.name}' is not of its type, so it has no effect`,
        locate(name),
      );
    }
    return { ...item, extendedAttributes: [...item.extendedAttributes, attributeOf(name, parameters)] };
  }
}
