// Gives every definition a name that is unique without its scope, and makes each use of a name that one.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { builtin } from '../model/builtin.js';
import type { ContainerDeclaration, Declaration } from '../model/declarations.js';
import type { Argument, ExtendedAttribute, IdlType, SourceLocation } from '../model/syntax.js';
import { definableTypes, fallbackTypes, fixedTypes } from './builtins.js';
import { lastSegment, unescapeName } from './names.js';
import { ANNOTATIONS, isDefinition, type Entry, type Scope, type Scoped } from './scope.js';

interface FlatNames {
  readonly reporter: Reporter;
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

const scopedName = ({ scope, name }: Entry) => [...scope.path, name].join('::');

/** The lowest has the best claim to its plain name. Annotations have names of their own in OMG IDL. */
const rankOf = ({ scope: { path } }: Entry) => (path.length === 0 ? 0 : path.includes(ANNOTATIONS) ? 2 : 1);

/** A name goes to the definition outside any scope, or else to the first. The others take their scopes' too. */
function chooseNames(parsed: readonly Scoped[], reporter: Reporter): Map<Entry, string> {
  const entries = new Set<Entry>();
  for (const { declaration, scope } of parsed) {
    const entry = declaration.kind === 'includes' ? undefined : scope.own(declaration.name);
    if (entry?.definition) entries.add(entry);
  }
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    const owner = owners.get(entry.name);
    if (!owner || rankOf(entry) < rankOf(owner)) owners.set(entry.name, entry);
  }

  const names = new Map<Entry, string>();
  for (const entry of entries) {
    const owner = owners.get(entry.name);
    if (!owner || owner === entry) continue;
    let name = [...entry.scope.path, entry.name].join('_').replace('@', '');
    while (owners.has(name)) name += '_';
    owners.set(name, entry);
    names.set(entry, name);
    const [own, other] = [entry, owner].map(scopedName);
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
  readonly location: SourceLocation;
  readonly extendedAttributes: readonly ExtendedAttribute[];
  readonly type?: IdlType;
  readonly keyType?: IdlType;
  readonly valueType?: IdlType;
  readonly arguments?: readonly Argument[];
  readonly raises?: readonly string[];
  readonly getRaises?: readonly string[];
  readonly setRaises?: readonly string[];
}

/** Rewrites the names that are used in one scope. A sheet's pieces have no `flatNames`, and no modules. */
export class Binder {
  constructor(
    private readonly scope: Scope,
    private readonly flatNames?: FlatNames,
    private readonly at?: number,
  ) {}

  #flat(entry: Entry): string {
    return this.flatNames?.changed.get(entry) ?? entry.name;
  }

