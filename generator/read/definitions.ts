// The definitions of every dialect. They are productions of our own, around webidl2's for what is inside.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { builtin } from '../model/builtin.js';
import type { ContainerDeclaration, Declaration, Includes } from '../model/declarations.js';
import { kindPhrase } from '../model/kinds.js';
import type { Container, IdlType, Item, Member } from '../model/syntax.js';
import { Annotator } from './annotations.js';
import { restatesBuiltin } from './builtins.js';
import { docAfter, docBefore } from './comments.js';
import { parseConstant } from './constants.js';
import { parseBitmask, parseEnumValues } from './enums.js';
import {
  asNullable,
  declaredName,
  itemAt,
  namedType,
  parseArguments,
  parseExtendedAttributes,
  parsePreamble,
  parseType,
  withSuffixes,
  type Preamble,
} from './from-webidl2.js';
import { DEEPEST_NESTING, tooDeep } from './limits.js';
import { misplacement } from './member-rules.js';
import { endsStatement, MemberParser, parseField, plainAttribute } from './members.js';
import { lastSegment, unescapeName } from './names.js';
import {
  atCase,
  fieldOf,
  parseAnnotationMember,
  parseBitfields,
  parseCases,
  placeBitfields,
} from './omg-members.js';
import { ANNOTATIONS, type Scope, type Scoped } from './scope.js';
import { Statements } from './statements.js';
import { isWord, LimitProblem, locate, Omission, SyntaxProblem, unexpected, type Token } from './token.js';
import type { TokenStream } from './token-stream.js';

const OMG_DICTIONARIES = ['struct', 'union', 'bitset', ANNOTATIONS] as const;

/** A valuetype is an interface with state. */
type Form = Container['kind'] | (typeof OMG_DICTIONARIES)[number] | 'valuetype';

const UNSUPPORTED = ['component', 'home', 'eventtype', 'porttype', 'connector'];
/** The extended attribute that tells what a dictionary or a typedef was written as. */
const MARKS: Partial<Record<string, string>> = {
  bitset: 'Bitset',
  bitmask: 'Bitmask',
  [ANNOTATIONS]: 'Annotation',
};
const NESTED = new Set(['typedef', 'enum', 'struct', 'exception', 'native', 'union', 'bitset', 'bitmask']);
const OUTER_KEYWORDS = new Set(['interface', 'dictionary', 'namespace', 'partial', 'callback']);
const COMMON_KEYWORDS =
  'interface dictionary enum typedef callback namespace partial module exception struct const'.split(' ');
const NO_PREAMBLE: Preamble = { doc: '', extendedAttributes: [] };

export class DefinitionParser {
  readonly #output: Scoped[] = [];
  readonly #statements: Statements;
  readonly #annotator: Annotator;

  constructor(
    private readonly stream: TokenStream,
    private readonly reporter: Reporter,
  ) {
    this.#statements = new Statements(stream, reporter);
    this.#annotator = new Annotator(stream.source, reporter);
  }

