// The attributes that do more than convert (Web IDL, 3.7.6).
import { type Converter, toDOMString, toObject } from './primitives.js';

const kept = new WeakMap<object, Map<string, unknown>>();

/** `[SameObject]`. The first object that the core gives is the one for good. */
export function sameObject(core: object, where: string, read: () => unknown): unknown {
  const values = kept.get(core) ?? kept.set(core, new Map()).get(core)!;
  return values.get(where) ?? values.set(where, read()).get(where);
}

export function putForwards(
  wrapper: object,
  name: string,
  forwarded: string,
  value: unknown,
  where: string,
): void {
  Reflect.set(toObject(Reflect.get(wrapper, name), where) as object, forwarded, value);
}

export function replace(wrapper: object, name: string, value: unknown): void {
  Object.defineProperty(wrapper, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Gives `undefined` for a string that is not one of the enum's, which a setter ignores. */
export function ignoringOthers(toEnum: Converter): Converter {
  return (value, where) => {
    const text = toDOMString(value, where);
    try {
      return toEnum(text, where);
    } catch {
      return undefined;
    }
  };
}
