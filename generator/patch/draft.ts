import type { Declaration } from '../model/declarations.js';
import type { NamedDeclaration } from './subject.js';

/** The keys under which a declaration holds the name of a definition, apart from its types. */
const REFERENCE_KEYS = new Set(['base', 'target', 'included', 'raises', 'getRaises', 'setRaises']);

function withRenamedUses<T>(value: T, from: string, to: string, isReference = false): T {
  if (isReference && value === from) return to as T;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return value.map((item: unknown) => withRenamedUses(item, from, to, isReference)) as T;
  const isNamedType = 'kind' in value && value.kind === 'named';
  const entries = Object.entries(value).map(([key, child]: [string, unknown]) => [
    key,
    withRenamedUses(child, from, to, REFERENCE_KEYS.has(key) || (isNamedType && key === 'name')),
  ]);
  return Object.fromEntries(entries) as T;
}

interface Slot {
  declaration: Declaration;
}

/** The declarations while sheets change them. Each keeps its place, and those of a name are found at once. */
export class Draft {
  #slots: Slot[] = [];
  #byName = new Map<string, Slot[]>();

  constructor(declarations: readonly Declaration[]) {
    this.add(declarations);
  }

  get declarations(): Declaration[] {
    return this.#slots.map((slot) => slot.declaration);
  }

  names(): Iterable<string> {
    return this.#byName.keys();
  }

  named(name: string): NamedDeclaration[] {
    return (this.#byName.get(name) ?? []).flatMap(({ declaration }) =>
      declaration.kind === 'includes' ? [] : [declaration],
    );
  }

  add(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      const slot = { declaration };
      this.#slots.push(slot);
      if (declaration.kind === 'includes') continue;
      this.#byName.set(declaration.name, [...(this.#byName.get(declaration.name) ?? []), slot]);
    }
  }

  /** Changes each declaration of a name. The name itself must stay. */
  update(name: string, change: (declaration: NamedDeclaration) => NamedDeclaration): void {
    for (const slot of this.#byName.get(name) ?? []) {
      if (slot.declaration.kind !== 'includes') slot.declaration = change(slot.declaration);
    }
  }

  /** Puts other declarations in the place of one. */
  replace(old: NamedDeclaration, replacements: readonly Declaration[]): void {
    this.#rebuild((declaration) => (declaration === old ? replacements : [declaration]));
  }

  /** Removes a definition, with its partials and the includes statements that name it. */
  remove(name: string): void {
    this.#rebuild((declaration) => {
      const names =
        declaration.kind === 'includes' ? [declaration.target, declaration.included] : [declaration.name];
      return names.includes(name) ? [] : [declaration];
    });
  }

  /** Renames a definition and every use of it. */
  rename(from: string, to: string): void {
    this.update(from, (declaration) => ({ ...declaration, name: to }));
    this.#rebuild((declaration) => [withRenamedUses(declaration, from, to)]);
  }

  #rebuild(change: (declaration: Declaration) => readonly Declaration[]): void {
    const declarations = this.declarations.flatMap(change);
    this.#slots = [];
    this.#byName = new Map();
    this.add(declarations);
  }
}
