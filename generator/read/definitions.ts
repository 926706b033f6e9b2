// The definitions of every dialect. They are productions of our own, around webidl2's for what is inside.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { builtin } from '../model/builtin.js';
import type { ContainerDeclaration, Declaration, Includes } from '../model/declarations.js';
import { kindPhrase } from '../model/kinds.js';
import type { Container, IdlType, Member } from '../model/syntax.js';
import { restatesBuiltin } from './builtins.js';
import { docAfter } from './comments.js';
import { parseConstant } from './constants.js';
import { parseEnumValues } from './enums.js';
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
import type { Scope, Scoped } from './scope.js';
import { Statements } from './statements.js';
import { isWord, LimitProblem, locate, Omission, SyntaxProblem, unexpected, type Token } from './token.js';
import type { TokenStream } from './token-stream.js';

/** A struct is a dictionary whose members are all required, and a valuetype an interface with state. */
type Form = Container['kind'] | 'struct' | 'valuetype';

const UNSUPPORTED = ['union', 'component', 'home', 'eventtype', 'porttype', 'connector', 'bitset', 'bitmask'];
const NESTED = new Set(['typedef', 'enum', 'struct', 'exception', 'native', 'union', 'bitset', 'bitmask']);
const OUTER_KEYWORDS = new Set(['interface', 'dictionary', 'namespace', 'partial', 'callback']);
const COMMON_KEYWORDS =
  'interface dictionary enum typedef callback namespace partial module exception struct const'.split(' ');
const NO_PREAMBLE: Preamble = { doc: '', extendedAttributes: [] };

export class DefinitionParser {
  readonly #output: Scoped[] = [];
  readonly #statements: Statements;

  constructor(
    private readonly stream: TokenStream,
    private readonly reporter: Reporter,
  ) {
    this.#statements = new Statements(stream, reporter);
  }

