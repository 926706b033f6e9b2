// OMG's nested name spaces. Current Web IDL has only the root.
import type { Declaration, Includes } from '../model/declarations.js';
import type { Value } from './expression.js';
import { DEEPEST_NESTING } from './limits.js';
import { lastSegment, unescapeName } from './names.js';

/** A name that a scope declares. */
export interface Entry {
  readonly name: string;
  readonly scope: Scope;
  /** The first definition of the name. An enumerator or an interface's constant has none. */
  definition?: Exclude<Declaration, Includes>;
  /** For `typedef outer::Name Name`: the scoped name that it imports. */
  aliasOf?: string;
  /** For a constant or an enumerator. */
  value?: Value;
}

export class Scope {
  readonly #entries = new Map<string, Entry>();
  readonly #children = new Map<string, Scope>();
  /** Every entry of the run by its own name. All scopes share it. */
  readonly #everywhere: Map<string, Entry[]>;
  /** The scopes that it inherits names from. */
  readonly #bases = new Set<Scope>();
  readonly #root: Scope;

  constructor(
    readonly path: readonly string[] = [],
    /** The innermost module, as `outer::inner`. */
    readonly module?: string,
    private readonly parent?: Scope,
  ) {
    this.#everywhere = parent ? parent.#everywhere : new Map();
    this.#root = parent ? parent.#root : this;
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
    const base = this.parent?.find(written);
    const scope = base && base.scope.#children.get(base.name);
    if (scope && scope !== this) this.#bases.add(scope);
  }

  own(name: string): Entry | undefined {
    return this.#entries.get(name);
  }

  declare(name: string): Entry {
    let entry = this.#entries.get(name);
    if (!entry) {
      entry = { name, scope: this };
      this.#entries.set(name, entry);
      const namesakes = this.#everywhere.get(name);
      if (namesakes) namesakes.push(entry);
      else this.#everywhere.set(name, [entry]);
    }
    return entry;
  }

  /**
   * What a name means here, by OMG's rules. Published files often name a module that they do not include or
   * that has since been renamed, so as a last resort any acceptable entry of that name will do.
   */
  find(written: string, accepts: (entry: Entry) => boolean = isDefinition): Entry | undefined {
    const namesakes = this.#everywhere.get(unescapeName(lastSegment(written)));
    if (!namesakes) return undefined;
    if (namesakes.length > 1) {
      let entry = this.#lookUp(written, accepts);
      for (
        let step = 0;
        entry?.aliasOf !== undefined && !entry.definition && step < DEEPEST_NESTING;
        step++
      ) {
        entry = entry.scope.#lookUp(entry.aliasOf, accepts);
      }
      if (entry && accepts(entry)) return entry;
    }
    return namesakes.find(accepts);
  }

  #lookUp(written: string, accepts: (entry: Entry) => boolean): Entry | undefined {
    const path = written.split('::').map(unescapeName);
    const name = path.pop() ?? '';
    const isAbsolute = path[0] === '';
    for (let from: Scope | undefined = isAbsolute ? this.#root : this; from; from = from.parent) {
      let scope: Scope | undefined = from;
      for (const step of path) if (step !== '') scope = scope && scope.#children.get(step);
      // A set also yields what is added while it is walked, so this visits each near ancestor once.
      const lineage = new Set(scope && [scope]);
      for (const candidate of lineage) {
        const entry = candidate.#entries.get(name);
        if (entry && (entry.aliasOf !== undefined || accepts(entry))) return entry;
        if (lineage.size <= DEEPEST_NESTING) for (const base of candidate.#bases) lineage.add(base);
      }
    }
    return undefined;
  }

  valueNames(): string[] {
    const entries = [...this.#everywhere.values()].flat();
    return entries.filter(({ value }) => value !== undefined).map(({ name }) => name);
  }
}

export function isDefinition({ definition }: Entry): boolean {
  return definition !== undefined && definition.kind !== 'constant';
}

/** A declaration as parsed, with the scope in which its names are to be looked up. */
export interface Scoped {
  readonly declaration: Declaration;
  readonly scope: Scope;
}
