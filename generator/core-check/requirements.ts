// What the IDL asks of a core, in the terms of the `typescript` target.
import { isContainer } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import type { Container, Member } from '../model/syntax.js';
import type { Overload, Slot } from '../view/neutral/slots.js';
import { surfaceOf } from '../view/neutral/surface.js';
import { reconcile } from '../view/typescript/overrides.js';
import { widenedParameters } from '../view/typescript/refinements.js';

/** A class that the core should export under the name of an interface, an exception or a namespace. */
export interface Requirement {
  readonly container: Container;
  readonly base?: Requirement;
  /** It redeclares a member of its base in a way that TypeScript allows no subclass. */
  readonly departsFromBase: boolean;
  /** Nothing needs the class itself: it is only thrown, only mixed into others, or empty. */
  readonly isOptional: boolean;
  readonly constructors: readonly Overload[];
  readonly statics: readonly Slot[];
  readonly own: readonly Slot[];
  /** Its own slots and the inherited ones, by name. */
  readonly instance: ReadonlyMap<string, Slot>;
}

/** A core must take all that the annotations let callers pass. */
function widened(model: Model, slot: Slot): Slot {
  if (slot.kind !== 'method') return slot;
  const overloads = slot.overloads.map((each) => ({ ...each, parameters: widenedParameters(model, each) }));
  return { ...slot, overloads };
}

/** Each after its base. */
export function requirementsOf(model: Model): Requirement[] {
  const { containers } = reconcile(model, 'derived');
  const mixedIn = new Set(model.definitions.filter(isContainer).flatMap(({ includes }) => includes));
  const byName = new Map<string, Requirement>();
  for (const [container, { slots, omitted }] of containers) {
    if (!['interface', 'exception', 'namespace'].includes(container.kind)) continue;
    const { constructors, statics } = surfaceOf(model, container);
    const base = container.base === undefined ? undefined : byName.get(container.base);
    const own = Array.from(slots.values(), (slot) => widened(model, slot));
    const instance = new Map([...(base?.instance ?? []), ...own.map((slot) => [slot.name, slot] as const)]);
    const isAbstract = container.kind === 'exception' || mixedIn.has(container.name) || instance.size === 0;
    byName.set(container.name, {
      container,
      base,
      departsFromBase: omitted.length > 0,
      isOptional: isAbstract && constructors.length + statics.length === 0,
      constructors,
      statics: statics.map((slot) => widened(model, slot)),
      own,
      instance,
    });
  }
  return [...byName.values()];
}

/** The IDL member behind a slot. */
export function sourceOf(slot: Slot): Member {
  return slot.kind === 'method' ? slot.overloads[0].source : slot.source;
}

/** `Shape.area`, `Shape[Symbol.iterator]` or `Shape[number]`. */
export function labelOf({ container }: Requirement, slot: Slot): string {
  if (slot.kind === 'index') return container.name + slot.name;
  return container.name + (slot.kind === 'method' && slot.symbol ? `[${slot.name}]` : `.${slot.name}`);
}
