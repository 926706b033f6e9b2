// Objects with indexed or named properties (Web IDL, 3.9), and observable arrays (3.10).
import type { Core } from './platform-objects.js';
import type { Converter } from './primitives.js';

/** Each converts, and forwards to the core. */
export interface Specials {
  length?(self: Core): number;
  getIndexed?(self: Core, index: number): unknown;
  setIndexed?(self: Core, index: number, value: unknown): void;
  supportedNames?(self: Core): Iterable<string>;
  getNamed?(self: Core, name: string): unknown;
  setNamed?(self: Core, name: string, value: unknown): void;
  /** `false` refuses. */
  deleteNamed?(self: Core, name: string): unknown;
  readonly overridesBuiltIns?: true;
  readonly hasUnenumerableNames?: true;
}

function indexOf(key: string | symbol): number | undefined {
  const index = typeof key === 'string' ? Number(key) >>> 0 : undefined;
  return String(index) === key && index !== 2 ** 32 - 1 ? index : undefined;
}

const isData = (descriptor: PropertyDescriptor) => 'value' in descriptor || 'writable' in descriptor;

const indexesBelow = (length: number) => Array.from({ length }, (_, index) => String(index));

/** A proxy asks its target, and not itself, for what it has no trap for. These go by its own properties. */
function ordinaryTraps(
  ownOf: (key: string | symbol) => PropertyDescriptor | undefined,
): ProxyHandler<object> {
  return {
    getOwnPropertyDescriptor: (target, key) => ownOf(key) ?? Reflect.getOwnPropertyDescriptor(target, key),
    has: (target, key) => ownOf(key) !== undefined || key in target,
    get(target, key, receiver) {
      const own = ownOf(key);
      return own ? own.value : Reflect.get(target, key, receiver);
    },
    preventExtensions: () => false,
  };
}

export function legacyObject(specials: Specials): (target: object, self: Core) => object {
  const { length, getIndexed, setIndexed, supportedNames, getNamed, setNamed, deleteNamed } = specials;
  const { overridesBuiltIns, hasUnenumerableNames } = specials;
  const indexIn = (key: string | symbol) => (getIndexed ? indexOf(key) : undefined);

  return (target, self) => {
    const names = () => Array.from(supportedNames?.(self) ?? []);
    const isHidden = (name: string) => (overridesBuiltIns ? Object.hasOwn(target, name) : name in target);
    const isVisible = (key: string | symbol): key is string =>
      typeof key === 'string' && !isHidden(key) && names().includes(key);

    const ownOf = (key: string | symbol, ignoresNames = false): PropertyDescriptor | undefined => {
      const index = indexIn(key);
      if (index !== undefined) {
        if (index >= length!(self)) return undefined;
        return {
          value: getIndexed!(self, index),
          writable: !!setIndexed,
          enumerable: true,
          configurable: true,
        };
      }
      if (ignoresNames || !isVisible(key)) return undefined;
      return {
        value: getNamed!(self, key),
        writable: !!setNamed,
        enumerable: !hasUnenumerableNames,
        configurable: true,
      };
    };

    const proxy: object = new Proxy(target, {
      ...ordinaryTraps(ownOf),

      set(_, key, value, receiver) {
        const index = indexIn(key);
        if (receiver === proxy && setIndexed && index !== undefined) setIndexed(self, index, value);
        else if (receiver === proxy && setNamed && typeof key === 'string') setNamed(self, key, value);
        else {
          const own = ownOf(key, true);
          return Reflect.set(own ? Object.defineProperty({}, key, own) : target, key, value, receiver);
        }
        return true;
      },

      defineProperty(_, key, descriptor) {
        const index = indexIn(key);
        if (index !== undefined) {
          if (!setIndexed || !isData(descriptor)) return false;
          setIndexed(self, index, descriptor.value);
          return true;
        }
        const isName =
          getNamed &&
          typeof key === 'string' &&
          Reflect.getOwnPropertyDescriptor(target, key)?.configurable !== false;
        if (isName && (overridesBuiltIns || !Object.hasOwn(target, key))) {
          if (setNamed && isData(descriptor)) setNamed(self, key, descriptor.value);
          if (setNamed || names().includes(key)) return !!setNamed && isData(descriptor);
        }
        return Reflect.defineProperty(target, key, descriptor);
      },

      deleteProperty(_, key) {
        const index = indexIn(key);
        if (index !== undefined) return index >= length!(self);
        if (!isVisible(key)) return Reflect.deleteProperty(target, key);
        return deleteNamed !== undefined && deleteNamed(self, key) !== false;
      },

      ownKeys: () => [
        ...new Set([
          ...indexesBelow(length?.(self) ?? 0),
          ...names().filter((name) => !isHidden(name)),
          ...Reflect.ownKeys(target),
        ]),
      ],
    });
    return proxy;
  };
}

/** Shows the array in an attribute of the core. Each change sets that attribute to a new array. */
export function observableArray(
  self: Core,
  name: string,
  toItem: Converter,
  fromItem: Converter,
  where: string,
): object {
  const items = (): unknown[] => self[name];

  const ownOf = (key: string | symbol): PropertyDescriptor | undefined => {
    if (key === 'length')
      return { value: items().length, writable: true, enumerable: false, configurable: false };
    const index = indexOf(key) ?? Infinity;
    if (index >= items().length) return undefined;
    return { value: fromItem(items()[index], where), writable: true, enumerable: true, configurable: true };
  };

  const put = (key: string | symbol, value: unknown): boolean => {
    const index = indexOf(key) ?? +(value as number);
    if (index !== index >>> 0) throw new RangeError(`${where}: invalid array length`);
    if (index > items().length) return false;
    if (key === 'length') self[name] = items().slice(0, index);
    else self[name] = Object.assign([...items()], { [index]: toItem(value, `${where}: an item`) });
    return true;
  };

  const isOurs = (key: string | symbol) => key === 'length' || indexOf(key) !== undefined;
  return new Proxy([], {
    ...ordinaryTraps(ownOf),
    set: (target, key, value, receiver) =>
      isOurs(key) ? put(key, value) : Reflect.set(target, key, value, receiver),
    defineProperty(target, key, descriptor) {
      if (!isOurs(key)) return Reflect.defineProperty(target, key, descriptor);
      const { writable, enumerable, configurable } = descriptor;
      const isChanged = writable === false || [enumerable, configurable].includes(key === 'length');
      if (isChanged || 'get' in descriptor || 'set' in descriptor) return false;
      return !('value' in descriptor) || put(key, descriptor.value);
    },
    deleteProperty(target, key) {
      if (!isOurs(key)) return Reflect.deleteProperty(target, key);
      return indexOf(key) === items().length - 1 && put('length', items().length - 1);
    },
    ownKeys: (target) => [...indexesBelow(items().length), ...Reflect.ownKeys(target)],
  });
}
