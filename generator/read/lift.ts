// Turns the extended attributes that stand for syntax into that syntax: those of older drafts, such as
// [Constructor] and [Supplemental], and those that `convert` writes.
import { builtin } from '../model/builtin.js';
import type { ContainerDeclaration, Declaration } from '../model/declarations.js';
import { extendedAttributeValue, findExtendedAttribute } from '../model/lookup.js';
import { NONE } from '../model/none.js';
import type {
  Argument,
  Attribute,
  Enum,
  ExtendedAttribute,
  Item,
  Literal,
  Member,
  Operation,
} from '../model/syntax.js';
import { carriedLiteral, carriers, liftDefault } from './carriers.js';
import { plainOperation } from './members.js';
import { isIdentifier } from './names.js';

/** An item's extended attributes, from which those that are understood are taken one by one. */
class Annotations {
  rest: readonly ExtendedAttribute[];

  constructor(item: Item) {
    this.rest = item.extendedAttributes;
  }

  takeAll(...names: string[]): readonly ExtendedAttribute[] {
    if (!this.rest.some(({ name }) => names.includes(name))) return NONE;
    const taken = this.rest.filter(({ name }) => names.includes(name));
    this.rest = this.rest.filter(({ name }) => !names.includes(name));
    return taken;
  }

  take(...names: string[]): ExtendedAttribute | undefined {
    return this.takeAll(...names).at(0);
  }

  /** `known`, and the names in `[name=A]` or `[name=(A, B)]`. */
  takeNames(name: string, known: readonly string[] = []): readonly string[] {
    const names = this.takeAll(name).flatMap(({ value }) => value ?? []);
    if (names.length === 0) return known;
    return [...new Set([...known, ...names.filter((found) => /^-?[A-Za-z_][\w-]*(?:::\w+)*$/.test(found))])];
  }

  takeLiteral(name: string): Literal | undefined {
    const { value, quoted } = this.rest.find((attribute) => attribute.name === name) ?? {};
    const literal = typeof value === 'string' ? carriedLiteral(value, quoted) : undefined;
    if (literal) this.take(name);
    return literal;
  }
}

function liftArgument(argument: Argument, isLast: boolean): Argument {
  if (argument.extendedAttributes.length === 0) return argument;
  const annotations = new Annotations(argument);
  const variadic =
    argument.variadic || (isLast && !argument.optional && annotations.take('Variadic') !== undefined);
  const optional = argument.optional || (!variadic && annotations.take('Optional', 'optional') !== undefined);
  const carried = extendedAttributeValue(argument, carriers.direction);
  const direction =
    (carried === 'out' || carried === 'inout') && annotations.take(carriers.direction) && carried;
  return liftDefault({
    ...argument,
    optional,
    variadic,
    ...(direction && { direction }),
    extendedAttributes: annotations.rest,
  });
}

function liftArguments<T extends { readonly arguments: readonly Argument[] }>(item: T): T {
  if (item.arguments.every(({ extendedAttributes }) => extendedAttributes.length === 0)) return item;
  const last = item.arguments.at(-1);
  return { ...item, arguments: item.arguments.map((argument) => liftArgument(argument, argument === last)) };
}

function liftAttribute(attribute: Attribute, annotations: Annotations): Member {
  const value = attribute.readonly ? annotations.takeLiteral(carriers.constant) : undefined;
  const { name, type, location, doc, patches } = attribute;
  if (value) return { kind: 'constant', name, type, value, location, doc, extendedAttributes: [], patches };
  return {
    ...attribute,
    stringifier: annotations.take(carriers.stringifier) !== undefined || attribute.stringifier,
    inherit: annotations.take(carriers.inherit) !== undefined || attribute.inherit,
    getRaises: annotations.takeNames(carriers.getRaises, attribute.getRaises),
    setRaises: annotations.takeNames(carriers.setRaises, attribute.setRaises),
  };
}

/** The 2008 draft marked special operations with extended attributes. */
const draftSpecials = [
  ['getter', 'IndexGetter', 'NameGetter'],
  ['setter', 'IndexSetter', 'NameSetter', 'IndexCreator', 'NameCreator'],
  ['deleter', 'IndexDeleter', 'NameDeleter'],
] as const;

function liftOperation(operation: Operation, annotations: Annotations): Operation {
  const raises = annotations.takeNames(carriers.raises, operation.raises);
  const { special: written, ...regular } = operation;
  if (written === 'stringifier' && annotations.take(carriers.toStringOperation)) {
    return { ...regular, name: 'toString', raises };
  }
  const mayBeSpecial = !operation.special && !operation.static && operation.arguments.length > 0;
  const special = mayBeSpecial
    ? draftSpecials.find(([, ...names]) => annotations.take(...names))?.[0]
    : undefined;
  return { ...operation, raises, ...(special && { special }) };
}

function liftCases(member: Member): Member {
  const annotations = new Annotations(member);
  const cases = annotations
    .takeAll(carriers.case, carriers.defaultCase)
    .flatMap(({ name, value, quoted }) => {
      return name === carriers.defaultCase
        ? ('default' as const)
        : (carriedLiteral(String(value), quoted) ?? []);
    });
  return member.kind === 'field' && cases.length > 0
    ? { ...member, cases, extendedAttributes: annotations.rest }
    : member;
}

function liftUnion(container: ContainerDeclaration, annotations: Annotations): ContainerDeclaration {
  const discriminator = findExtendedAttribute(container, carriers.discriminator)?.arguments?.[0]?.type;
  if (!discriminator) return container;
  annotations.take(carriers.discriminator);
  return {
    ...container,
    discriminator,
    members: container.members.map(liftCases),
    extendedAttributes: annotations.rest,
  };
}

