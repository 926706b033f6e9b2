// Attributes, operations and their kin. webidl2 parses each; the qualifiers of older drafts are read here.
import * as webidl2 from 'webidl2/productions';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { builtin } from '../model/builtin.js';
import { NONE } from '../model/none.js';
import type { Attribute, Collection, Field, IdlType, Item, Member, Operation } from '../model/syntax.js';
import { raisesInComments } from './comments.js';
import {
  declaredName,
  itemAt,
  parseArguments,
  parseDefault,
  parseExtendedAttributes,
  parseType,
  toArguments,
  toType,
  tryType,
  withSuffixes,
  type Preamble,
} from './from-webidl2.js';
import { isWord, locate, SyntaxProblem, unexpected, type Token } from './token.js';
import type { TokenStream } from './token-stream.js';

const SPECIALS = ['getter', 'setter', 'deleter', 'stringifier'] as const;
const ATTRIBUTE_QUALIFIERS = ['static', 'stringifier', 'inherit', 'readonly'];
const OPERATION_QUALIFIERS = [
  ...SPECIALS,
  'static',
  'creator',
  'legacycaller',
  'caller',
  'omittable',
  'oneway',
  'serializer',
];
const QUALIFIERS = new Set([...ATTRIBUTE_QUALIFIERS, ...OPERATION_QUALIFIERS]);
const COLLECTIONS = new Set(['iterable', 'async_iterable', 'maplike', 'setlike']);

/** Whether a statement ends here, or is cut short by a brace or the end of the input. */
export function endsStatement({ value }: Token): boolean {
  return value === ';' || value === '{' || value === '}' || value === '';
}

/** A member while it is being filled in. */
type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export function plainOperation(name: string, type: IdlType, item: Item): Writable<Operation> {
  const { location, doc, extendedAttributes, patches } = item;
  return {
    kind: 'operation',
    name,
    type,
    arguments: NONE,
    static: false,
    raises: NONE,
    location,
    doc,
    extendedAttributes,
    patches,
  };
}

export function plainAttribute(name: Token, type: IdlType, preamble: Preamble): Writable<Attribute> {
  return {
    kind: 'attribute',
    name: declaredName(name),
    type: withSuffixes(type, name),
    readonly: false,
    static: false,
    stringifier: false,
    inherit: false,
    getRaises: NONE,
    setRaises: NONE,
    location: locate(name),
    doc: preamble.doc,
    extendedAttributes: preamble.extendedAttributes,
    patches: NONE,
  };
}

export function parseField(stream: TokenStream, preamble: Preamble): Field {
  const required = stream.consume('required') !== undefined;
  const written = tryType(stream) ?? stream.error('Dictionary member lacks a type');
  const token = stream.consumeKind('identifier') ?? stream.error('Dictionary member lacks a name');
  const value = parseDefault(stream);
  if (required && value) stream.error('Required member must not have a default');
  stream.expect(';');
  const name = declaredName(token);
  const type = withSuffixes(written, token);
  const item = itemAt(token, preamble);
  return value
    ? { kind: 'field', name, type, required, default: value, ...item }
    : { kind: 'field', name, type, required, ...item };
}

function toCollection(node: webidl2.IterableLike, preamble: Preamble): Collection {
  const { base, close, readonly, async } = node.tokens;
  const types = Array.from(node.idlType, (type) => {
    if (!type) throw unexpected(close, 'expected a type');
    return toType(type);
  });
  const isAsync = async !== undefined || base.value === 'async_iterable';
  return {
    kind: isAsync ? 'asyncIterable' : (base.value as Collection['kind']),
    ...(types.length > 1 && { keyType: types[0] }),
    valueType: types[types.length - 1],
    readonly: readonly !== undefined,
    arguments: toArguments(node.arguments),
    ...itemAt(base, preamble),
  };
}