  parseDefinitions(scope: Scope): Scoped[] {
    this.#statements.each(
      () => false,
      () => this.#definition(scope, parsePreamble(this.stream)),
    );
    return this.#output;
  }

  /** The members of a container, without its braces. */
  parseMembers(form: Form, scope: Scope, inBraces = false): Member[] {
    const members: Member[] = [];
    const isOver = (): boolean => inBraces && (this.stream.probe('}') || this.#atOuterDefinition());
    this.#statements.each(isOver, () => {
      const parsed = this.#member(form, scope, parsePreamble(this.stream));
      const doc = docAfter(this.stream.peek(-1));
      for (const member of parsed) {
        const problem = misplacement(member, kindOf(form));
        if (problem) this.reporter.error(problem, member.location);
        else members.push(doc && !member.doc ? { ...member, doc } : member);
      }
    });
    return members;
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
    if (!isPart) scope.declare(declaration.name).definition ??= declaration;
    this.#output.push({ declaration, scope });
  }

  #include(target: string, included: Token, scope: Scope): void {
    const location = locate(included);
    this.#output.push({
      declaration: { kind: 'includes', target, included: included.value, location },
      scope,
    });
  }

  #definition(scope: Scope, preamble: Preamble): void {
    const { stream } = this;
    const first = stream.peek();
    if (
      first.type === 'identifier' &&
      /^(?:includes|implements)$/.test(stream.peek(1).value) &&
      isWord(stream.peek(2))
    ) {
      stream.position += 2;
      this.#include(first.value, stream.expectName('an interface or mixin'), scope);
    } else if (stream.consumeWord('module')) {
      const inner = this.#enter(scope, stream.expectName('the module'), 'module');
      const open = stream.expect('{');
      this.#statements.each(
        () => stream.probe('}'),
        () => this.#definition(inner, parsePreamble(stream)),
      );
      this.#close(open);
      return;
    } else if (stream.consume('const')) {
      this.#add(parseConstant(stream, preamble, scope, this.reporter), scope);
      return;
    } else if (stream.consume('typedef')) {
      const type = this.#typeOrDefinition(scope);
      for (const name of this.#names('the typedef')) this.#typedef(name, type, scope, preamble);
    } else if (stream.consumeWord('native')) {
      this.#typedef(stream.expectName('the native type'), builtin('any'), scope, preamble);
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
    if (restatesBuiltin(nameToken.value)) return;
    const name = declaredName(nameToken);
    const type = withSuffixes(aliased, nameToken);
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
    const isDefinition = NESTED.has(stream.peek().value) && /^(?:\{|switch)$/.test(stream.peek(2).value);
    const name = isDefinition ? this.#typeDefinition(scope, NO_PREAMBLE) : undefined;
    return name ? namedType(name) : parseType(stream);
  }

  /** Parses an enum or anything with members, up to its semicolon, and gives its name. */
  #typeDefinition(scope: Scope, preamble: Preamble): Token | undefined {
    const { stream } = this;
    if (stream.consume('enum')) return this.#enum(scope, preamble);
    stream.consumeWord('abstract', 'local', 'custom', 'pseudo');
    const unsupported = stream.consumeWord(...UNSUPPORTED);
    if (unsupported) {
      const hint =
        unsupported.value === 'union' ? "Web IDL writes a union as 'typedef (A or B) Name;'" : undefined;
      throw new SyntaxProblem(`an OMG ${unsupported.value} is not supported`, unsupported, hint);
    }
    const partial = stream.consume('partial') !== undefined;
    const isCallback = stream.consume('callback') !== undefined;
    let form = stream.consumeWord(
      'interface',
      'dictionary',
      'namespace',
      'exception',
      'struct',
      'valuetype',
    )?.value;
    if (form === 'interface' && isCallback) form = 'callbackInterface';
    else if (form === 'interface' && isWord(stream.peek(1)) && stream.consume('mixin')) form = 'mixin';
    return form === undefined ? undefined : this.#container(form as Form, partial, scope, preamble);
  }

  #enum(scope: Scope, preamble: Preamble): Token {
    const name = this.stream.expectName('the enum');
    const values = parseEnumValues(this.stream, scope);
    this.#add({ kind: 'enum', name: declaredName(name), values, ...itemAt(name, preamble) }, scope);
    return name;
  }

  #container(form: Form, partial: boolean, scope: Scope, { doc, extendedAttributes }: Preamble): Token {
    const { stream } = this;
    // WebKit put the extended attributes after the keyword.
    const preamble = { doc, extendedAttributes: [...extendedAttributes, ...parseExtendedAttributes(stream)] };
    const isBox = form === 'valuetype' && !/^(?:[;:{]|supports)$/.test(stream.peek(1).value);
    const name =
      isBox && isWord(stream.peek())
        ? stream.source[stream.position++]
        : stream.expectName(kindPhrase({ kind: kindOf(form) }).replace(/^an?/, 'the'));
    if (isBox) this.#typedef(name, asNullable(this.#typeOrDefinition(scope)), scope, preamble);
    if (isBox || stream.probe(';')) return name;

    const bases: Token[] = [];
    if (stream.consume(':')) {
      if (form === 'mixin' || form === 'namespace')
        throw new SyntaxProblem(`a ${form} cannot have a base`, stream.peek());
      stream.consumeWord('truncatable');
      bases.push(...this.#names('a base'));
    }
    if (stream.consumeWord('supports')) bases.push(...this.#names('an interface'));

    const inner = this.#enter(scope, name, 'container');
    for (const base of bases) inner.inherit(base.value);
    const open = stream.expect('{');
    const members = this.parseMembers(form, inner, true);
    this.#close(open);

    const [base, ...furtherBases] = bases;
    const declaration: ContainerDeclaration = {
      kind: kindOf(form),
      name: declaredName(name),
      partial,
      ...(base && { base: base.value, baseLocation: locate(base) }),
      includes: [],
      members,
      ...itemAt(name, preamble),
    };
    this.#add(declaration, scope);
    for (const further of furtherBases) this.#include(name.value, further, scope);
    return name;
  }

  #member(form: Form, scope: Scope, preamble: Preamble): Member[] {
    const { stream } = this;
    if (form === 'dictionary') return [parseField(stream, preamble)];
    if (form === 'struct') {
      return this.#state(scope, preamble).map(({ name, type, location }) => ({
        kind: 'field',
        name,
        type,
        required: true,
        location,
        ...preamble,
        patches: [],
      }));
    }
    if (stream.consume('const')) return [parseConstant(stream, preamble, scope, this.reporter)];

    const isNested =
      stream.probe('typedef') ||
      (NESTED.has(stream.peek().value) && /^(?:[{;:]|switch)$/.test(stream.peek(2).value));
    if (form === 'exception' && this.#atField()) {
      return this.#state(scope, preamble).map((field) => ({ ...field, readonly: true }));
    }
    if (isNested) {
      this.#definition(scope, preamble);
      return [];
    }
    const visibility = form === 'valuetype' ? stream.consumeWord('public', 'private') : undefined;
    if (!visibility)
      return new MemberParser(stream, preamble, scope.path.at(-1) ?? '', this.reporter).parse();
    const state = this.#state(scope, preamble);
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
  #state(scope: Scope, preamble: Preamble) {
    const type = this.#typeOrDefinition(scope);
    const names = this.#names('the member');
    this.stream.expect(';');
    return names.map((name) => plainAttribute(name, type, preamble));
  }
}

function kindOf(form: Form): Container['kind'] {
  if (form === 'struct') return 'dictionary';
  return form === 'valuetype' ? 'interface' : form;
}
