// What each function of a binding forwards to, and what it converts on the way. No language is assumed.
import { builtin } from '../../model/builtin.js';
import { findDefinition } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { NONE } from '../../model/none.js';
import type { Container } from '../../model/syntax.js';
import { refusesNull } from './nulls.js';
import { perModel } from './per-model.js';
import { parameterAt, type Shape, Shapes } from './shapes.js';
import {
  actualType,
  isRest,
  isString,
  isVoid,
  type Overload,
  parameter,
  type Parameter,
  type Slot,
  type ValueType,
} from './slots.js';
import { isInterface, type Special, surfaceOf } from './surface.js';

/** How a value crosses: as it is, as one string, as one object, or with such things somewhere inside. */
export interface Conversion {
  readonly kind: 'none' | 'string' | 'object' | 'nested';
  /** Where its objects and callbacks are. For an object, the name of its interface. */
  readonly shape: Shape;
  /** The same with its strings too, for a language that has its own kind of string. */
  readonly shapeWithStrings: Shape;
}

export interface CallArgument {
  readonly name: string;
  readonly type: ValueType;
  /** It gathers the remaining arguments, each of which has this type and conversion. */
  readonly rest: boolean;
  readonly conversion: Conversion;
  readonly refusesNull: boolean;
}

/** For a call whose arguments can only be told by their position. */
export interface Positions {
  /** The last may be `{ rest }`. */
  readonly shapes: readonly Shape[];
  readonly shapesWithStrings: readonly Shape[];
  /** Where no overload takes a null. */
  readonly refusingNull: readonly number[];
  /** From where none takes one among the remaining arguments. */
  readonly refusingNullFrom: number | undefined;
}

/** `list` iterates over a list's indexed getter. The three on items are for specials without a name. */
export type Action = 'construct' | 'get' | 'set' | 'call' | 'list' | 'getItem' | 'setItem' | 'deleteItem';

export interface Call {
  readonly container: Container;
  readonly action: Action;
  /** The core's member. Where it has no name, one for the function: `namedItem`, `iterator`. */
  readonly name: string;
  /** Whether the core's member is the well-known symbol of that name. */
  readonly symbol: boolean;
  /** For `[PutForwards]`: the attribute of the member's value that a `set` assigns. */
  readonly forwardsTo?: string;
  /** The same for a call and those that override it. */
  readonly id: string;
  readonly static: boolean;
  /** The core gets the arguments that were given, and picks among these itself. */
  readonly overloads: readonly Overload[];
  /** Those of the first overload. */
  readonly arguments: readonly CallArgument[];
  /** Present if there are several overloads, or the number of arguments varies. */
  readonly positions: Positions | undefined;
  /** Absent if nothing comes back, or only the object itself. */
  readonly result: Conversion | undefined;
}

const NO_RESULT = builtin('undefined');

const SPECIALS = {
  getter: { action: 'getItem', indexed: 'item', named: 'namedItem' },
  setter: { action: 'setItem', indexed: 'setItem', named: 'setNamedItem' },
  deleter: { action: 'deleteItem', indexed: 'deleteItem', named: 'deleteNamedItem' },
} as const;

type Subject = Pick<Call, 'container' | 'action' | 'name' | 'symbol' | 'static' | 'forwardsTo'>;

export class Calls {
  readonly #shapes: Shapes;
  readonly #withStrings: Shapes;
  readonly #byTypeName = { named: new Map<string, Conversion>(), builtin: new Map<string, Conversion>() };
  readonly #byContainer = new Map<Container, readonly Call[]>();

  constructor(private readonly model: Model) {
    this.#shapes = new Shapes(model, false);
    this.#withStrings = new Shapes(model, true);
  }

  /** The container's own: its constructor, then its statics, then those of its instances. */
  of(container: Container): readonly Call[] {
    let calls = this.#byContainer.get(container);
    if (!calls) this.#byContainer.set(container, (calls = this.#find(container)));
    return calls;
  }

