// A dictionary's type depends on the way that it goes. Its own name is for the way to the core, and a companion
// with a suffix is for the way back.
import {
  type Argument,
  type Container,
  type Definition,
  type Field,
  findDefinition,
  forEachNamedType,
  type IdlType,
  isContainer,
  type Member,
  type Model,
} from '../../target.js';
import { actualOf } from './models.js';

export interface CompanionRules {
  readonly suffix: string;
  /** Whether a dictionary or a typedef needs a companion for its own sake. One that uses it then does too. */
  differs(definition: Definition): boolean;
  /** Whether the member is surely there on the way back. */
  isRequired(field: Field): boolean;
}

function differingNames({ definitions }: Model, { differs }: CompanionRules): Set<string> {
  const holders = definitions.filter(({ kind }) => kind === 'dictionary' || kind === 'typedef');
  const users = new Map<string | undefined, string[]>();
  for (const holder of holders) {
    const noteUse = (used?: string) => users.get(used)?.push(holder.name) ?? users.set(used, [holder.name]);
    if (isContainer(holder)) noteUse(holder.base);
    for (const item of isContainer(holder) ? holder.members : [holder])
      forEachNamedType(item, ({ name }) => noteUse(name));
  }
  const names = new Set(holders.filter(differs).map(({ name }) => name));
  for (const name of names) for (const user of users.get(name) ?? []) names.add(user);
  return names;
}

/** The definitions with companions wherever the core gives a value, and the companions by their dictionaries' names. */
export function withCompanions(model: Model, rules: CompanionRules) {
  const differing = differingNames(model, rules);
  const names = new Map<Container, string>();

  const nameFor = (written: string): string => {
    if (!differing.has(written)) return written;
    let name = written + rules.suffix;
    while (findDefinition(model, name)) name += '_';
    names.set(findDefinition(model, written) as Container, name);
    return name;
  };
  const back = (type: IdlType): IdlType => {
    if (type.kind === 'union') return { ...type, members: type.members.map(back) };
    if (type.kind === 'generic') return { ...type, parameters: type.parameters.map(back) };
    if (type.kind === 'builtin' || !differing.has(type.name)) return type;
    return findDefinition(model, type.name)?.kind === 'typedef'
      ? back(actualOf(model, type))
      : { ...type, name: nameFor(type.name) };
  };
  const calledBack = <T extends { readonly arguments: readonly Argument[] }>(item: T): T => ({
    ...item,
    arguments: item.arguments.map((each) => ({ ...each, type: back(each.type) })),
  });
  const memberOf = (member: Member, { kind }: Container): Member => {
    if ('valueType' in member)
      return {
        ...member,
        keyType: member.keyType && back(member.keyType),
        valueType: back(member.valueType),
      };
    if (member.kind === 'operation' && kind === 'callbackInterface') return calledBack(member);
    return member.kind === 'operation' || member.kind === 'attribute'
      ? { ...member, type: back(member.type) }
      : member;
  };

  const definitions = model.definitions.map((each): Definition => {
    if (isContainer(each)) return { ...each, members: each.members.map((member) => memberOf(member, each)) };
    return each.kind === 'callback' ? calledBack(each) : each;
  });
  const companions = new Map<string, Container>();
  for (const [container, name] of names) {
    const members = container.members.map((each) =>
      each.kind === 'field' ? { ...each, type: back(each.type), required: rules.isRequired(each) } : each,
    );
    companions.set(container.name, {
      ...container,
      name,
      base: container.base && nameFor(container.base),
      members,
    });
  }
  return { definitions, companions };
}

/** Each companion goes after its dictionary, so that bases still come first. */
export function interleaved(
  definitions: readonly Definition[],
  companions: ReadonlyMap<string, Container>,
): Definition[] {
  return definitions.flatMap((each) => [each, companions.get(each.name) ?? []].flat());
}