  parseDefinitions(scope: Scope): Scoped[] {
    this.#statements.each(
      () => false,
      () => this.#definition(scope, this.#preamble(scope)),
    );
    return this.#output;
  }

  /** The members of a container, without its braces. */
  parseMembers(form: Form, scope: Scope, inBraces = false, discriminator?: IdlType): Member[] {
    const { stream } = this;
    const members: Member[] = [];
    const isOver = (): boolean => inBraces && (stream.probe('}') || this.#atOuterDefinition());
    this.#statements.each(isOver, () => {
      const start = stream.position;
      const parsed = this.#member(form, scope, this.#preamble(scope), discriminator);
      const doc = docAfter(stream.peek(-1).trailing);
      const annotations = this.#annotator.take(start, stream.position);
      for (const member of parsed) {
        const problem = misplacement(member, kindOf(form));
        if (problem) this.reporter.error(problem, member.location);
        else
          members.push(
            this.#annotator.apply(doc && !member.doc ? { ...member, doc } : member, annotations, scope),
          );
      }
    });
    return members;
  }

  /** Starts a statement, whose annotations are evaluated in `scope`. */
  #preamble(scope: Scope): Preamble {
    const { stream } = this;
    stream.annotate = (item, start) =>
      this.#annotator.apply(item, this.#annotator.take(start, stream.position), scope);
    return parsePreamble(stream);
  }

  /** The item of a definition, with the annotations of its tokens so far. */
  #item(name: Token, preamble: Preamble, start: number, form = ''): Item {
    const item = this.stream.annotate(itemAt(name, preamble), start);
    const mark = MARKS[form];
    return mark ? { ...item, extendedAttributes: [...item.extendedAttributes, { name: mark }] } : item;
  }

  /** Among members, this means that a `}` was forgotten. */
  #atOuterDefinition(): boolean {
    const { stream } = this;
    let ahead = 0;
    if (stream.probe('[')) while (!/^[;\]]?$/.test(stream.peek(ahead++).value));
    const keyword = stream.peek(ahead);
    const next = stream.peek(ahead + 2);
    return (
      keyword.type === 'inline' &&
      OUTER_KEYWORDS.has(keyword.value) &&
      (/^[{:]$/.test(next.value) || isWord(next))
    );
  }

  #add(written: Exclude<Declaration, Includes>, scope: Scope): void {
    const declaration = scope.module === undefined ? written : { ...written, module: scope.module };
    const isPart =
      'partial' in declaration &&
      (declaration.partial || declaration.extendedAttributes.some(({ name }) => name === 'Supplemental'));
    const entry = scope.declare(declaration.name);
    if (isPart) entry.hasPart = true;
    else entry.definition ??= declaration;
    this.#output.push({ declaration, scope, at: scope.now });
  }

  /** Declares the name of a type, which uses inside its definition then find. */
  #declare(token: Token, scope: Scope): string {
    const name = declaredName(token);
    if (name === token.value) scope.declare(name).redefinesBuiltin = true;
    return scope.declare(name).name;
  }

  #include(target: string, included: Token, scope: Scope): void {
    const location = locate(included);
    this.#output.push({
      declaration: { kind: 'includes', target, included: included.value, location },
      scope,
      at: scope.now,
    });
  }

  #definition(scope: Scope, preamble: Preamble): void {
    const { stream } = this;
    const [start, first] = [stream.position, stream.peek()];
    if (
      first.type === 'identifier' &&
      /^(?:includes|implements)$/.test(stream.peek(1).value) &&
      isWord(stream.peek(2))
    ) {
      stream.position += 2;
      this.#include(first.value, stream.expectName('an interface or mixin'), scope);
    } else if (stream.consumeWord('module')) {
      const inner = this.#enter(scope, stream.expectName('the module'), 'module');
      if (stream.probe('<')) throw new SyntaxProblem('an OMG template module is not supported', first);
      const open = stream.expect('{');
      this.#statements.each(
        () => stream.probe('}'),
        () => this.#definition(inner, this.#preamble(inner)),
      );
      this.#close(open);
      return;
    } else if (stream.consume('const')) {
      this.#add(stream.annotate(parseConstant(stream, preamble, scope, this.reporter), start), scope);
      return;
    } else if (stream.consume('typedef')) {
      const type = this.#typeOrDefinition(scope);
      const names = this.#names('the typedef');
      const item = this.#item(names[0], preamble, start);
      for (const name of names) this.#typedef(name, type, scope, item);
    } else if (stream.consumeWord('native')) {
      const name = stream.expectName('the native type');
      this.#typedef(name, builtin('any'), scope, this.#item(name, preamble, start));
      if (stream.probe('(')) this.#skipStatement();
    } else if (stream.consumeWord('import', 'typeid', 'typeprefix')) {
      this.#skipStatement();
    } else if (stream.probe('callback') && stream.peek(1).value !== 'interface') {
      this.#callback(scope, preamble);
    } else if (!this.#typeDefinition(scope, preamble)) {
      const hint = isWord(first) ? didYouMean(first.value, COMMON_KEYWORDS) : undefined;
      throw unexpected(stream.peek(), 'expected a definition', hint);
    }
    // WebKit's parser let the last definition of a module go without its semicolon.
    const endsModule = stream.probe('}') && stream.peek(-1).value === '}' && scope.module !== undefined;
    if (!endsModule) stream.expect(';');
  }

  #skipStatement(): void {
    while (!endsStatement(this.stream.peek())) this.stream.position++;
  }

  #enter(scope: Scope, name: Token, kind: 'module' | 'container'): Scope {
    if (scope.path.length >= DEEPEST_NESTING) throw new LimitProblem(tooDeep('definitions are'), name);
    return scope.enter(declaredName(name), kind);
  }

  #close(open: Token): void {
    if (!this.stream.consume('}')) throw new Omission("this '{' is never closed", open);
  }

  #names(what: string): Token[] {
    const names = [this.stream.expectName(what)];
    while (this.stream.consume(',')) names.push(this.stream.expectName(what));
    return names;
  }

  #typedef(nameToken: Token, aliased: IdlType, scope: Scope, preamble: Preamble): void {
    const type = withSuffixes(aliased, nameToken);
    if (restatesBuiltin(nameToken.value, type)) return;
    const name = declaredName(nameToken);
    if (type.kind === 'named') scope.alias(name, type.name);
    this.#declare(nameToken, scope);
    const isImport = type.kind === 'named' && !type.nullable && unescapeName(lastSegment(type.name)) === name;
    if (isImport && (type.name.includes('::') || scope.path.length > 0 || scope.find(name))) {
      scope.declare(name).aliasOf = type.name;
    } else {
      this.#add({ kind: 'typedef', name, type, ...itemAt(nameToken, preamble) }, scope);
    }
  }

  #callback(scope: Scope, preamble: Preamble): void {
    const { stream } = this;
    stream.expect('callback');
    // Gecko marks the callbacks that it calls with `new`.
    if (stream.peek(1).value !== '=') stream.consume('constructor');
    const name = stream.expectName('the callback');
    stream.expect('=');
    const type = parseType(stream);
    const parameters = parseArguments(stream);
    this.#add(
      { kind: 'callback', name: declaredName(name), type, arguments: parameters, ...itemAt(name, preamble) },
      scope,
    );
  }

  /** OMG lets a struct or an enum be defined where it is used. */
  #typeOrDefinition(scope: Scope): IdlType {
    const { stream } = this;
    const isDefinition = NESTED.has(stream.peek().value) && /^(?:[{:]|switch)$/.test(stream.peek(2).value);
    const name = isDefinition ? this.#typeDefinition(scope, NO_PREAMBLE) : undefined;
    return name ? namedType(name) : parseType(stream);
  }

  /** Parses an enum or anything with members, up to its semicolon, and gives its name. */
  #typeDefinition(scope: Scope, preamble: Preamble): Token | undefined {
    const { stream } = this;
    const start = stream.position;
    if (stream.consume('enum')) return this.#enum(scope, preamble, start);
    if (stream.consumeWord('bitmask')) return this.#bitmask(scope, preamble, start);
    stream.consumeWord('abstract', 'local', 'custom', 'pseudo');
    const unsupported = stream.consumeWord(...UNSUPPORTED);
    if (unsupported) throw new SyntaxProblem(`an OMG ${unsupported.value} is not supported`, unsupported);
    const partial = stream.consume('partial') !== undefined;
    const isCallback = stream.consume('callback') !== undefined;
    let form = stream.consumeWord(
      'interface',
      'dictionary',
      'namespace',
      'exception',
      'valuetype',
      ...OMG_DICTIONARIES,
    )?.value;
    if (form === 'interface' && isCallback) form = 'callbackInterface';
    else if (form === 'interface' && isWord(stream.peek(1)) && stream.consume('mixin')) form = 'mixin';
    if (form === undefined) return undefined;
    const holder = form === ANNOTATIONS ? scope.enter(ANNOTATIONS, 'container') : scope;
    return this.#container(form as Form, partial, holder, preamble, start);
  }

  #enum(scope: Scope, preamble: Preamble, start: number): Token {
    const token = this.stream.expectName('the enum');
    const [name, item] = [this.#declare(token, scope), this.#item(token, preamble, start)];
    const values = parseEnumValues(this.stream, scope, () => scope.enter(name, 'container'));
    this.#add({ kind: 'enum', name, values, ...item }, scope);
    return token;
  }

  #bitmask(scope: Scope, preamble: Preamble, start: number): Token {
    const token = this.stream.expectName('the bitmask');
    const [name, item] = [this.#declare(token, scope), this.#item(token, preamble, start, 'bitmask')];
    const own = scope.enter(name, 'container');
    const { type, flags } = parseBitmask(this.stream, token, item, scope, own);
    this.#add({ kind: 'typedef', name, type, ...item }, scope);
    for (const flag of flags) this.#add(flag, own);
    return token;
  }

  #discriminator(scope: Scope): IdlType {
    const { stream } = this;
    if (!stream.consumeWord('switch')) {
      throw unexpected(
        stream.peek(),
        "expected 'switch'",
        "Web IDL writes a union as 'typedef (A or B) Name;'",
      );
    }
    stream.expect('(');
    const type = this.#typeOrDefinition(scope);
    stream.expect(')');
    return type;
  }

  #container(
    form: Form,
    partial: boolean,
    scope: Scope,
    { doc, extendedAttributes }: Preamble,
    start: number,
  ): Token {
    const { stream } = this;
    // WebKit put the extended attributes after the keyword.
    const preamble = { doc, extendedAttributes: [...extendedAttributes, ...parseExtendedAttributes(stream)] };
    const isBox = form === 'valuetype' && !/^(?:[;:{]|supports)$/.test(stream.peek(1).value);
    const name =
      (isBox || form === 'union') && isWord(stream.peek())
        ? stream.source[stream.position++]
        : stream.expectName(
            kindOf(form) === form ? kindPhrase({ kind: form }).replace(/^an?/, 'the') : `the ${form}`,
          );
    if (isBox) this.#typedef(name, asNullable(this.#typeOrDefinition(scope)), scope, preamble);
    if (isBox) return name;
    const ownName = this.#declare(name, scope);
    if (stream.probe(';')) return (scope.announced.add(ownName), name);

    const bases: Token[] = [];
    if (stream.consume(':')) {
      if (form === 'mixin' || form === 'namespace' || form === 'union')
        throw new SyntaxProblem(`a ${form} cannot have a base`, stream.peek());
      stream.consumeWord('truncatable');
      bases.push(...this.#names('a base'));
    }
    if (stream.consumeWord('supports')) bases.push(...this.#names('an interface'));

    const inner = this.#enter(scope, name, 'container');
    for (const base of bases) inner.inherit(base.value);
    const discriminator = form === 'union' ? this.#discriminator(inner) : undefined;
    const item = this.#item(name, preamble, start, form);
    const open = stream.expect('{');
    const members = this.parseMembers(form, inner, true, discriminator);
    this.#close(open);

    const [base, ...furtherBases] = bases;
    const declaration: ContainerDeclaration = {
      kind: kindOf(form),
      name: ownName,
      partial,
      ...(discriminator && { discriminator }),
      ...(base && { base: base.value, baseLocation: locate(base) }),
      includes: [],
      members: form === 'bitset' ? placeBitfields(members) : members,
      ...item,
    };
    this.#add(declaration, scope);
    for (const further of furtherBases) this.#include(name.value, further, scope);
    return name;
  }

  #member(form: Form, scope: Scope, preamble: Preamble, discriminator?: IdlType): Member[] {
    const { stream } = this;
    if (form === 'union' || (form === 'dictionary' && atCase(stream))) {
      const cases = parseCases(stream, scope, discriminator);
      const doc = preamble.doc || docBefore(stream.peek(), stream.docCommentsOnly);
      const [type, name] = [this.#typeOrDefinition(scope), stream.expectName('the member')];
      stream.expect(';');
      return [{ ...fieldOf(name, type, { ...preamble, doc }, false), cases }];
    }
    if (form === 'dictionary') return [parseField(stream, preamble)];
    if (form === 'struct') return this.#state(scope, preamble, fieldOf);
    if (form === 'bitset') return parseBitfields(stream, scope, preamble);
    if (form !== ANNOTATIONS && stream.consume('const'))
      return [parseConstant(stream, preamble, scope, this.reporter)];

    const { value: first } = stream.peek();
    const isNested =
      first === 'typedef' ||
      first === 'const' ||
      ((first === 'typeid' || first === 'typeprefix') && stream.peek(2).type === 'string') ||
      (NESTED.has(first) && /^(?:[{;:]|switch)$/.test(stream.peek(2).value));
    if (form === 'exception' && this.#atField()) {
      return this.#state(scope, preamble, plainAttribute).map((field) => ({ ...field, readonly: true }));
    }
    if (isNested) {
      this.#definition(scope, preamble);
      return [];
    }
    if (form === ANNOTATIONS) return [parseAnnotationMember(stream, scope, preamble)];
    const visibility = form === 'valuetype' ? stream.consumeWord('public', 'private') : undefined;
    if (!visibility)
      return new MemberParser(stream, preamble, scope.path.at(-1) ?? '', this.reporter).parse();
    const state = this.#state(scope, preamble, plainAttribute);
    if (visibility.value === 'public') return state;
    for (const { name, location } of state) {
      const message = `the private state '${name}' is left out: bindings show only what is public`;
      this.reporter.notice(message, location, { repeatKey: 'private state' });
    }
    return [];
  }

  /** Whether a field comes next in an exception, where WebKit also put attributes and operations. */
  #atField(): boolean {
    for (let ahead = 0; ; ahead++) {
      const token = this.stream.peek(ahead);
      if (token.value === 'attribute' || token.value === 'typedef') return false;
      if (endsStatement(token)) return ahead > 1 && this.stream.peek(ahead - 1).value !== ')';
    }
  }

  /** `Type a, b[2];` in a struct, an exception or a valuetype. */
  #state<T>(
    scope: Scope,
    preamble: Preamble,
    make: (name: Token, type: IdlType, preamble: Preamble) => T,
  ): T[] {
    const type = this.#typeOrDefinition(scope);
    const names = this.#names('the member');
    this.stream.expect(';');
    return names.map((name) => make(name, type, preamble));
  }
}

function kindOf(form: Form): Container['kind'] {
  if (form === 'valuetype') return 'interface';
  return OMG_DICTIONARIES.some((each) => each === form) ? 'dictionary' : (form as Container['kind']);
}