  /** The flat name, or for what is not defined the name as it was written. */
  #bind(written: string, location: SourceLocation): { name: string; isDefined: boolean } {
    const { scope, flatNames, at } = this;
    const found = scope.lookUp(written, isDefinition, at);
    if (found) return { name: this.#flat(found), isDefined: true };
    const { entry: part, name: wanted } = scope.follow(written, (entry) => entry.hasPart === true, at);
    const last = unescapeName(lastSegment(wanted));
    const isScoped = wanted.includes('::') && !part && flatNames !== undefined;

    // Published files name modules that they do not include, for what another file defines outside any.
    const guess = scope
      .namesakes(last)
      .filter(isDefinition)
      .find(
        (entry) =>
          !isScoped || (entry.scope.path.length === 0 && entry.definition?.location.file !== location.file),
      );
    const isKeyword = fixedTypes.has(last) || (fallbackTypes.has(written) && /^[a-z]/.test(written));
    if (guess && !part && !isKeyword) {
      const message = `'${wanted}' is not in scope, so '${scopedName(guess)}' is taken for it`;
      // Outside any module the IDL is Web IDL, which sees all by their plain names.
      if (isScoped || scope.module !== undefined)
        flatNames?.reporter.notice(message, location, { repeatKey: 'not in scope' });
      return { name: this.#flat(guess), isDefined: true };
    }
    if (!isScoped)
      return { name: last, isDefined: guess === undefined && (flatNames?.extended.has(last) ?? false) };
    return {
      name: wanted
        .split('::')
        .filter(Boolean)
        .map(unescapeName)
        .join('::')
        .replace(/^(?!.*::)/, 'global::'),
      isDefined: false,
    };
  }

  #names(written: readonly string[], location: SourceLocation): readonly string[] {
    return [...new Set(written.map((name) => this.#bind(name, location).name))];
  }

  type(written: IdlType): IdlType {
    const { nullable } = written;
    const extendedAttributes = this.#extendedAttributes(written.extendedAttributes);
    const type =
      extendedAttributes === written.extendedAttributes ? written : { ...written, extendedAttributes };
    if (type.kind === 'builtin') {
      const entry = this.scope.redefinitionOf(type.name);
      return entry
        ? { ...type, kind: 'named', name: this.#flat(entry), location: entry.definition!.location }
        : type;
    }
    if (type.kind === 'generic') return having(type, 'parameters', this.#types(type.parameters));
    if (type.kind === 'union') {
      const members = this.#types(type.members);
      return members.some(absorbsUnion) ? builtin('any') : having(type, 'members', members);
    }

    const last = lastSegment(type.name);
    const { name: bound, isDefined } = this.#bind(type.name, type.location);
    const isFixed = !(isDefined && definableTypes.has(last));
    const name =
      (isFixed ? fixedTypes.get(last) : undefined) ?? (isDefined ? undefined : fallbackTypes.get(last));
    if (name) {
      const spelling = last === 'VoidPtr' && { spelling: last };
      return { kind: 'builtin', name, nullable: nullable && name !== 'any', extendedAttributes, ...spelling };
    }
    if (!isDefined && last === 'Promise') {
      return {
        kind: 'generic',
        name: last,
        parameters: [builtin('any')],
        nullable: false,
        extendedAttributes,
      };
    }
    return having(type, 'name', bound);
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
      location,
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
    if (raises?.length) bound = having(bound, 'raises', this.#names(raises, location));
    if (getRaises?.length) bound = having(bound, 'getRaises', this.#names(getRaises, location));
    if (setRaises?.length) bound = having(bound, 'setRaises', this.#names(setRaises, location));
    return bound as T;
  }

  declaration(declaration: Declaration): Declaration {
    if (declaration.kind === 'includes') {
      const { location } = declaration;
      // A target that is not defined will be, by its plain name.
      const target = lastSegment(this.#bind(declaration.target, location).name);
      return { ...declaration, target, included: this.#bind(declaration.included, location).name };
    }
    // A part has no entry of its own, and takes the name of what it adds to.
    const own = this.scope.own(declaration.name);
    const entry = own?.definition ? own : this.scope.find(declaration.name);
    const bound = having(this.item(declaration), 'name', entry ? this.#flat(entry) : declaration.name);
    return 'members' in bound ? this.#container(bound, declaration.name) : bound;
  }

  #container(container: ContainerDeclaration, ownName: string): ContainerDeclaration {
    const { members, discriminator, base, baseLocation = container.location } = container;
    const inner = new Binder(this.scope.enter(ownName, 'container'), this.flatNames, this.at);
    let bound = having(
      container,
      'members',
      sameOrMapped(members, (member) => inner.item(member)),
    );
    if (discriminator) bound = having(bound, 'discriminator', inner.type(discriminator));
    return base === undefined ? bound : having(bound, 'base', this.#bind(base, baseLocation).name);
  }
}

/** A union cannot hold these, and only a dialect's names can have brought one in. */
function absorbsUnion(type: IdlType): boolean {
  return type.kind === 'builtin' ? type.name === 'any' : type.kind === 'generic' && type.name === 'Promise';
}

export function flatten(parsed: readonly Scoped[], reporter: Reporter): Declaration[] {
  const flatNames = { reporter, changed: chooseNames(parsed, reporter), extended: extendedNames(parsed) };
  return parsed.map(({ declaration, scope, at }) =>
    new Binder(scope, flatNames, at).declaration(declaration),
  );
}
