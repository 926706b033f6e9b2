// Gives every definition a name that is unique without its scope, and makes each use of a name that one.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { builtin } from '../model/builtin.js';
import type { ContainerDeclaration, Declaration } from '../model/declarations.js';
import type { Argument, ExtendedAttribute, IdlType } from '../model/syntax.js';
import { fallbackTypes, fixedTypes } from './builtins.js';
import { lastSegment, unescapeName } from './names.js';
import { isDefinition, type Entry, type Scope, type Scoped } from './scope.js';

interface FlatNames {
  readonly changed: ReadonlyMap<Entry, string>;
  /** Names that parts and includes statements add to. They will be defined, even if the IDL does not. */
  readonly extended: ReadonlySet<string>;
}

function extendedNames(parsed: readonly Scoped[]): Set<string> {
  const names = parsed.flatMap(({ declaration }) => {
    if (declaration.kind === 'includes') return unescapeName(lastSegment(declaration.target));
    return 'members' in declaration ? declaration.name : [];
  });
  return new Set(names);
}

/** A name goes to the definition outside any scope, or else to the first. The others take their scopes' too. */
function chooseNames(parsed: readonly Scoped[], reporter: Reporter): Map<Entry, string> {
  const entries = new Set<Entry>();
  for (const { declaration, scope } of parsed) {
    const entry = declaration.kind === 'includes' ? undefined : scope.own(declaration.name);
    if (entry?.definition) entries.add(entry);
  }
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    if (!owners.has(entry.name) || entry.scope.path.length === 0) owners.set(entry.name, entry);
  }

  const names = new Map<Entry, string>();
  for (const entry of entries) {
    const owner = owners.get(entry.name);
    if (!owner || owner === entry) continue;
    let name = [...entry.scope.path, entry.name].join('_');
    while (owners.has(name)) name += '_';
    owners.set(name, entry);
    names.set(entry, name);
    const [own, other] = [entry, owner].map(({ scope }) => [...scope.path, entry.name].join('::'));
    reporter.notice(
      `'${own}' is named '${name}', because '${other}' has its name`,
      entry.definition?.location,
      { repeatKey: `renamed ${entry.name}` },
    );
  }
  return names;
}

/** Most names stay as written. What holds only such is not copied. */
function sameOrMapped<T>(items: readonly T[], map: (item: T) => T): readonly T[] {
  if (items.length === 0) return items;
  const mapped = items.map(map);
  return mapped.every((item, index) => item === items[index]) ? items : mapped;
}

function having<T, Key extends keyof T>(item: T, key: Key, value: T[Key]): T {
  return value === item[key] ? item : { ...item, [key]: value };
}

/** The places where a definition, a member or an argument may use names. */
interface Signature {
  readonly extendedAttributes: readonly ExtendedAttribute[];
  readonly type?: IdlType;
  readonly keyType?: IdlType;
  readonly valueType?: IdlType;
  readonly arguments?: readonly Argument[];
  readonly raises?: readonly string[];
  readonly getRaises?: readonly string[];
  readonly setRaises?: readonly string[];
}

/** Rewrites the names that are used in one scope. */
export class Binder {
  constructor(
    private readonly scope: Scope,
    private readonly flatNames: FlatNames = { changed: new Map(), extended: new Set() },
  ) {}

