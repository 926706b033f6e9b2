// The core gets a caller's callback as an adapter that converts (Web IDL, 3.11 and 3.12). One callback always
// has the same adapter, and an adapter that goes back out is the callback again.
import { fromAny } from './platform-objects.js';
import { type Converter, toObject } from './primitives.js';
import { isObject, wrongValue } from './shapes.js';

export interface Signature {
  readonly name: string;
  readonly arguments: readonly Converter[];
  /** Whether the last converter serves any further arguments too. */
  readonly rest?: true;
  readonly result: Converter;
  /** Whether the result is a promise, so that nothing is thrown. */
  readonly rejects?: true;
}

type Invoke = (self: unknown, args: unknown[], constructs: boolean) => unknown;

const originals = new WeakMap<object, object>();

export const fromCallback: Converter = (value) => originals.get(value as object) ?? value;

function adapt({ name, arguments: converters, rest, result, rejects }: Signature, invoke: Invoke) {
  return function (this: unknown, ...args: unknown[]) {
    try {
      const given = args
        .slice(0, rest ? undefined : converters.length)
        .map((each, index) =>
          each === undefined ? each : converters[Math.min(index, converters.length - 1)]!(each, name),
        );
      return result(invoke(fromAny(this, name), given, new.target !== undefined), `${name}: the result`);
    } catch (error) {
      if (rejects) return Promise.reject(error);
      throw error;
    }
  };
}

function adapting(makeAdapter: (callback: object) => object): (callback: object) => object {
  const adapters = new WeakMap<object, object>();
  return (callback) => {
    if (!adapters.has(callback)) {
      const adapter = makeAdapter(callback);
      adapters.set(callback, adapter);
      originals.set(adapter, callback);
    }
    return adapters.get(callback)!;
  };
}

/** With `isLenient`, as for `[LegacyTreatNonObjectAsNull]`, any object is taken and anything else is null. */
export function callbackOf(signature: () => Signature) {
  const adapterOf = adapting((callback) =>
    adapt(signature(), (self, args, constructs) => {
      if (typeof callback !== 'function') return undefined;
      return constructs ? Reflect.construct(callback, args) : Reflect.apply(callback, self, args);
    }),
  );
  return (value: unknown, where: string, isLenient = false): unknown => {
    if (isLenient) return isObject(value) ? adapterOf(value) : null;
    if (typeof value !== 'function') throw wrongValue(where, 'a function', value);
    return adapterOf(value);
  };
}

export function leniently(convert: ReturnType<typeof callbackOf>): Converter {
  return (value, where) => convert(value, where, true);
}

/** The drafts let a callback interface have attributes, which are only read. */
type CallbackMember = readonly [string, Signature | Pick<Signature, 'name' | 'result'>];

/** If one operation is all that it has, the adapter is a function as well as having that method. */
export function callbackInterfaceOf(membersOf: () => readonly CallbackMember[]): Converter {
  const adapterOf = adapting((callback) => {
    const members = membersOf();
    const descriptors = members.map(([key, member]): PropertyDescriptor => {
      if (!('arguments' in member))
        return { get: () => member.result(Reflect.get(callback, key), member.name) };
      const invoke: Invoke = (self, args) => {
        if (typeof callback === 'function' && members.length === 1)
          return Reflect.apply(callback, self === adapter ? undefined : self, args);
        const method: unknown = Reflect.get(callback, key);
        if (typeof method !== 'function') throw wrongValue(member.name, 'a function', method);
        return Reflect.apply(method, callback, args);
      };
      return { value: adapt(member, invoke) };
    });
    const adapter: object = (members.length === 1 && descriptors[0]!.value) || {};
    for (const [index, [key]] of members.entries()) Object.defineProperty(adapter, key, descriptors[index]!);
    return adapter;
  });
  return (value, where) => adapterOf(toObject(value, where) as object);
}
