// The methods that a container's slots turn into, before they have names or bodies.
import { builtin } from '../../../model/builtin.js';
import { extendedAttributeValue } from '../../../model/lookup.js';
import { NONE } from '../../../model/none.js';
import type { Container } from '../../../model/syntax.js';
import {
  type MethodSlot,
  type Overload,
  parameter,
  type PropertySlot,
  type Slot,
} from '../../neutral/slots.js';
import { type Special, surfaceOf } from '../../neutral/surface.js';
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

const NO_RESULT = builtin('undefined');

function slotBindings({ style }: WrapperContext, slots: readonly Slot[], isStatic: boolean): Binding[] {
  const bindings: Binding[] = [];
  const accessor = (
    action: 'get' | 'set',
    slot: PropertySlot,
    wanted: string,
    overload: Overload,
    id = `${action} ${slot.name}`,
  ) =>
    bindings.push({
      action,
      slot,
      id,
      wanted,
      static: isStatic,
      overloads: [overload],
    });

  for (const slot of slots) {
    const { name } = slot;
    if (slot.kind === 'method') {
      const { overloads } = slot;
      bindings.push({ action: 'call', slot, id: `call ${name}`, wanted: name, static: isStatic, overloads });
    } else if (slot.kind === 'property') {
      const { type, source } = slot;
      const reading = { parameters: NONE, result: type, source };
      accessor('get', slot, style.getterName(name), reading);
      const alias = style.getterAnnotation && extendedAttributeValue(source, style.getterAnnotation);
      if (alias) accessor('get', slot, alias, reading, `alias ${name}`);
      if (slot.readonly) continue;
      const parameters = [parameter('value', type)];
      accessor('set', slot, style.setterName(name), { parameters, result: NO_RESULT, source });
    }
  }
  return bindings;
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
  const result = special === 'getter' ? { ...type, nullable: true } : NO_RESULT;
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
  const bindings = slotBindings(context, statics, true).concat(slotBindings(context, instance, false));
  if (specials.length === 0) return bindings;
  const unnamed = new Map(
    specials
      .flatMap(specialBindings)
      .reverse()
      .map((binding) => [binding.id, binding]),
  );
  return bindings.concat([...unnamed.values()].reverse());
}
