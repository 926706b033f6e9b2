// Callers and the core see different types, so each side gets a model of its own. This is what both start from.
import {
  actualType,
  type Argument,
  type BuiltinTypeName,
  type Container,
  type Definition,
  type Field,
  findDefinition,
  findExtendedAttribute,
  type IdlType,
  isContainer,
  type Item,
  type Member,
  type Model,
  type Reporter,
} from '../../target.js';
import { annotationsNamed } from './annotations.js';

export const PLAIN = { nullable: false, extendedAttributes: [] } as const;

export const builtin = (name: BuiltinTypeName): IdlType => ({ kind: 'builtin', name, ...PLAIN });

export const actualOf = (model: Model, type: IdlType) => actualType(model, type) as IdlType;

export function definitionOf(model: Model, written: IdlType): Definition | undefined {
  const type = actualOf(model, written);
  return type.kind === 'named' ? findDefinition(model, type.name) : undefined;
}

export function isDictionary(definition: Definition | undefined): definition is Container {
  return definition?.kind === 'dictionary' && !definition.discriminator;
}

export function without<T extends Item>(item: T, name: string): T {
  return { ...item, extendedAttributes: item.extendedAttributes.filter((each) => each.name !== name) };
}

export function withMembers(
  model: Model,
  membersOf: (container: Container) => readonly Member[],
): Definition[] {
  return model.definitions.map((each) => (isContainer(each) ? { ...each, members: membersOf(each) } : each));
}

/** What a member that stands for `source` needs besides its name and type. */
const itemLike = ({ location, doc, patches }: Item) => ({ location, doc, patches, extendedAttributes: [] });

export function attributeLike(source: Item, name: string, type: IdlType, isStatic = false): Member {
  const flags = { readonly: true, static: isStatic, stringifier: false, inherit: false };
  return { kind: 'attribute', name, type, ...flags, getRaises: [], setRaises: [], ...itemLike(source) };
}

export function operationLike(
  source: Item,
  name: string,
  type: IdlType,
  list: readonly Argument[] = [],
  isStatic = false,
): Member {
  return {
    kind: 'operation',
    name,
    type,
    arguments: list,
    static: isStatic,
    raises: [],
    ...itemLike(source),
  };
}

/** The overloads of each `[LegacyFactoryFunction]`, by its name. */
export function factoriesOf(container: Container): Map<string, (readonly Argument[])[]> {
  const factories = new Map<string, (readonly Argument[])[]>();
  for (const { value, arguments: list = [] } of annotationsNamed(container, 'LegacyFactoryFunction'))
    if (typeof value === 'string') factories.set(value, [...(factories.get(value) ?? []), list]);
  return factories;
}

/** Published IDL has defaults that their types would refuse, and every call that relied on one would fail. */
function withUsableDefault<T extends Argument | Field>(model: Model, item: T, reporter?: Reporter): T {
  const { default: value } = item;
  if (!value) return item;
  const definition = definitionOf(model, item.type);
  if (value.kind === 'null' && !isDictionary(definition))
    return { ...item, type: { ...item.type, nullable: true } };
  const isForeign =
    definition?.kind === 'enum' &&
    !definition.values.some((each) => 'value' in value && each.value === value.value);
  if (isForeign)
    reporter?.notice(
      `the default of '${item.name}' is not a value of its enum, so it is not applied`,
      item.location,
    );
  return isForeign || value.kind === 'undefined' ? { ...item, default: undefined } : item;
}

function problemWith(member: Member): string | undefined {
  if (member.kind === 'operation' && member.arguments.some(({ direction }) => direction))
    return "JavaScript has no 'out' arguments";
  const isOnClass = member.kind === 'constant' || ('static' in member && member.static);
  return isOnClass && member.name === 'prototype' ? 'every class has a property of that name' : undefined;
}

/** The model without what the binding cannot serve. Each member keeps the very `location` of its original. */
export function boundModel(model: Model, reporter?: Reporter): Model {
  const argumentOf = (argument: Argument) =>
    findExtendedAttribute(argument, 'Omittable')
      ? { ...without(argument, 'Omittable'), optional: !argument.variadic }
      : withUsableDefault(model, argument, reporter);
  const definitions = withMembers(model, ({ members }) =>
    members.flatMap((member): Member | [] => {
      const problem = problemWith(member);
      if (problem && 'name' in member) {
        reporter?.notice(`the web target leaves out '${member.name}': ${problem}`, member.location, {
          repeatKey: problem,
        });
        return [];
      }
      if (member.kind === 'field') return withUsableDefault(model, member, reporter);
      return 'arguments' in member ? { ...member, arguments: member.arguments.map(argumentOf) } : member;
    }),
  );
  return { ...model, definitions };
}
