// IDL lets a derived interface declare a member again in any way, and TypeScript does not. A method keeps
// the inherited signatures as overloads. Any other mismatch is a conflict, where one side has to give way.
import { builtin } from '../../model/builtin.js';
import { ancestorsOf, findDefinition, isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { NONE } from '../../model/none.js';
import type { Container } from '../../model/syntax.js';
import { perModel } from '../neutral/per-model.js';
import { type IndexSlot, orUndefined, type Overload, type Slot } from '../neutral/slots.js';
import { surfaceOf } from '../neutral/surface.js';
import { Subtypes } from './subtypes.js';

/**
 * Who wins a conflict between interfaces. If the derived one does, its type is exact but no longer
 * assignable to its base. Wrapper classes need it assignable, so for them the base wins.
 */
export type ConflictWinner = 'derived' | 'base';

export interface Reconciled {
  /** The container's own slots as TypeScript accepts them, by name. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The names of the inherited slots that the container's type must omit. */
  readonly omitted: readonly string[];
}

/** The inherited signatures that the own ones do not already stand for. */
export function uncovered(
  subtypes: Subtypes,
  own: readonly Overload[],
  inherited: readonly Overload[],
): Overload[] {
  return inherited.filter((overload) => !own.some((candidate) => subtypes.covers(candidate, overload)));
}

function merge(subtypes: Subtypes, own: Slot, inherited: Slot): Slot | undefined {
  if (own.kind === 'method' || inherited.kind === 'method') {
    if (own.kind !== 'method' || inherited.kind !== 'method') return undefined;
    const kept = uncovered(subtypes, own.overloads, inherited.overloads);
    return kept.length === 0 ? own : { ...own, overloads: [...own.overloads, ...kept] };
  }
  const loosens =
    own.kind === 'property' && inherited.kind === 'property' && own.optional && !inherited.optional;
  return !loosens && subtypes.isSubtype(own.type, inherited.type) ? own : undefined;
}

/** Exceptions extend `Error`, which has these. */
function errorSlot(own: Slot): Slot | undefined {
  if (!['name', 'message', 'stack'].includes(own.name)) return undefined;
  const source = own.kind === 'method' ? own.overloads[0].source : own.source;
  return {
    kind: 'property',
    name: own.name,
    type: builtin('DOMString'),
    readonly: false,
    optional: false,
    source,
  };
}

/** TypeScript wants every other member, a relative's too, to have the type of a string index. */
function stringIndex(model: Model, container: Container, slot: IndexSlot): IndexSlot {
  const alone =
    surfaceOf(model, container).instance.length === 1 &&
    container.members.every((member) => member.kind === 'operation' && member.name === '') &&
    container.base === undefined &&
    !baseNames(model).has(container.name);
  return { ...slot, type: alone ? orUndefined(slot.type) : builtin('any') };
}

const baseNames = perModel((model) => new Set(model.definitions.filter(isContainer).map(({ base }) => base)));

/** Each container's slots as they are when it declares nothing again, which is true of nearly all. */
const asDeclared = perModel((model) => {
  const containers = new Map<Container, Reconciled>();
  for (const container of model.definitions.filter(isContainer)) {
    const slots = new Map<string, Slot>();
    for (const slot of surfaceOf(model, container).instance) {
      const isByName = slot.kind === 'index' && slot.name === '[string]';
      slots.set(slot.name, isByName ? stringIndex(model, container, slot) : slot);
    }
    containers.set(container, { slots, omitted: NONE });
  }
  return containers;
});

/** The containers with a member that an ancestor has too, bases first. */
const redeclaring = perModel((model) => {
  const declared = asDeclared(model);
  return [...declared.keys()].filter((container) => {
    if (container.kind === 'exception') return true;
    const { instance } = surfaceOf(model, container);
    return ancestorsOf(model, container).some((ancestor) => {
      const inherited = declared.get(ancestor)!.slots;
      return instance.some(({ name }) => inherited.has(name));
    });
  });
});

function reconcileOnce(model: Model, winner: ConflictWinner, subtypes: Subtypes): Map<Container, Reconciled> {
  const results = new Map(asDeclared(model));
  const inheritedSlot = (container: Container, own: Slot): Slot | undefined => {
    const base = container.base === undefined ? undefined : findDefinition(model, container.base);
    if (!isContainer(base)) return container.kind === 'exception' ? errorSlot(own) : undefined;
    return results.get(base)?.slots.get(own.name) ?? inheritedSlot(base, own);
  };

  for (const container of redeclaring(model)) {
    const slots = new Map<string, Slot>();
    const omitted: string[] = [];
    for (const own of asDeclared(model).get(container)!.slots.values()) {
      const inherited = inheritedSlot(container, own);
      const merged = inherited ? merge(subtypes, own, inherited) : own;
      if (!merged && winner === 'base' && container.kind === 'interface') continue;
      if (!merged) omitted.push(own.name);
      slots.set(own.name, merged ?? own);
    }
    results.set(container, { slots, omitted });
  }
  return results;
}

export interface Reconciliation {
  readonly subtypes: Subtypes;
  readonly containers: ReadonlyMap<Container, Reconciled>;
}

/** Omitting a slot detaches a type from its base, which can turn a narrowing elsewhere into a conflict. */
function settle(model: Model, winner: ConflictWinner): Reconciliation {
  const detached = new Set<string>();
  const subtypes = new Subtypes(model, detached);
  for (;;) {
    const containers = reconcileOnce(model, winner, subtypes);
    const before = detached.size;
    for (const each of redeclaring(model))
      if (containers.get(each)!.omitted.length > 0) detached.add(each.name);
    if (detached.size === before) return { subtypes, containers };
  }
}

const settled = {
  base: perModel((model) => settle(model, 'base')),
  derived: perModel((model) => settle(model, 'derived')),
};

export const reconcile = (model: Model, winner: ConflictWinner): Reconciliation => settled[winner](model);
