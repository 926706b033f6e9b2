// The one naming rule: a character that no identifier may hold becomes `_`, and a name that is reserved
// or taken gets `_` appended until it is free.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { SourceLocation } from '../../model/syntax.js';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const ASCII_IDENTIFIER = /^[A-Za-z$_][\w$]*$/;

/** Unicode classes are slow to compile and to match, and are seldom needed. */
export const isIdentifier = (name: string) => ASCII_IDENTIFIER.test(name) || IDENTIFIER.test(name);

export function toIdentifier(name: string): string {
  if (isIdentifier(name)) return name;
  const identifier = name.replace(/[^\p{ID_Continue}$]/gu, '_');
  return isIdentifier(identifier) ? identifier : `_${identifier}`;
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `URLSearchParams` becomes `url_search_params`. */
export function snakeCase(name: string): string {
  return toIdentifier(name)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, '_')
    .toLowerCase();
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