/** Parses one member of an interface, or of anything like one. */
export class MemberParser {
  readonly #qualifiers = new Map<string, Token>();
  readonly #first: Token;

  constructor(
    private readonly stream: TokenStream,
    private preamble: Preamble,
    private readonly containerName: string,
    private readonly reporter: Reporter,
  ) {
    this.#first = stream.peek();
  }

  /** One statement may declare several members, or none that we can bind. */
  parse(): Member[] {
    const { stream } = this;
    const keywordMember = this.#constructorMember() ?? this.#collection() ?? this.#bareSerializer();
    if (keywordMember) return [keywordMember];

    for (let word; QUALIFIERS.has((word = stream.peek()).value) && isWord(word); stream.position++) {
      if (this.#qualifiers.has(word.value)) throw new SyntaxProblem(`'${word.value}' is repeated`, word);
      this.#qualifiers.set(word.value, word);
    }
    if (stream.probe('[')) this.#annotate(...parseExtendedAttributes(stream));
    if (stream.probe('attribute')) return this.#attributes();
    if (this.#qualifiers.has('readonly') || this.#qualifiers.has('inherit')) {
      throw unexpected(stream.peek(), "expected 'attribute'");
    }
    if (this.#qualifiers.has('stringifier') && stream.consume(';')) {
      return [{ ...plainOperation('', builtin('DOMString'), this.#item()), special: 'stringifier' }];
    }
    return this.#iterator() ?? this.#operations();
  }

  #item(token = this.#first): Item {
    return itemAt(token, this.preamble);
  }

  #annotate(...added: Preamble['extendedAttributes']): void {
    this.preamble = { ...this.preamble, extendedAttributes: [...this.preamble.extendedAttributes, ...added] };
  }

  #constructorMember(): Member | undefined {
    const { stream } = this;
    const isFactory = stream.peek().value === 'factory' && stream.peek(2).value === '(';
    if (!isFactory && !stream.probe('constructor')) return undefined;
    stream.position += isFactory ? 2 : 1;
    const parameters = parseArguments(stream);
    const raises = stream.expect(';').clauses?.raises ?? [];
    return { kind: 'constructor', arguments: parameters, raises, ...this.#item() };
  }

  #collection(): Member | undefined {
    const { stream } = this;
    const keyword = stream.peek(stream.probe('readonly') || stream.probe('async') ? 1 : 0);
    const node = COLLECTIONS.has(keyword.value) && webidl2.IterableLike.parse(stream);
    return node ? toCollection(node, this.preamble) : undefined;
  }

  /** `serializer;`, `serializer = pattern;` and Gecko's `jsonifier;` each declare `toJSON`. */
  #bareSerializer(): Member | undefined {
    const { stream } = this;
    const next = stream.peek(1).value;
    if ((next !== ';' && next !== '=') || !stream.consumeWord('serializer', 'jsonifier')) return undefined;
    let givesObject = true;
    if (stream.consume('=')) {
      const open = stream.consume('{', '[');
      givesObject = open !== undefined;
      if (!open) stream.expectName('an attribute');
      while (open && (isWord(stream.peek()) || stream.probe(','))) stream.position++;
      if (open) stream.expect(open.value === '{' ? '}' : ']');
    }
    stream.expect(';');
    return plainOperation('toJSON', builtin(givesObject ? 'object' : 'any'), this.#item());
  }

  /** The 2013 draft's `T iterator;`, `T iterator = Interface;` and `T iterator object;` */
  #iterator(): Member[] | undefined {
    const { stream } = this;
    let length = 0;
    while (!endsStatement(stream.peek(length))) length++;
    const last = (count: number): string => stream.peek(Math.max(0, length - count)).value;
    const isIterator =
      last(1) === 'iterator' ||
      (last(2) === 'iterator' && last(1) === 'object') ||
      (last(3) === 'iterator' && last(2) === '=');
    if (!isIterator || length < 2) return undefined;

    const valueType = parseType(stream);
    if (!stream.consumeWord('iterator')) throw unexpected(stream.peek(), "expected 'iterator'");
    if (stream.consume('=')) stream.expectName('an interface');
    else stream.consumeWord('object');
    stream.expect(';');
    return [{ kind: 'iterable', valueType, readonly: false, arguments: [], ...this.#item() }];
  }

  #attributes(): Attribute[] {
    for (const [word, token] of this.#qualifiers) {
      if (!ATTRIBUTE_QUALIFIERS.includes(word))
        throw new SyntaxProblem(`an attribute cannot be '${word}'`, token);
    }
    const { stream } = this;
    stream.expect('attribute');
    const type = parseType(stream);
    const name = stream.consumeKind('identifier') ?? stream.error('Attribute lacks a name');
    const termination = stream.expect(';');
    const { clauses } = termination;
    const readonly = this.#qualifiers.has('readonly');
    const noted = raisesInComments(termination);
    return (clauses ? [name, ...clauses.moreNames] : [name]).map((token) => {
      const attribute = plainAttribute(token, type, this.preamble);
      attribute.readonly = readonly;
      attribute.static = this.#qualifiers.has('static');
      attribute.stringifier = this.#qualifiers.has('stringifier');
      attribute.inherit = this.#qualifiers.has('inherit') || (clauses?.inheritsGetter ?? false);
      attribute.getRaises = clauses
        ? [...clauses.raises, ...clauses.getRaises, ...noted.getRaises]
        : noted.getRaises;
      attribute.setRaises = clauses
        ? [...(readonly ? NONE : clauses.raises), ...clauses.setRaises, ...noted.setRaises]
        : noted.setRaises;
      return attribute;
    });
  }

  #operations(): Member[] {
    const has = (word: string): boolean => this.#qualifiers.has(word);
    const { stream } = this;
    const returnsVoid = stream.peek().value === 'void';
    const type = tryType(stream, true) ?? stream.error('Missing return type');
    const nameToken = stream.consumeKind('identifier');
    if (!stream.probe('(')) stream.error('Invalid operation');
    const parameters = parseArguments(stream);
    const termination = stream.expect(';');
    const name = nameToken ? declaredName(nameToken) : '';
    const { raises = NONE, getRaises = NONE, setRaises = NONE } = termination.clauses ?? {};
    if (getRaises.length + setRaises.length > 0) {
      throw new SyntaxProblem("an operation takes 'raises', not 'getraises' or 'setraises'", termination);
    }

    // Emscripten's constructor. Current Web IDL has no `void`, so its operations may be named so.
    if (name === this.containerName && returnsVoid && this.#qualifiers.size === 0) {
      return [{ kind: 'constructor', arguments: parameters, raises, ...this.#item(nameToken) }];
    }

    const isCaller = has('legacycaller') || has('caller');
    const special = SPECIALS.find(has) ?? (has('creator') ? 'setter' : undefined);
    if (isCaller) this.#annotate({ name: 'LegacyCaller' });
    if (has('creator') && !has('setter')) this.#annotate({ name: 'LegacyCreator' });
    if (special && has('static')) throw new SyntaxProblem(`a ${special} cannot be static`, this.#first);
    const operation = plainOperation(name, type, this.#item(nameToken));
    operation.arguments = parameters;
    operation.raises = raises;
    operation.static = has('static');
    if (special) operation.special = special;

    if (has('serializer')) {
      const toJson = { ...operation, name: 'toJSON' };
      return name === '' || name === toJson.name ? [toJson] : [operation, toJson];
    }
    if (name !== '' || special) return [operation];
    if (!isCaller) throw new SyntaxProblem('this operation needs a name', this.#first);
    this.reporter.notice(
      "a 'legacycaller' without a name is left out: bindings cannot be called",
      locate(this.#first),
      {
        repeatKey: 'legacycaller',
      },
    );
    return [];
  }
}
