// What a container's own members amount to, with overloads grouped and implied members spelled out.
import { builtin } from '../../model/builtin.js';
import {
  ancestorsOf,
  extendedAttributeValue,
  findDefinition,
  followTypedefs,
  isContainer,
} from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type {
  Attribute,
  Constant,
  Container,
  Definition,
  IdlType,
  Member,
  Operation,
} from '../../model/syntax.js';
import { collectionSlots } from './collections.js';
import { perModel } from './per-model.js';
import {
  type IndexSlot,
  iteratorMethod,
  method,
  type Overload,
  type Parameter,
  type PropertySlot,
  type Slot,
  typeOf,
} from './slots.js';

/** Ends a circle of `[PutForwards]`. */
const LONGEST_FORWARDING = 10;

/** A getter, setter or deleter, which takes an index or a name first. */
export interface Special {
  readonly operation: Operation;
  readonly indexed: boolean;
}

export interface Surface {
  readonly constants: readonly Constant[];
  readonly constructors: readonly Overload[];
  /** All of a namespace's members are here. */
  readonly statics: readonly Slot[];
  readonly instance: readonly Slot[];
  readonly specials: readonly Special[];
}

function specialOf(model: Model, operation: Operation): Special | undefined {
  if (!operation.special || operation.special === 'stringifier') return undefined;
  if (operation.arguments.length < (operation.special === 'setter' ? 2 : 1)) return undefined;
  const key = followTypedefs(model, operation.arguments[0].type);
  return { operation, indexed: key.kind === 'builtin' && /long|short|octet|byte/.test(key.name) };
}

/** A getter gives null past the end of a list, where indexing and iterating never go. */
const itemType = (type: IdlType): IdlType => ({ ...type, nullable: false });

function indexSlot(specials: readonly Special[], indexed: boolean): IndexSlot | undefined {
  const find = (special: Operation['special']) =>
    specials.find((found) => found.indexed === indexed && found.operation.special === special)?.operation;
  const getter = find('getter');
  const setter = find('setter');
  const source = getter ?? setter;
  if (!source) return undefined;
  const type = itemType(getter ? getter.type : source.arguments[1].type);
  return { kind: 'index', name: indexed ? '[number]' : '[string]', type, readonly: !setter, source };
}

const withLength = perModel((model) => {
  const names = new Set<string | undefined>();
  for (const { name, base, members } of model.definitions.filter(isContainer)) {
    if (names.has(base) || members.some((member) => member.kind === 'attribute' && member.name === 'length'))
      names.add(name);
  }
  return names;
});

function specialSlots(model: Model, container: Container, specials: readonly Special[]): Slot[] {
  const slots: Slot[] = [];
  const byIndex = indexSlot(specials, true);
  if (byIndex) {
    slots.push(byIndex);
    const readable = specials.some(({ operation, indexed }) => indexed && operation.special === 'getter');
    if (readable && withLength(model).has(container.name))
      slots.push(iteratorMethod('iterator', byIndex.type, byIndex.source));
  }
  const byName = indexSlot(specials, false);
  return byName ? [...slots, byName] : slots;
}

function impliedSlots(member: Member, container: Container): Slot[] {
  if ('valueType' in member) return collectionSlots(member, container);
  const stringifies =
    'special' in member ? member.special === 'stringifier' : 'stringifier' in member && member.stringifier;
  return stringifies ? [method('toString', [], builtin('DOMString'), member)] : [];
}

/** An `out` or `inout` argument is an object whose `value` the operation sets. */
function parametersOf({ arguments: list }: Operation): readonly Parameter[] {
  if (!list.some(({ direction }) => direction)) return list;
  return list.map((each) => {
    const { direction, type: value } = each;
    return direction ? { ...each, type: { kind: 'holder', direction, value } } : each;
  });
}

