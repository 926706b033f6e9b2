// An `out` or `inout` argument is an object with a `value`. The other side gets one of its own to set.
import { convert } from './convert.js';
import { type Crossing, isObject, type Shape, wrongValue } from './shapes.js';

const writers = new WeakMap<object, () => void>();

export function convertHolder(holder: unknown, shape: object, crossing: Crossing): object {
  if (!isObject(holder)) throw wrongValue(crossing.where, 'a holder, such as { value }', holder);
  const { out, inout } = shape as { out?: Shape; inout?: Shape };
  const given = holder as { value?: unknown };
  const own = { value: inout === undefined ? undefined : convert(given.value, inout, crossing) };
  const back = { ...crossing, inward: !crossing.inward };
  writers.set(own, () => (given.value = convert(own.value, out ?? inout ?? null, back)));
  return own;
}

/** After a call that succeeded, gives each holder of the caller's its value. */
export function writeBack(args: readonly unknown[]): void {
  for (const argument of args) writers.get(argument as object)?.();
}
