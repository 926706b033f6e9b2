// What an interface has besides its functions: the type of its handles, its table, its casts and its aliases.
import {
  ancestorsOf,
  commentOf,
  type Container,
  dataLiteral,
  findDefinition,
  type FlatInterface,
  isInterface,
  memberKey,
  type Model,
  objectKey,
} from '../../target.js';
import { plainForms } from './callbacks.js';
import type { Context } from './context.js';

export type HandleDeclaration =
  ReturnType<typeof handleView | typeof tableView> | ReturnType<typeof aliasesView>[number];

const UNIVERSAL_KEYS = ['ref', 'unref', 'query_interface'];

const vtabType = ({ names }: Context, interfaceName: string) => names.type(`${interfaceName}Vtab`);

/** The interfaces that a container's objects have, other than by the type that its handle extends. */
function marksOf(model: Model, container: Container): Set<string> {
  const marked = new Set([container]);
  if (container.kind === 'callbackInterface')
    ancestorsOf(model, container).forEach((base) => marked.add(base));
  for (const each of marked) {
    const relatives =
      each === container || each.base === undefined ? each.includes : [each.base, ...each.includes];
    for (const relative of relatives.map((name) => findDefinition(model, name))) {
      if (isInterface(relative)) marked.add(relative);
    }
  }
  return new Set(Array.from(marked, ({ name }) => name));
}

export function handleView(context: Context, container: Container) {
  const { model, types, bindings, runtime } = context;
  const isCallback = container.kind === 'callbackInterface';
  const bases = [
    container.base === undefined || isCallback ? runtime.handle : types.nameOf(container.base),
    `Is<${Array.from(marksOf(model, container), dataLiteral).join(' | ')}>`,
    ...(isCallback ? [`Or<${plainForms(context, container)}>`] : []),
  ];
  return {
    kind: 'handle' as const,
    doc: commentOf(model, container),
    name: types.nameOf(container.name),
    bases: bases.join(', '),
    coreType: bindings.coreType(container),
    vtabType: container.kind === 'mixin' ? undefined : vtabType(context, container.name),
  };
}

export function tableView(context: Context, container: Container, { slots }: FlatInterface) {
  const { types, bindings, names, runtime } = context;
  const baseType = container.base === undefined ? runtime.vtab : vtabType(context, container.base);
  const vtab = {
    name: names.member(container, 'vtab'),
    type: vtabType(context, container.name),
    baseType,
    slots: slots.map(({ key, function: { name }, overrides }) => ({
      key: memberKey(key),
      // The IDL may declare a member again in any way, but the table must still serve as its base's.
      value: `typeof ${name}${overrides ? ` & ${baseType}[${dataLiteral(key)}]` : ''}`,
    })),
  };
  return {
    kind: 'table' as const,
    kindName: names.kind(container.name),
    idlName: dataLiteral(container.name),
    handleType: types.nameOf(container.name),
    relations: dataLiteral(bindings.relations(container)),
    entries: [
      ...(container.base === undefined ? UNIVERSAL_KEYS : []),
      ...slots.map((slot) => `${objectKey(slot.key)}: ${slot.function.name}`),
    ],
    /** A mixin's table has no public name, because no handle is of a mixin alone. */
    vtab: container.kind === 'mixin' ? undefined : vtab,
    casts: names.castsOf(container),
  };
}

export function aliasesView({ names }: Context, container: Container, members: FlatInterface) {
  const alias = (original: string, key: string) => ({ original, name: names.newMember(container, key) });
  const universal = container.kind === 'mixin' ? [] : UNIVERSAL_KEYS.map((key) => alias(key, key));
  const priv = container.kind === 'callbackInterface' ? [alias('privateData', 'get_priv')] : [];
  const aliases = [...universal, ...priv, ...members.aliases];
  return aliases.length > 0 ? [{ kind: 'aliases' as const, aliases }] : [];
}
