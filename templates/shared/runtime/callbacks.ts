// A callback crosses as an adapter that converts its arguments and its result. It always gets the same
// adapter, and an adapter that crosses back is the original again.
import { convert, convertArguments } from './convert.js';
import { writeBack } from './holders.js';
import {
  type CallbackInterfaceShape,
  type CallbackShape,
  type Crossing,
  isObject,
  resolve,
  type Shape,
  wrongValue,
} from './shapes.js';

type Callable = (...args: unknown[]) => unknown;

interface Counterparts {
  readonly inCore: WeakMap<object, object>;
  readonly inProgram: WeakMap<object, object>;
}

const counterpartsByShape = new WeakMap<object, Counterparts>();

function counterpartOf(value: object, shape: object, { inward }: Crossing, adapt: () => object): object {
  let known = counterpartsByShape.get(shape);
  if (!known) counterpartsByShape.set(shape, (known = { inCore: new WeakMap(), inProgram: new WeakMap() }));
  const [there, back] = inward ? [known.inCore, known.inProgram] : [known.inProgram, known.inCore];
  let counterpart = there.get(value);
  if (!counterpart) {
    counterpart = adapt();
    there.set(value, counterpart);
    back.set(counterpart, value);
  }
  return counterpart;
}

function adaptFunction(
  original: Callable,
  shape: CallbackShape,
  crossing: Crossing,
  receiver?: object,
): Callable {
  const back: Crossing = { ...crossing, inward: !crossing.inward };
  return function (this: unknown, ...given) {
    const args = convertArguments(given, shape.callback, back);
    const result = new.target
      ? Reflect.construct(original, args)
      : original.apply(receiver ?? convert(this, '*', back), args);
    // If index.ts has `{ out:` or `{ inout:`
    writeBack(args);
    return convert(result, shape.result ?? null, crossing);
  };
}

export function convertCallback(value: unknown, shape: CallbackShape, crossing: Crossing): object {
  if (typeof value !== 'function') throw wrongValue(crossing.where, 'a function', value);
  return counterpartOf(value, shape, crossing, () => adaptFunction(value as Callable, shape, crossing));
}

function asCallback(named: Shape | undefined): CallbackShape | undefined {
  const shape = resolve(named ?? null);
  return isObject(shape) && 'callback' in shape ? shape : undefined;
}

/** A shape spells these keys as text. */
const SYMBOLS = new Map<string, symbol>([
  ['Symbol.iterator', Symbol.iterator],
  ['Symbol.asyncIterator', Symbol.asyncIterator],
]);

/** Members are looked up at each use, as they would be without the adapter. */
function adaptObject(
  original: object,
  { callbackInterface }: CallbackInterfaceShape,
  crossing: Crossing,
): object {
  const adapter = {};
  for (const [name, shape] of Object.entries(callbackInterface)) {
    const key = SYMBOLS.get(name) ?? name;
    const operation = asCallback(shape);
    const get = () => {
      const member: unknown = Reflect.get(original, key);
      if (!operation) return convert(member, shape, crossing);
      return typeof member === 'function'
        ? adaptFunction(member as Callable, operation, crossing, original)
        : member;
    };
    Object.defineProperty(adapter, key, { get, enumerable: true });
  }
  return adapter;
}

export function convertCallbackInterface(
  value: unknown,
  shape: CallbackInterfaceShape,
  crossing: Crossing,
): object {
  const members = Object.values(shape.callbackInterface);
  const soleOperation = members.length === 1 ? asCallback(members[0]) : undefined;
  if (!isObject(value))
    throw wrongValue(crossing.where, soleOperation ? 'a function or an object' : 'an object', value);

  // An object of the core may implement a callback interface, and then crosses as it always does.
  const wrapped = convert(value, '*', crossing);
  if (wrapped !== value) return wrapped as object;
  return counterpartOf(value, shape, crossing, () =>
    soleOperation && typeof value === 'function'
      ? adaptFunction(value as Callable, soleOperation, crossing)
      : adaptObject(value, shape, crossing),
  );
}
