// How the interfaces relate, and which of them an object of the core has.

export interface InterfaceDefinition {
  readonly base?: string;
  /** The other interfaces whose members it has. */
  readonly includes?: readonly string[];
  /** Its objects' `Symbol.toStringTag`, if that is not its name. */
  readonly tag?: string;
}

const definitions = new Map<string, InterfaceDefinition>();
const namesByTag = new Map<unknown, string>();
const lineages = new Map<string, ReadonlySet<string>>();
const bases = new Set<string | undefined>();

export function defineInterfaces(table: Readonly<Record<string, InterfaceDefinition>>): void {
  for (const [name, definition] of Object.entries(table)) {
    definitions.set(name, definition);
    namesByTag.set(definition.tag ?? name, name);
    bases.add(definition.base);
  }
}

function lineageOf(name: string): ReadonlySet<string> {
  const lineage = new Set([name]);
  for (const member of lineage) {
    const { base, includes = [] } = definitions.get(member) ?? {};
    if (base !== undefined) lineage.add(base);
    for (const included of includes) lineage.add(included);
  }
  lineages.set(name, lineage);
  return lineage;
}

/** Whether an object of the interface `name` may be used where `expected` is. */
export function isA(name: string, expected: string): boolean {
  // If index.ts has `base:` or `includes:`
  if (name !== expected) return (lineages.get(name) ?? lineageOf(name)).has(expected);
  return name === expected;
}

function findInPrototypes(object: object, nameOf: (step: object) => string | undefined): string | undefined {
  for (let step: object | null = object; step !== null; step = Object.getPrototypeOf(step)) {
    const name = nameOf(step);
    if (name !== undefined) return name;
  }
  return undefined;
}

/** The nearest known interface that the object or a prototype names by `Symbol.toStringTag`. */
export function interfaceByTag(object: object): string | undefined {
  return (
    namesByTag.get((object as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]) ??
    findInPrototypes(object, (step) => namesByTag.get(Reflect.get(step, Symbol.toStringTag, object)))
  );
}

/** The last resort, where there is neither a tag nor one declared type. */
export function interfaceByClassName(object: object): string | undefined {
  return findInPrototypes(object, ({ constructor }) =>
    constructor !== Object && definitions.has(constructor?.name) ? constructor.name : undefined,
  );
}

const hasTag = (object: object) => Object.prototype.hasOwnProperty.call(object, Symbol.toStringTag);

/** A class that only inherits its tag may implement a more derived interface than the tag says. */
export function isTagExact(object: object, tagged: string): boolean {
  return !bases.has(tagged) || hasTag(Object.getPrototypeOf(object) ?? object) || hasTag(object);
}
