// Questions that several stages ask of a model.
import type { Model, Patch } from './model.js';
import type { Container, Definition, Enum, ExtendedAttribute, IdlType, Item, Member } from './syntax.js';

interface Index {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly patches: ReadonlyMap<string, Patch>;
}

const indexes = new WeakMap<Model, Index>();

function indexOf(model: Model): Index {
  let index = indexes.get(model);
  if (!index) {
    index = {
      definitions: new Map(model.definitions.map((definition) => [definition.name, definition])),
      patches: new Map(model.patches.map((patch) => [patch.id, patch])),
    };
    indexes.set(model, index);
  }
  return index;
}

export function findDefinition(model: Model, name: string): Definition | undefined {
  return indexOf(model).definitions.get(name);
}

export function isContainer(definition: Definition | undefined): definition is Container {
  return definition !== undefined && 'members' in definition;
}

/** The bases of a container, nearest first. */
export function ancestorsOf(model: Model, container: Container): Container[] {
  const ancestors: Container[] = [];
  for (let name = container.base; name !== undefined;) {
    const base = findDefinition(model, name);
    if (!isContainer(base)) break;
    ancestors.push(base);
    name = base.base;
  }
  return ancestors;
}

/** Follows typedefs at the top of a type. The result is nullable if any step was. */
export function followTypedefs(model: Model, type: IdlType): IdlType {
  let current = type;
  let nullable = type.nullable;
  while (current.kind === 'named') {
    const definition = findDefinition(model, current.name);
    if (definition?.kind !== 'typedef') break;
    current = definition.type;
    nullable ||= current.nullable;
  }
  return nullable === current.nullable ? current : { ...current, nullable };
}

/** The corrections that name an item. Annotations are left out. */
export function errataOf(model: Model, item: Item): Patch[] {
  const { patches } = indexOf(model);
  return item.patches.flatMap((id) => patches.get(id) ?? []).filter((patch) => patch.kind !== 'annotation');
}

type Annotated = Pick<Item, 'extendedAttributes'>;

export function findExtendedAttribute(item: Annotated, name: string): ExtendedAttribute | undefined {
  for (const attribute of item.extendedAttributes) if (attribute.name === name) return attribute;
  return undefined;
}

/** The single value of `[name=value]`. */
export function extendedAttributeValue(item: Annotated, name: string): string | undefined {
  const value = findExtendedAttribute(item, name)?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The number of each value of an enum, if OMG's `@value` gives any. The others count on from the last. */
export function ordinalsOf({ values }: Enum): number[] | undefined {
  const given = values.map(({ extendedAttributes = [] }) =>
    extendedAttributeValue({ extendedAttributes }, 'value'),
  );
  if (given.every((text) => text === undefined)) return undefined;
  let last = -1;
  return given.map((text) => (last = text === undefined ? last + 1 : Number(text)));
}

/** A member's name. One without a name goes by its keyword: `constructor`, `getter`, `iterable`. */
export function memberLabel(member: Member): string {
  if (member.kind === 'operation' && member.name === '') return member.special ?? '';
  return 'name' in member ? member.name : member.kind;
}

/** The names of the exceptions that an item may raise, on reading or on setting. */
export function exceptionsOf(item: Definition | Member): readonly string[] {
  if ('raises' in item) return item.raises;
  return 'getRaises' in item ? [...new Set([...item.getRaises, ...item.setRaises])] : [];
}
