// What the core must implement: converted arguments, and plain methods in place of what the binding supplies.
import {
  ancestorsOf,
  type Argument,
  type Container,
  type Definition,
  findExtendedAttribute,
  isContainer,
  type Member,
  type Model,
  type Operation,
  soleOperation,
  surfaceOf,
} from '../../target.js';
import { type CompanionRules, interleaved, withCompanions } from './companions.js';
import { attributeLike, builtin, factoriesOf, operationLike, PLAIN, withMembers, without } from './models.js';

const SPECIAL_NAMES = {
  getter: ['getNamed', 'getIndexed'],
  setter: ['setNamed', 'setIndexed'],
  deleter: ['deleteNamed', undefined],
} as const;

export type SpecialName = NonNullable<(typeof SPECIAL_NAMES)[keyof typeof SPECIAL_NAMES][number]>;

const membersWithInherited = (model: Model, container: Container) =>
  [container, ...ancestorsOf(model, container)].flatMap(({ members }) => members);

/** The name of a method that the IDL does not name. */
export function impliedName(model: Model, container: Container, wanted: string): string {
  const isTaken = membersWithInherited(model, container).some(
    (each) => 'name' in each && each.name === wanted,
  );
  return isTaken ? impliedName(model, container, `${wanted}_`) : wanted;
}

/** The container's own getters, setters and deleter, each with the name of the core's method. */
export function specialsOf(model: Model, container: Container): Map<SpecialName, Operation> {
  const specials = new Map<SpecialName, Operation>();
  for (const { operation, indexed } of surfaceOf(model, container).specials) {
    const role = SPECIAL_NAMES[operation.special as keyof typeof SPECIAL_NAMES][Number(indexed)];
    if (role && !specials.has(role))
      specials.set(role, { ...operation, name: operation.name || impliedName(model, container, role) });
  }
  return specials;
}

export const factoryMethodName = (model: Model, container: Container, name: string) =>
  impliedName(model, container, `create${name}`);

export const isDefaultToJson = (member: Member) =>
  member.kind === 'operation' &&
  member.name === 'toJSON' &&
  !member.static &&
  findExtendedAttribute(member, 'Default') !== undefined;

const filledIn = (list: readonly Argument[]) =>
  list.map((each) => (each.default ? { ...each, optional: false, default: undefined } : each));

/** TypeScript lets a static require no more arguments than the one that it hides. */
const hidesStatic = (model: Model, container: Container, { name, static: isStatic }: Operation) =>
  isStatic &&
  ancestorsOf(model, container).some((base) =>
    surfaceOf(model, base).statics.some((each) => each.name === name),
  );

function memberOf(model: Model, container: Container, member: Member): Member | [] {
  switch (member.kind) {
    case 'constant':
      return [];
    case 'field':
      return member.default ? { ...member, required: true } : member;
    case 'attribute':
      return { ...without(member, 'PutForwards'), stringifier: false };
    case 'constructor':
      return { ...member, arguments: filledIn(member.arguments) };
    case 'operation':
      if (member.name === '') return member.special === 'stringifier' ? member : [];
      if (hidesStatic(model, container, member)) return member;
      return isDefaultToJson(member)
        ? []
        : { ...member, special: undefined, arguments: filledIn(member.arguments) };
    default:
      return member.kind === 'iterable' && !member.keyType
        ? []
        : { ...member, arguments: filledIn(member.arguments), essential: true };
  }
}

function impliedMembers(model: Model, container: Container): Member[] {
  const specials = specialsOf(model, container);
  const isDeclared = (name: string) =>
    membersWithInherited(model, container).some((each) => 'name' in each && each.name === name);
  const members: Member[] = [...specials.values()]
    .filter(({ name }) => !isDeclared(name))
    .map((each) => ({ ...each, special: undefined }));

  const [byIndex, byName] = [specials.get('getIndexed'), specials.get('getNamed')];
  if (byIndex && !isDeclared('length'))
    members.push(attributeLike({ ...byIndex, doc: '' }, 'length', builtin('unsigned long')));
  if (byName) {
    const parameters = [builtin('DOMString')];
    const name = impliedName(model, container, 'supportedNames');
    members.push(
      operationLike({ ...byName, doc: '' }, name, {
        kind: 'generic',
        name: 'sequence',
        parameters,
        ...PLAIN,
      }),
    );
  }

  const type = { kind: 'named', name: container.name, location: container.location, ...PLAIN } as const;
  for (const [name, overloads] of factoriesOf(container)) {
    const method = factoryMethodName(model, container, name);
    members.push(
      ...overloads.map((list) =>
        operationLike({ ...container, doc: '' }, method, type, filledIn(list), true),
      ),
    );
  }
  return members;
}

/** The binding fills in the defaults of a result too. */
const RESULTS: CompanionRules = {
  suffix: 'Result',
  differs: (definition) =>
    isContainer(definition) && definition.members.some((each) => each.kind === 'field' && each.default),
  isRequired: (field) => field.required && !field.default,
};

export function coreModel(model: Model): Model {
  const bases = new Set(model.definitions.filter(isContainer).map(({ base }) => base));
  const converted = withMembers(model, (container) => {
    if (container.kind === 'callbackInterface') return container.members;
    return [
      ...container.members.flatMap((each) => memberOf(model, container, each)),
      ...(container.kind === 'interface' ? impliedMembers(model, container) : []),
    ];
  });
  const definitions = converted.map((each): Definition => {
    const source =
      each.kind === 'callbackInterface' && !bases.has(each.name) && soleOperation(model, each)?.source;
    if (!source || source.kind !== 'operation') return each;
    const { name, location, doc, patches } = each;
    return {
      kind: 'callback',
      name,
      type: source.type,
      arguments: source.arguments,
      location,
      doc,
      patches,
      extendedAttributes: [],
    };
  });
  const split = withCompanions({ ...model, definitions }, RESULTS);
  return { ...model, definitions: interleaved(split.definitions, split.companions) };
}