  /** The same call for other signatures, such as its own with those that it inherits. */
  accepting(subject: Subject, declared: readonly Overload[]): Call {
    const { model } = this;
    const { container, action, name, symbol, forwardsTo } = subject;
    const overloads =
      action === 'call' || action === 'construct'
        ? declared.map((each) => this.#takingIterables(each))
        : declared;
    const { parameters, source } = overloads[0];
    const varies = overloads.length > 1 || parameters.some(({ optional, variadic }) => optional || variadic);
    const gives = overloads.some(({ result }) => result.kind !== 'self' && !isVoid(model, result));
    return {
      container,
      action,
      name,
      symbol,
      forwardsTo,
      id: symbol ? `symbol ${name}` : `${action} ${name}`,
      static: subject.static,
      overloads,
      arguments:
        parameters.length === 0
          ? NONE
          : parameters.map((each, index) => ({
              name: each.name,
              type: each.type,
              rest: isRest(parameters, index),
              conversion: this.conversionOf(each.type),
              refusesNull: refusesNull(model, container, source, each),
            })),
      positions: varies ? this.#positions(container, overloads) : undefined,
      result: gives ? this.#result(overloads) : undefined,
    };
  }

  conversionOf(type: ValueType): Conversion {
    if (type.kind !== 'named' && type.kind !== 'builtin') return this.#convert([type]);
    const known = this.#byTypeName[type.kind];
    let conversion = known.get(type.name);
    if (!conversion) known.set(type.name, (conversion = this.#convert([type])));
    return conversion;
  }

  /** What the names in the shapes stand for, other than interfaces. */
  shapeTable(withStrings: boolean): ReadonlyMap<string, Shape> {
    return (withStrings ? this.#withStrings : this.#shapes).table();
  }

  #takingIterables(overload: Overload): Overload {
    const sequenceOf = ({ type }: Parameter) => {
      const actual = actualType(this.model, type);
      return actual.kind === 'generic' && actual.name === 'sequence' ? actual : undefined;
    };
    if (!overload.parameters.some(sequenceOf)) return overload;
    const parameters = overload.parameters.map((each): Parameter => {
      const sequence = sequenceOf(each);
      return sequence ? { ...each, type: { ...sequence, anyIterable: true } } : each;
    });
    return { ...overload, parameters };
  }

  /** For a value of any of these types. */
  #convert(types: readonly ValueType[]): Conversion {
    const { model } = this;
    const shape = this.#shapes.anyOf(types);
    const shapeWithStrings = this.#withStrings.anyOf(types);
    const actual = types.map((type) => actualType(model, type));
    const isObject =
      actual.every((type) => type.kind === 'named' && type.name === shape) &&
      isInterface(findDefinition(model, shape as string));
    const kind = isObject
      ? 'object'
      : actual.every((type) => isString(model, type))
        ? 'string'
        : shapeWithStrings
          ? 'nested'
          : 'none';
    return { kind, shape, shapeWithStrings };
  }

  #result(overloads: readonly Overload[]): Conversion {
    return overloads.length === 1
      ? this.conversionOf(overloads[0].result)
      : this.#convert(overloads.map(({ result }) => result));
  }

  #positions(container: Container, overloads: readonly Overload[]): Positions {
    const refusesAt = (index: number) => {
      const verdicts = overloads.flatMap(({ parameters, source }) => {
        const candidate = parameterAt(parameters, index);
        return candidate ? refusesNull(this.model, container, source, candidate) : [];
      });
      return verdicts.length > 0 && !verdicts.includes(false);
    };
    const length = Math.max(...overloads.map(({ parameters }) => parameters.length));
    return {
      shapes: this.#shapes.ofArguments(overloads),
      shapesWithStrings: this.#withStrings.ofArguments(overloads),
      refusingNull: [...Array(length).keys()].filter(refusesAt),
      refusingNullFrom: refusesAt(length) ? length : undefined,
    };
  }

  #find(container: Container): Call[] {
    const { constructors, statics, instance, specials } = surfaceOf(this.model, container);
    const calls: Call[] = [];
    const add = (
      action: Action,
      name: string,
      overloads: readonly Overload[],
      isStatic = false,
      symbol = false,
    ) => calls.push(this.accepting({ container, action, name, symbol, static: isStatic }, overloads));

    const addSlot = (slot: Slot, isStatic: boolean) => {
      if (slot.kind === 'method') {
        const action = slot.symbol && slot.overloads[0].source.kind === 'operation' ? 'list' : 'call';
        add(action, slot.symbol ?? slot.name, slot.overloads, isStatic, slot.symbol !== undefined);
      } else if (slot.kind === 'property') {
        const { name, type, source } = slot;
        add('get', name, [{ parameters: NONE, result: type, source }], isStatic);
        if (slot.readonly) return;
        add('set', name, [{ parameters: [parameter('value', type)], result: NO_RESULT, source }], isStatic);
      }
    };

    const addSpecial = ({ operation: source, indexed }: Special) => {
      const { special } = source;
      if (source.name !== '' || special === undefined || special === 'stringifier') return;
      const { action, [indexed ? 'indexed' : 'named']: name } = SPECIALS[special];
      if (calls.some((call) => call.action === action && call.name === name)) return;
      const parameters = source.arguments
        .slice(0, special === 'setter' ? 2 : 1)
        .map((each) => parameter(each.name, each.type));
      add(action, name, [
        { parameters, result: special === 'getter' ? { ...source.type, nullable: true } : NO_RESULT, source },
      ]);
    };

    if (constructors.length > 0) add('construct', container.name, constructors, true);
    for (const slot of statics) addSlot(slot, true);
    for (const slot of instance) addSlot(slot, false);
    specials.forEach(addSpecial);
    // These come last, so that every other call has the first claim to a name.
    for (const slot of [...statics, ...instance]) {
      if (slot.kind !== 'property' || !slot.forwards) continue;
      const { name, forwards, source } = slot;
      const subject = {
        container,
        name,
        symbol: false,
        static: statics.includes(slot),
        forwardsTo: forwards.name,
      };
      const overload = { parameters: [parameter('value', forwards.type)], result: NO_RESULT, source };
      calls.push(this.accepting({ ...subject, action: 'set' }, [overload]));
    }
    return calls;
  }
}

export const callsOf = perModel((model) => new Calls(model));
