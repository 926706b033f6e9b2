// The model's links, followed backwards.
import {
  type Definition,
  exceptionsOf,
  forEachNamedType,
  isContainer,
  type Member,
  memberLabel,
  type Model,
} from '../../target.js';

type NamesByName = ReadonlyMap<string, ReadonlySet<string>>;

export interface Relations {
  readonly derived: NamesByName;
  readonly includedBy: NamesByName;
  /** The definitions and members, as `Shape.scale`, whose signature has the name. */
  readonly usedBy: NamesByName;
}

/** The names of the types and exceptions in an item's own signature. */
export function namesUsedBy(item: Definition | Member): Set<string> {
  const names = new Set(exceptionsOf(item));
  forEachNamedType(item, ({ name }) => names.add(name));
  return names;
}

export function relationsOf(model: Model): Relations {
  const [derived, includedBy, usedBy] = Array.from({ length: 3 }, () => new Map<string, Set<string>>());
  const note = (relation: typeof derived, names: Iterable<string>, user: string) => {
    for (const name of names) relation.set(name, (relation.get(name) ?? new Set<string>()).add(user));
  };
  for (const definition of model.definitions) {
    note(usedBy, namesUsedBy(definition), definition.name);
    if (!isContainer(definition)) continue;
    if (definition.base !== undefined) note(derived, [definition.base], definition.name);
    note(includedBy, definition.includes, definition.name);
    for (const member of definition.members.filter(({ from }) => from === undefined)) {
      note(usedBy, namesUsedBy(member), `${definition.name}.${memberLabel(member)}`);
    }
  }
  return { derived, includedBy, usedBy };
}
