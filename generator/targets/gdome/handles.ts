// What an interface has besides its functions: the type of its handles, its table, its casts and its aliases.
import { ancestorsOf, findDefinition } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container } from '../../model/syntax.js';
import { docOf } from '../../view/typescript/doc.js';
import { objectLiteral } from '../../view/typescript/layout.js';
import { stringLiteral } from '../../view/typescript/literals.js';
import { memberKey, objectKey } from '../../view/typescript/names.js';
import type { Entry } from '../../view/typescript/shapes.js';
import { hasClass } from '../../view/typescript/wrappers/classes.js';
import { relationFields } from '../../view/typescript/wrappers/tables.js';
import { plainForms } from './callbacks.js';
import type { Context } from './context.js';
import { type Alias, type Members, UNIVERSAL_KEYS } from './members.js';
import { declaredPart } from './names.js';

export interface HandleView {
  readonly kind: 'handle';
  readonly doc: readonly string[];
  readonly name: string;
  readonly bases: string;
  readonly coreType: string;
  readonly vtabType: string | undefined;
}

export interface TableView {
  readonly kind: 'table';
  readonly kindName: string;
  readonly idlName: string;
  readonly handleType: string;
  readonly relations: string;
  readonly entries: readonly string[];
  /** Its public name and type. A mixin's table has none, because no handle is of a mixin alone. */
  readonly vtab?: {
    readonly name: string;
    readonly type: string;
    readonly baseType: string;
    readonly slots: readonly Entry[];
  };
  readonly casts: readonly string[];
}

export interface AliasesView {
  readonly kind: 'aliases';
  readonly aliases: readonly Alias[];
}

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
      if (hasClass(relative)) marked.add(relative);
    }
  }
  return new Set(Array.from(marked, ({ name }) => name));
}

export function handleView(context: Context, container: Container): HandleView {
  const { model, types, coreTypes, runtime, imports, typeImports } = context;
  const isCallback = container.kind === 'callbackInterface';
  const name = types.nameOf(container.name);
  const bases = [
    container.base === undefined || isCallback ? runtime.handle : types.nameOf(container.base),
    `${typeImports.use('Is')}<${Array.from(marksOf(model, container), stringLiteral).join(' | ')}>`,
    ...(isCallback ? [`${typeImports.use('Or')}<${plainForms(context, container)}>`] : []),
  ];
  imports.use('CORE');
  return {
    kind: 'handle',
    doc: docOf(model, container),
    name,
    bases: bases.join(isCallback ? ',\n  ' : ', '),
    coreType: coreTypes.instanceType(container.name),
    vtabType: container.kind === 'mixin' ? undefined : vtabType(context, container.name),
  };
}

/** The function, and with a declared prefix the macro. */
export function castsOf({ names }: Context, container: Container): string[] {
  const part = names.partOf(container);
  const cast = names.function(`cast_${part}`, `cast ${container.name}`, container.location);
  if (declaredPart(container) === undefined) return [cast];
  return [cast, names.constant(part.toUpperCase(), `cast ${container.name}`, container.location)];
}

export function tableView(context: Context, container: Container, { slots }: Members): TableView {
  const { model, types, names, runtime, imports } = context;
  const baseType = container.base === undefined ? runtime.vtab : vtabType(context, container.base);
  const slotTypes = slots.map(({ key, function: { name }, overrides }) => ({
    key: memberKey(key),
    // The IDL may declare a member again in any way, but the table must still serve as its base's.
    value: `typeof ${name}${overrides ? ` & ${baseType}[${stringLiteral(key)}]` : ''}`,
  }));
  const vtab = { name: names.member(container, 'vtab'), type: vtabType(context, container.name), baseType };
  imports.use('Kind');
  imports.use('castTo');
  return {
    kind: 'table',
    kindName: names.kind(container.name),
    idlName: stringLiteral(container.name),
    handleType: types.nameOf(container.name),
    relations: objectLiteral(relationFields(model, container), 0),
    entries: [
      ...(container.base === undefined ? UNIVERSAL_KEYS.map((key) => imports.use(key)) : []),
      ...slots.map((slot) => `${objectKey(slot.key)}: ${slot.function.name}`),
    ],
    vtab: container.kind === 'mixin' ? undefined : { ...vtab, slots: slotTypes },
    casts: castsOf(context, container),
  };
}

export function aliasesView(
  { names, imports }: Context,
  container: Container,
  members: Members,
): AliasesView[] {
  const alias = (helper: string, key: string) => ({
    original: imports.use(helper),
    name: names.newMember(container, key),
  });
  const universal = container.kind === 'mixin' ? [] : UNIVERSAL_KEYS.map((key) => alias(key, key));
  const priv = container.kind === 'callbackInterface' ? [alias('privateData', 'get_priv')] : [];
  const aliases = [...universal, ...priv, ...members.aliases];
  return aliases.length > 0 ? [{ kind: 'aliases', aliases }] : [];
}
