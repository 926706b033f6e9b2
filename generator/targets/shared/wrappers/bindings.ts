// The methods that a container's slots turn into, before they have names or bodies.
import type { Container } from '../../../model/syntax.js';
import {
  builtin,
  type MethodSlot,
  type Overload,
  parameter,
  type PropertySlot,
  type Slot,
} from '../slots.js';
import { type Special, surfaceOf } from '../surface.js';
import type { WrapperContext } from './style.js';

interface Common {
  /** The same for a method and those that override it. */
  readonly id: string;
  readonly wanted: string;
  readonly static: boolean;
  readonly overloads: readonly Overload[];
}

export type Binding = Common &
  (
    | { readonly action: 'get' | 'set'; readonly slot: PropertySlot }
    | { readonly action: 'call'; readonly slot: MethodSlot }
    | { readonly action: 'getItem' | 'setItem' | 'deleteItem' }
  );

function slotBindings({ style }: WrapperContext, slot: Slot, isStatic: boolean): Binding[] {
  const { name } = slot;
  if (slot.kind === 'index') return [];
  if (slot.kind === 'method') {
    return [
      { action: 'call', slot, id: `call ${name}`, wanted: name, static: isStatic, overloads: slot.overloads },
    ];
  }
  const { type, source } = slot;
  const accessor = (action: 'get' | 'set', wanted: string, overload: Overload): Binding => ({
    action,
    slot,
    id: `${action} ${name}`,
    wanted,
    static: isStatic,
    overloads: [overload],
  });
  const getter = accessor('get', style.getterName(name), { parameters: [], result: type, source });
  if (slot.readonly) return [getter];
  const setting = { parameters: [parameter('value', type)], result: builtin('undefined'), source };
  return [getter, accessor('set', style.setterName(name), setting)];
}

const SPECIALS = {
  getter: { action: 'getItem', indexed: 'item', named: 'namedItem' },
  setter: { action: 'setItem', indexed: 'setItem', named: 'setNamedItem' },
  deleter: { action: 'deleteItem', indexed: 'deleteItem', named: 'deleteNamedItem' },
} as const;

/** A wrapper cannot be indexed, so a getter, setter or deleter without a name gets one. */
function specialBindings({ operation, indexed }: Special): Binding[] {
  const { name, special, type } = operation;
  if (name !== '' || special === undefined || special === 'stringifier') return [];
  const { action, ...names } = SPECIALS[special];
  const wanted = indexed ? names.indexed : names.named;
  const parameters = operation.arguments
    .slice(0, special === 'setter' ? 2 : 1)
    .map(({ name, type }) => parameter(name, type));
  const result = special === 'getter' ? { ...type, nullable: true } : builtin('undefined');
  return [
    {
      action,
      id: `special ${wanted}`,
      wanted,
      static: false,
      overloads: [{ parameters, result, source: operation }],
    },
  ];
}

export function bindingsOf(context: WrapperContext, container: Container): Binding[] {
  const { statics, instance, specials } = surfaceOf(context.model, container);
  const unnamed = new Map(
    specials
      .flatMap(specialBindings)
      .reverse()
      .map((binding) => [binding.id, binding]),
  );
  return [
    ...statics.flatMap((slot) => slotBindings(context, slot, true)),
    ...instance.flatMap((slot) => slotBindings(context, slot, false)),
    ...[...unnamed.values()].reverse(),
  ];
}