/** What an assignment to the attribute takes in the end. That of an undefined interface may be anything. */
function assignedType(model: Model, attribute: Attribute, depth = 0): IdlType | undefined {
  const name = extendedAttributeValue(attribute, 'PutForwards');
  if (!attribute.readonly) return attribute.type;
  const type = followTypedefs(model, attribute.type);
  if (name === undefined || type.kind !== 'named' || depth > LONGEST_FORWARDING) return undefined;
  const holder = findDefinition(model, type.name);
  if (!isContainer(holder)) return holder ? undefined : builtin('any');
  const members = [holder, ...ancestorsOf(model, holder)].flatMap((each) => each.members);
  const next = members.find((each): each is Attribute => each.kind === 'attribute' && each.name === name);
  return next && assignedType(model, next, depth + 1);
}

function forwardsOf(model: Model, attribute: Attribute): PropertySlot['forwards'] {
  const name = extendedAttributeValue(attribute, 'PutForwards');
  const type = name === undefined ? undefined : assignedType(model, attribute);
  return type && { name: name!, type };
}

function buildSurface(model: Model, container: Container): Surface {
  const constants: Constant[] = [];
  const constructors: Overload[] = [];
  const statics = new Map<string, Slot>();
  const instance = new Map<string, Slot>();
  const specials: Special[] = [];
  const implied: Slot[] = [];

  for (const source of container.members) {
    const special = source.kind === 'operation' && specialOf(model, source);
    if (special) specials.push(special);
    for (const slot of impliedSlots(source, container)) implied.push(slot);

    const slots =
      container.kind === 'namespace' || ('static' in source && source.static) ? statics : instance;
    if (source.kind === 'constant') {
      constants.push(source);
    } else if (source.kind === 'constructor') {
      constructors.push({ parameters: source.arguments, result: typeOf(container), source });
    } else if (source.kind === 'attribute' || source.kind === 'field') {
      const { name, type } = source;
      const readonly = source.kind === 'attribute' && source.readonly;
      const optional = source.kind === 'field' && !source.required;
      const forwards = readonly ? forwardsOf(model, source) : undefined;
      slots.set(name, { kind: 'property', name, type, readonly, optional, forwards, source });
    } else if (source.kind === 'operation' && source.name !== '') {
      const slot = method(source.name, parametersOf(source), source.type, source);
      const earlier = slots.get(slot.name);
      slots.set(
        slot.name,
        earlier?.kind === 'method' ? { ...slot, overloads: [...earlier.overloads, ...slot.overloads] } : slot,
      );
    }
  }

  // A member that the IDL spells out takes the place of an implied one.
  if (specials.length > 0) implied.push(...specialSlots(model, container, specials));
  for (const slot of implied) {
    if (!instance.has(slot.name)) instance.set(slot.name, slot);
  }
  return {
    constants,
    constructors,
    statics: [...statics.values()],
    instance: [...instance.values()],
    specials,
  };
}

const surfaces = perModel(() => new Map<Container, Surface>());

export function surfaceOf(model: Model, container: Container): Surface {
  let surface = surfaces(model).get(container);
  if (!surface) surfaces(model).set(container, (surface = buildSurface(model, container)));
  return surface;
}

/** A container's slots with those that it inherits, the base's first. */
export function allSlotsOf(model: Model, container: Container): Slot[] {
  const lineage = [container, ...ancestorsOf(model, container)].reverse();
  const slots = lineage.flatMap((each) => surfaceOf(model, each).instance);
  return [...new Map(slots.map((slot) => [slot.name, slot])).values()];
}

/** Whether it stands for objects of the core, which cross by reference. */
export function isInterface(definition: Definition | undefined): definition is Container {
  return definition?.kind === 'interface' || definition?.kind === 'mixin';
}

/** The operation of a callback interface that has nothing else, so that a function can stand for it. */
export function soleOperation(model: Model, container: Container): (Overload & { name: string }) | undefined {
  const lineage = [container, ...ancestorsOf(model, container)];
  const [slot, ...others] = lineage.flatMap((each) => surfaceOf(model, each).instance);
  const isSole = others.length === 0 && slot?.kind === 'method' && slot.overloads.length === 1;
  return isSole ? { ...slot.overloads[0], name: slot.name } : undefined;
}