  #flat(entry: Entry): string {
    return this.flatNames.changed.get(entry) ?? entry.name;
  }

  #name(written: string): string {
    const entry = this.scope.find(written);
    return entry ? this.#flat(entry) : unescapeName(lastSegment(written));
  }

  #names(written: readonly string[]): readonly string[] {
    return [...new Set(written.map((name) => this.#name(name)))];
  }

  /** In `interface Name : other::Name` the base is not the interface itself, even if `other` is missing. */
  #base(written: string, own: Entry | undefined): string {
    if (!written.includes('::') || this.scope.find(written) !== own || !own) return this.#name(written);
    const namesOwnScope = `::${[...own.scope.path, own.name].join('::')}`.endsWith(
      written.replace(/^(?:::)?/, '::'),
    );
    if (namesOwnScope) return this.#flat(own);
    const other = this.scope.find(written, (entry) => entry !== own && isDefinition(entry));
    return other ? this.#flat(other) : written.split('::').filter(Boolean).map(unescapeName).join('_');
  }

  type(written: IdlType): IdlType {
    const { nullable } = written;
    const extendedAttributes = this.#extendedAttributes(written.extendedAttributes);
    const type =
      extendedAttributes === written.extendedAttributes ? written : { ...written, extendedAttributes };
    if (type.kind === 'builtin') return type;
    if (type.kind === 'generic') return having(type, 'parameters', this.#types(type.parameters));
    if (type.kind === 'union') {
      const members = this.#types(type.members);
      return members.some(absorbsUnion) ? builtin('any') : having(type, 'members', members);
    }

    const last = lastSegment(type.name);
    const entry = this.scope.find(type.name);
    const isDefined = entry !== undefined || this.flatNames.extended.has(last);
    const name = fixedTypes.get(last) ?? (isDefined ? undefined : fallbackTypes.get(last));
    if (name) return { kind: 'builtin', name, nullable: nullable && name !== 'any', extendedAttributes };
    if (!isDefined && last === 'Promise') {
      return {
        kind: 'generic',
        name: last,
        parameters: [builtin('any')],
        nullable: false,
        extendedAttributes,
      };
    }
    return having(type, 'name', entry ? this.#flat(entry) : unescapeName(last));
  }

  #types(list: readonly IdlType[]): readonly IdlType[] {
    return sameOrMapped(list, (type) => this.type(type));
  }

  #extendedAttributes(list: readonly ExtendedAttribute[]): readonly ExtendedAttribute[] {
    return sameOrMapped(list, (attribute) =>
      attribute.arguments ? { ...attribute, arguments: this.#arguments(attribute.arguments) } : attribute,
    );
  }

  #arguments(list: readonly Argument[]): readonly Argument[] {
    return sameOrMapped(list, (argument) => this.item(argument));
  }

  /** Binds the names in an item's own signature. */
  item<T extends Signature>(item: T): T {
    const {
      extendedAttributes,
      type,
      keyType,
      valueType,
      arguments: list,
      raises,
      getRaises,
      setRaises,
    } = item;
    let bound: Signature = item;
    if (extendedAttributes.length > 0)
      bound = having(bound, 'extendedAttributes', this.#extendedAttributes(extendedAttributes));
    if (type) bound = having(bound, 'type', this.type(type));
    if (keyType) bound = having(bound, 'keyType', this.type(keyType));
    if (valueType) bound = having(bound, 'valueType', this.type(valueType));
    if (list?.length) bound = having(bound, 'arguments', this.#arguments(list));
    if (raises?.length) bound = having(bound, 'raises', this.#names(raises));
    if (getRaises?.length) bound = having(bound, 'getRaises', this.#names(getRaises));
    if (setRaises?.length) bound = having(bound, 'setRaises', this.#names(setRaises));
    return bound as T;
  }

  declaration(declaration: Declaration): Declaration {
    if (declaration.kind === 'includes') {
      const included = this.#base(declaration.included, this.scope.find(declaration.target));
      return { ...declaration, target: this.#name(declaration.target), included };
    }
    // A part has no entry of its own, and takes the name of what it adds to.
    const own = this.scope.own(declaration.name);
    const entry = own?.definition ? own : this.scope.find(declaration.name);
    const bound = having(this.item(declaration), 'name', entry ? this.#flat(entry) : declaration.name);
    return 'members' in bound ? this.#container(bound, declaration.name, own) : bound;
  }

  #container(container: ContainerDeclaration, ownName: string, own: Entry | undefined): ContainerDeclaration {
    const inner = new Binder(this.scope.enter(ownName, 'container'), this.flatNames);
    const bound = having(
      container,
      'members',
      sameOrMapped(container.members, (member) => inner.item(member)),
    );
    return container.base === undefined ? bound : having(bound, 'base', this.#base(container.base, own));
  }
}

/** A union cannot hold these, and only a dialect's names can have brought one in. */
function absorbsUnion(type: IdlType): boolean {
  return type.kind === 'builtin' ? type.name === 'any' : type.kind === 'generic' && type.name === 'Promise';
}

export function flatten(parsed: readonly Scoped[], reporter: Reporter): Declaration[] {
  const flatNames = { changed: chooseNames(parsed, reporter), extended: extendedNames(parsed) };
  return parsed.map(({ declaration, scope }) => new Binder(scope, flatNames).declaration(declaration));
}
