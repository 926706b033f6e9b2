// OMG's nested name spaces (IDL 4.2, 7.5). Current Web IDL has only the root.
import { append } from '../model/append.js';
import type { Declaration, Includes } from '../model/declarations.js';
import { definableTypes } from './builtins.js';
import type { Value } from './expression.js';
import { DEEPEST_NESTING } from './limits.js';
import { unescapeName } from './names.js';

/** A name that a scope declares. */
export interface Entry {
  readonly name: string;
  readonly scope: Scope;
  /** How many names had been declared before it. */
  readonly order: number;
  /** The first definition of the name. An enumerator or an interface's constant has none. */
  definition?: Exclude<Declaration, Includes>;
  /** Whether the scope has a partial definition of it. */
  hasPart?: boolean;
  /** Whether it was defined as the very word of one of Web IDL's types, and not with an escape. */
  redefinesBuiltin?: boolean;
  /** For `typedef outer::Name Name`: the scoped name that it imports. */
  aliasOf?: string;
  /** For a typedef of a container: that one's scope. */
  standsFor?: Scope;
  /** For a constant or an enumerator. */
  value?: Value;
}

/** The scope, inside any other, that holds the declarations of annotations. */
export const ANNOTATIONS = '@annotation';

type Accepts = (entry: Entry) => boolean;

/** What all scopes of a run share. */
interface Registry {
  readonly root: Scope;
  readonly entriesByName: Map<string, Entry[]>;
  /** The names in forward declarations. */
  readonly announced: Set<string>;
  count: number;
}

export class Scope {
  readonly #entries = new Map<string, Entry>();
  readonly #children = new Map<string, Scope>();
  /** The scopes that it inherits names from. */
  readonly #bases = new Set<Scope>();
  readonly #registry: Registry;
  readonly #order: number;

  constructor(
    readonly path: readonly string[] = [],
    /** The innermost module, as `outer::inner`. */
    readonly module?: string,
    private readonly parent?: Scope,
  ) {
    this.#registry = parent
      ? parent.#registry
      : { root: this, entriesByName: new Map(), announced: new Set(), count: 0 };
    this.#order = this.#registry.count++;
  }

  get announced(): Set<string> {
    return this.#registry.announced;
  }

  /** The present point of the reading, for `lookUp`. */
  get now(): number {
    return this.#registry.count;
  }

  /** A module may be opened many times, and an interface may come in parts. */
  enter(name: string, kind: 'module' | 'container'): Scope {
    let child = this.#children.get(name);
    if (!child) {
      const path = [...this.path, name];
      child = new Scope(path, kind === 'module' ? path.join('::') : this.module, this);
      this.#children.set(name, child);
    }
    return child;
  }

  inherit(written: string): void {
    const scope = Scope.#inside(this.parent?.find(written));
    if (scope && scope !== this) this.#bases.add(scope);
  }

  own(name: string): Entry | undefined {
    return this.#entries.get(name);
  }

