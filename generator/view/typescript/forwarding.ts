// A call as the `forward-*` partials print it: the neutral record, with TypeScript's names and literals.
import { NONE } from '../../model/none.js';
import type { Action, Call, Conversion } from '../neutral/calls.js';
import { actualType } from '../neutral/slots.js';
import { coreTypesOf } from './core-types.js';
import { stringLiteral } from './literals.js';
import { dataLiteral, memberAccess } from './names.js';
import { reconcile } from './overrides.js';
import type { TypePrinter } from './types.js';

export interface ConversionView {
  readonly isPlain: boolean;
  readonly isString: boolean;
  readonly isObject: boolean;
  /** For an object, what the runtime knows its interface by. */
  readonly shape: string;
  /** For an object, the function that converts those of its family, if it has one. */
  readonly family: string | undefined;
}

export interface ArgumentView {
  readonly name: string;
  readonly rest: boolean;
  readonly refusesNull: boolean;
  readonly conversion: ConversionView;
  /** The function as error messages name it. */
  readonly where: string;
}

export interface ForwardView {
  /** The partial that prints it. */
  readonly action: string;
  /** What stands for the core's object, or for a static its class. */
  readonly target: string;
  /** For a constructor or a static, the core's class. */
  readonly owner: { readonly name: string; readonly type: string } | undefined;
  /** The core's member as in `.size`, if the compiler can check that use. */
  readonly access: string | undefined;
  /** Otherwise as in `'size'`. For `list`, its getter, if that has a name. */
  readonly key: string | undefined;
  /** For `[PutForwards]`, the key that is assigned. */
  readonly forwardedKey: string | undefined;
  /** Whether the result is a promise that a program may read without waiting for it. */
  readonly isStoredPromise: boolean;
  readonly arguments: readonly ArgumentView[];
  /** Present if the function takes them all as `args`. `shapes` is absent if none needs converting. */
  readonly gathered: { readonly shapes: string | undefined; readonly where: string } | undefined;
  readonly result: ConversionView | undefined;
}

/** What a style decides of its calls. */
export interface ForwardingStyle {
  /** The names that index.ts may import from each of its own files under runtime/. */
  readonly runtime: Readonly<Record<string, readonly string[]>>;
  target(owner: ForwardView['owner']): string;
  object(interfaceName: string): Pick<ConversionView, 'shape' | 'family'>;
}

/** The partial of each action, and the one for a member that the compiler cannot check. */
const PARTIALS: Record<Action, { checked?: string; byKey: string }> = {
  get: { checked: 'forward-get', byKey: 'forward-getByKey' },
  set: { checked: 'forward-set', byKey: 'forward-setByKey' },
  call: { checked: 'forward-call', byKey: 'forward-callByKey' },
  construct: { byKey: 'forward-construct' },
  list: { byKey: 'forward-list' },
  getItem: { byKey: 'forward-getItem' },
  setItem: { byKey: 'forward-setItem' },
  deleteItem: { byKey: 'forward-deleteItem' },
};

export class Forwarding {
  readonly #conversions = new Map<Conversion, ConversionView>();
  readonly #coreTypes;

  constructor(
    private readonly types: TypePrinter,
    private readonly style: ForwardingStyle,
  ) {
    this.#coreTypes = reconcile(types.model, 'base').containers;
  }

  of(call: Call, label: string, gathers: boolean): ForwardView {
    const { container, action, positions, result, forwardsTo } = call;
    const checked = !gathers && this.#isChecked(call) ? PARTIALS[action].checked : undefined;
    const callsBack = container.kind === 'callbackInterface' && action === 'call';
    const byKey = callsBack ? 'forward-callback' : forwardsTo ? 'forward-setThrough' : PARTIALS[action].byKey;
    const read = action === 'get' ? actualType(this.types.model, call.overloads[0].result) : undefined;
    const owner = call.static ? this.#owner(call) : undefined;
    return {
      action: checked ?? byKey,
      target: this.style.target(owner),
      owner,
      access: checked && (call.symbol ? `[${this.#key(call)}]` : memberAccess(call.name)),
      key: checked ? undefined : this.#key(call),
      forwardedKey: forwardsTo && stringLiteral(forwardsTo),
      isStoredPromise: read?.kind === 'generic' && read.name === 'Promise',
      arguments: gathers || call.arguments.length === 0 ? NONE : this.#arguments(call, stringLiteral(label)),
      gathered: gathers ? { shapes: this.#shapes(positions), where: stringLiteral(label) } : undefined,
      result: result && this.#conversion(result),
    };
  }

  /** The compiler cannot check a use of the core that has several signatures, or that its type lacks. */
  #isChecked({ container, name, symbol, overloads, forwardsTo, static: isStatic }: Call): boolean {
    if (overloads.length > 1 || container.kind === 'callbackInterface' || forwardsTo) return false;
    // Only `invoke` brings the values of holders back.
    if (overloads[0].parameters.some(({ type }) => type.kind === 'holder')) return false;
    return isStatic || this.#coreTypes.get(container)!.slots.has(symbol ? `Symbol.${name}` : name);
  }

  #key({ action, name, symbol, overloads }: Call): string | undefined {
    const { source } = overloads[0];
    if (action === 'list')
      return 'name' in source && source.name !== '' ? stringLiteral(source.name) : undefined;
    return symbol ? `${this.types.global('Symbol')}.${name}` : stringLiteral(name);
  }

  #owner({ action, container }: Call): ForwardView['owner'] {
    const type =
      action === 'construct' ? 'new () => object' : coreTypesOf(this.types.model).staticType(container);
    return { name: stringLiteral(container.name), type };
  }

  #arguments(call: Call, where: string): ArgumentView[] {
    const names = this.types.parameterNames(call.arguments);
    return call.arguments.map(({ rest, refusesNull, conversion }, index) => ({
      name: names[index],
      rest,
      refusesNull,
      conversion: this.#conversion(conversion),
      where,
    }));
  }

  #shapes(positions: Call['positions']): string | undefined {
    const shapes = this.types.convertsStrings ? positions?.shapesWithStrings : positions?.shapes;
    return shapes?.length ? dataLiteral(shapes) : undefined;
  }

  #conversion(conversion: Conversion): ConversionView {
    let view = this.#conversions.get(conversion);
    if (view) return view;
    const { kind } = conversion;
    const own = this.types.convertsStrings ? conversion.shapeWithStrings : conversion.shape;
    const { shape, family } =
      kind === 'object' ? this.style.object(own as string) : { shape: dataLiteral(own), family: undefined };
    view = { isPlain: own === null, isString: kind === 'string', isObject: kind === 'object', shape, family };
    this.#conversions.set(conversion, view);
    return view;
  }
}
