// The one naming rule: a character that no identifier may hold becomes `_`, and a name that is reserved
// or taken gets `_` appended until it is free.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import type { SourceLocation } from '../../model/syntax.js';
import { stringLiteral } from './literals.js';

const words = (text: string) => text.trim().split(/\s+/);

/** What no variable of a module may be called. */
const RESERVED_WORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while
  with yield Infinity NaN globalThis`);

/** TypeScript's own type words, the names that compilers rely on in a module, and the one that `import()` calls. */
const RESERVED_EXPORTS = words(`
  any as bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown
  Object exports require __esModule __proto__ then`);

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const ASCII_IDENTIFIER = /^[A-Za-z$_][\w$]*$/;

/** Unicode classes are slow to compile and to match, and are seldom needed. */
const isIdentifier = (name: string) => ASCII_IDENTIFIER.test(name) || IDENTIFIER.test(name);

export function toIdentifier(name: string): string {
  if (isIdentifier(name)) return name;
  const identifier = name.replace(/[^\p{ID_Continue}$]/gu, '_');
  return isIdentifier(identifier) ? identifier : `_${identifier}`;
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A name as the key of a member of an interface. Unquoted, two names would read as constructors. */
export function memberKey(name: string): string {
  return isIdentifier(name) && name !== 'new' && name !== 'constructor' ? name : stringLiteral(name);
}

/** A name as a key in an object literal, where a plain `__proto__` would set the prototype. */
export function objectKey(name: string): string {
  return name === '__proto__' ? "['__proto__']" : memberKey(name);
}

/** `.name`, or `['name']` where a dot will not do. */
export function memberAccess(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`;
}

export interface NameRequest {
  /** What is being named. A scope, with those that inherit from it, gives each id one name. */
  readonly id: string;
  readonly wanted: string;
  /** Where to report that the name had to change. */
  readonly location?: SourceLocation;
}

export interface ScopeOptions {
  readonly reserved?: Iterable<string>;
  readonly parent?: Scope;
  readonly reporter?: Reporter;
}

/** Names that must differ from each other. */
export class Scope {
  readonly #names = new Map<string, string>();
  readonly #taken: Set<string>;
  readonly #parent: Scope | undefined;
  readonly #reporter: Reporter | undefined;

  constructor({ reserved, parent, reporter }: ScopeOptions = {}) {
    this.#taken = new Set(reserved);
    this.#parent = parent;
    this.#reporter = reporter;
  }

  get(id: string): string | undefined {
    return this.#names.get(id) ?? this.#parent?.get(id);
  }

  isTaken(name: string): boolean {
    return this.#taken.has(name) || (this.#parent?.isTaken(name) ?? false);
  }

  claim({ id, wanted, location }: NameRequest): string {
    let name = this.get(id);
    if (name === undefined) this.#names.set(id, (name = this.take(wanted, location)));
    return name;
  }

  /** A new name, for a caller that remembers it itself. */
  take(wanted: string, location?: SourceLocation): string {
    const identifier = toIdentifier(wanted);
    let name = identifier;
    while (this.isTaken(name)) name += '_';
    this.#taken.add(name);

    if (name !== wanted && location) {
      const onlySpelling = name === identifier;
      const reason = onlySpelling ? 'is not an identifier' : 'is reserved or taken';
      this.#reporter?.notice(`'${wanted}' ${reason}, so it is generated as '${name}'`, location, {
        hint: 'only the generated name changes; the core keeps the name in the IDL',
        ...(onlySpelling && { repeatKey: 'not an identifier' }),
      });
    }
    return name;
  }

  /** Earlier requests win, and a name that has to change never displaces one that need not. */
  claimAll(requests: readonly NameRequest[]): void {
    const changing: NameRequest[] = [];
    for (const request of requests) {
      const { id, wanted } = request;
      if (!isIdentifier(wanted) || this.isTaken(wanted)) changing.push(request);
      else if (this.get(id) === undefined) this.#give(id, wanted);
    }
    for (const request of changing) this.claim(request);
  }

  #give(id: string, name: string): void {
    this.#names.set(id, name);
    this.#taken.add(name);
  }
}

/** The top level of a module, where each definition has a name under its IDL name as id. */
export function moduleScope(model: Model, reserved: readonly string[] = [], reporter?: Reporter): Scope {
  const scope = new Scope({ reserved: [...RESERVED_WORDS, ...RESERVED_EXPORTS, ...reserved], reporter });
  scope.claimAll(model.definitions.map(({ name, location }) => ({ id: name, wanted: name, location })));
  return scope;
}

/** What parameters must avoid: reserved words, and the names that function bodies use. */
export function localScope(used: readonly string[] = []): Scope {
  return new Scope({ reserved: [...RESERVED_WORDS, ...used] });
}

/** Callers never spell these, so a change is not reported. */
export function parameterNames(parameters: readonly { readonly name: string }[], locals: Scope): string[] {
  const names: string[] = [];
  for (const parameter of parameters) {
    let name = toIdentifier(parameter.name);
    while (locals.isTaken(name) || names.includes(name)) name += '_';
    names.push(name);
  }
  return names;
}