  declare(name: string): Entry {
    let entry = this.#entries.get(name);
    if (!entry) {
      entry = { name, scope: this, order: this.#registry.count++ };
      this.#entries.set(name, entry);
      append(this.#registry.entriesByName, name, entry);
    }
    return entry;
  }

  /** What a name means here. One that was declared before the point `at` hides those declared later. */
  lookUp(written: string, accepts: Accepts = isDefinition, at = Infinity): Entry | undefined {
    if (!this.parent && !written.includes(':')) {
      const entry = this.#entries.get(unescapeName(written));
      if (!entry || accepts(entry)) return entry;
    }
    return this.follow(written, accepts, at).entry;
  }

  /** As `lookUp`, with the last name that imports led to. */
  follow(written: string, accepts: Accepts = isDefinition, at = Infinity): { entry?: Entry; name: string } {
    const imports = new Set<Entry>();
    const fits: Accepts = (entry) => accepts(entry) || (entry.aliasOf !== undefined && !imports.has(entry));
    let [name, entry] = [written, this.#search(written, fits, at)];
    while (entry && !accepts(entry) && imports.add(entry).size <= DEEPEST_NESTING) {
      name = entry.aliasOf!;
      entry = entry.scope.#search(name, fits, entry.order);
    }
    return { entry: entry && accepts(entry) ? entry : undefined, name };
  }

  /** All entries of a plain name, wherever they are. */
  namesakes(name: string): readonly Entry[] {
    return this.#registry.entriesByName.get(unescapeName(name)) ?? [];
  }

  /** As `lookUp`. But browsers' files used modules as mere labels, so a plain name may be in any. */
  find(written: string, accepts: Accepts = isDefinition): Entry | undefined {
    return this.lookUp(written, accepts) ?? this.namesakes(written).find(accepts);
  }

  /** The definition that takes the place of one of Web IDL's types here, as `typedef string symbol` does. */
  redefinitionOf(builtinName: string): Entry | undefined {
    if (!definableTypes.has(builtinName) || this.namesakes(builtinName).length === 0) return undefined;
    return this.lookUp(builtinName, (entry) => isDefinition(entry) && entry.redefinesBuiltin === true);
  }

  valueNames(): string[] {
    const entries = [...this.#registry.entriesByName.values()].flat();
    return entries.filter(({ value }) => value !== undefined).map(({ name }) => name);
  }

  /** Only the first part of a scoped name is looked for further out. The rest must be in what that names. */
  #search(written: string, accepts: Accepts, at: number): Entry | undefined {
    const [first, ...rest] = written.split('::').map(unescapeName);
    const entryIn = (scope: Scope, name: string, before: number) =>
      scope.#inLineage((each) => {
        const entry = each.#entries.get(name);
        return entry && entry.order < before && accepts(entry) ? entry : undefined;
      });
    const name = rest.pop();
    if (name === undefined) return this.#outwards((scope, before) => entryIn(scope, first, before), at);
    let scope =
      first === '' ? this.#registry.root : this.#outwards((each, before) => each.#child(first, before), at);
    for (const step of rest) scope = scope && scope.#child(step, Infinity);
    return scope && entryIn(scope, name, Infinity);
  }

  #outwards<T>(look: (scope: Scope, before: number) => T | undefined, at: number): T | undefined {
    const from = (scope: Scope | undefined, before: number): T | undefined =>
      scope && (look(scope, before) ?? from(scope.parent, before));
    return from(this, at) ?? (at === Infinity ? undefined : from(this, Infinity));
  }

  #inLineage<T>(look: (scope: Scope) => T | undefined): T | undefined {
    if (this.#bases.size === 0) return look(this);
    // A set also yields what is added while it is walked, so this visits each near ancestor once.
    const lineage = new Set<Scope>([this]);
    for (const scope of lineage) {
      const found = look(scope);
      if (found) return found;
      if (lineage.size <= DEEPEST_NESTING) for (const base of scope.#bases) lineage.add(base);
    }
    return undefined;
  }

  #child(name: string, before: number): Scope | undefined {
    return this.#inLineage((scope) => {
      const [child, entry] = [scope.#children.get(name), scope.#entries.get(name)];
      if (child) return child.#order < before ? child : undefined;
      return entry && entry.order < before ? Scope.#inside(entry) : undefined;
    });
  }

  /** The scope of a container, through any typedefs of it that came later. */
  static #inside(entry: Entry | undefined): Scope | undefined {
    return entry && (entry.standsFor ?? entry.scope.#children.get(entry.name));
  }

  /** Lets `Alias::Inner` reach into the container that a typedef names. */
  alias(name: string, written: string): void {
    const inside = Scope.#inside(this.lookUp(written));
    this.declare(name).standsFor ??= inside;
  }
}

export function isDefinition({ definition }: Entry): boolean {
  return definition !== undefined && definition.kind !== 'constant';
}

/** A declaration as parsed, with the scope in which its names are to be looked up. */
export interface Scoped {
  readonly declaration: Declaration;
  readonly scope: Scope;
  /** The scope's `now` at its end. */
  readonly at: number;
}