function liftEnum(definition: Enum, annotations: Annotations): Enum {
  const carried = annotations.take(carriers.enumerators)?.arguments;
  if (!carried) return definition;
  const byName = new Map(carried.map(({ name, extendedAttributes }) => [name, { extendedAttributes }]));
  const values = definition.values.map((each, index) => ({ ...each, ...byName.get(`value${index}`) }));
  return { ...definition, values, extendedAttributes: annotations.rest };
}

export function liftMember(written: Member): Member {
  let member = 'arguments' in written ? liftArguments(written) : written;
  if (member.extendedAttributes.length === 0) return member;
  if (member.kind === 'field') return liftDefault(member);
  const annotations = new Annotations(member);
  if (member.kind === 'attribute') member = liftAttribute(member, annotations);
  else if (member.kind === 'operation') member = liftOperation(member, annotations);
  else if (member.kind === 'constructor') {
    member = { ...member, raises: annotations.takeNames(carriers.raises, member.raises) };
  }
  return { ...member, extendedAttributes: annotations.rest };
}

/** A setter now creates too, so a nameless `creator` is needed only where there is no setter for its key. */
function withoutSpareCreators(members: readonly Member[]): readonly Member[] {
  const isCreator = (member: Member): boolean => findExtendedAttribute(member, 'LegacyCreator') !== undefined;
  if (!members.some(isCreator)) return members;
  const keyOf = (member: Member): string | undefined => {
    if (member.kind !== 'operation' || member.special !== 'setter') return undefined;
    const type = member.arguments.at(0)?.type;
    return type && 'name' in type ? type.name : undefined;
  };
  const keys = new Set(members.map((member) => (isCreator(member) ? undefined : keyOf(member))));
  keys.delete(undefined);
  return members.filter(
    (member) => !(isCreator(member) && 'name' in member && member.name === '' && keys.has(keyOf(member))),
  );
}

const CARRIED_KINDS = ['callbackInterface', 'exception', 'mixin', 'namespace'] as const;

function liftInterface(
  container: ContainerDeclaration,
  annotations: Annotations,
  defined: ReadonlySet<string>,
): Declaration[] {
  const { location } = container;
  const item = { location, doc: '', extendedAttributes: [], patches: [] };
  const constructors = annotations.takeAll('Constructor').map((attribute): Member =>
    liftArguments({
      kind: 'constructor' as const,
      arguments: attribute.arguments ?? [],
      raises: [],
      ...item,
    }),
  );
  let members = [...constructors, ...withoutSpareCreators(container.members)];

  const stringifies = annotations.take('Stringifies');
  if (stringifies?.value !== undefined) {
    members = members.map((member) =>
      member.kind === 'attribute' && member.name === stringifies.value
        ? { ...member, stringifier: true }
        : member,
    );
  } else if (stringifies) {
    members.push({ ...plainOperation('', builtin('DOMString'), item), special: 'stringifier' });
  }

  let { kind, name, partial } = container;
  if (annotations.take('NativeObject')) kind = 'callbackInterface';
  for (const carried of CARRIED_KINDS) if (annotations.take(carriers[carried])) kind = carried;

  const supplemental = annotations.take('Supplemental');
  if (typeof supplemental?.value === 'string' && isIdentifier(supplemental.value)) name = supplemental.value;
  // HTML's drafts marked what we now call a mixin as [Supplemental, NoInterfaceObject].
  const standsAlone =
    name === container.name && !defined.has(name) && findExtendedAttribute(container, 'NoInterfaceObject');
  partial ||= supplemental !== undefined && !standsAlone;

  const hosts = annotations.takeNames('ImplementedOn');
  return [
    { ...container, kind, name, partial, members, extendedAttributes: annotations.rest },
    ...hosts.map((target): Declaration => ({ kind: 'includes', target, included: name, location })),
  ];
}

function liftDeclaration(written: Declaration, defined: ReadonlySet<string>): Declaration[] {
  if (written.kind === 'includes') return [written];
  const annotations = new Annotations(written);
  const module = annotations.take(carriers.module)?.value;
  const placed = typeof module === 'string' ? { module } : undefined;
  const declaration = { ...written, ...placed, extendedAttributes: annotations.rest };
  if (declaration.kind === 'callback') return [liftArguments(declaration)];
  if (declaration.kind === 'enum') return [liftEnum(declaration, annotations)];
  if (!('members' in declaration)) return [declaration];

  const container = { ...declaration, members: declaration.members.map(liftMember) };
  if (container.kind === 'dictionary') return [liftUnion(container, annotations)];
  const constants = container.members.filter((member) => member.kind === 'constant');
  if (
    container.kind === 'namespace' &&
    constants.length === container.members.length &&
    annotations.take(carriers.looseConstants)
  ) {
    return constants.map((constant) => ({ ...constant, ...placed }));
  }
  const isInterface = container.kind !== 'namespace' && container.kind !== 'mixin';
  return isInterface ? liftInterface(container, annotations, defined) : [container];
}

export function lift(declarations: readonly Declaration[]): Declaration[] {
  const defined = new Set<string>();
  for (const declaration of declarations) {
    if (
      'members' in declaration &&
      !declaration.partial &&
      !findExtendedAttribute(declaration, 'Supplemental')
    ) {
      defined.add(declaration.name);
    }
  }
  return declarations.flatMap((declaration) => liftDeclaration(declaration, defined));
}
