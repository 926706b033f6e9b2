// Converts the values that hold other values. None of them is changed in place.
import { convert } from './convert.js';
import { WRAPPERS_LAST } from './objects.js';
import { markHandled } from './promises.js';
import { type Crossing, type Fields, isIterable, isObject, type Shape, wrongValue } from './shapes.js';

/** What the core's promises and frozen arrays became, so that an attribute keeps giving the same one. */
const converted = new WeakMap<object, unknown>();

function once(value: object, make: () => unknown): unknown {
  if (!WRAPPERS_LAST) return make();
  if (!converted.has(value)) converted.set(value, make());
  return converted.get(value);
}

export function convertSequence(value: unknown, item: Shape, crossing: Crossing): unknown {
  // Only its kind may need to change. What is no sequence at all is the core's to refuse.
  if (item === null && (Array.isArray(value) || !isIterable(value))) return value;
  if (!isIterable(value)) throw wrongValue(crossing.where, 'an array', value);
  const copy = () => Array.from(value, (each) => convert(each, item, crossing));
  const isConstant = !crossing.inward && Array.isArray(value) && Object.isFrozen(value);
  return isConstant ? once(value, () => Object.freeze(copy())) : copy();
}

/** The core watches such an array, so the program gets a live view of it and not a copy. */
export function convertObservableArray(value: unknown, item: Shape, crossing: Crossing): unknown {
  if (crossing.inward || !Array.isArray(value)) return convertSequence(value, item, crossing);
  const back: Crossing = { inward: true, where: 'An observable array' };
  const shapeAt = (key: string | symbol) => (typeof key === 'string' && /^\d+$/.test(key) ? item : null);
  const handler: ProxyHandler<unknown[]> = {
    get: (array, key) => convert(Reflect.get(array, key), shapeAt(key), crossing),
    set: (array, key, each) => Reflect.set(array, key, convert(each, shapeAt(key), back)),
  };
  return once(value, () => new Proxy(value, handler));
}

export function convertRecord(value: unknown, item: Shape, crossing: Crossing): object {
  if (!isObject(value)) throw wrongValue(crossing.where, 'an object', value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, convert(each, item, crossing)]));
}

export function convertDictionary(value: unknown, fields: Fields, crossing: Crossing): object {
  if (!isObject(value)) throw wrongValue(crossing.where, 'an object', value);
  const entries = new Map<string, unknown>(Object.entries(value));
  for (const [key, shape] of Object.entries(fields)) {
    // A field may be inherited, as a class's getter is, but not from Object.prototype.
    const field = entries.has(key) || key in Object.prototype ? entries.get(key) : Reflect.get(value, key);
    if (field !== undefined) entries.set(key, convert(field, shape, crossing));
    // If index.ts has `{ promise:`
    if (entries.get(key) !== field) markHandled(entries.get(key));
  }
  return Object.fromEntries(entries);
}

export function convertPromise(value: unknown, result: Shape, crossing: Crossing): unknown {
  const chain = () => Promise.resolve(value).then((settled) => convert(settled, result, crossing));
  if (crossing.inward) return markHandled(chain());
  return isObject(value) ? once(value, chain) : chain();
}

export function* convertIterator(value: unknown, item: Shape, crossing: Crossing): IterableIterator<unknown> {
  const items = isIterable(value) ? value : { [Symbol.iterator]: () => value as Iterator<unknown> };
  for (const each of items) yield convert(each, item, crossing);
}

/** Not a generator, which would keep a `return()` before the first `next()` from the source. */
export function convertAsyncIterator(value: unknown, item: Shape, crossing: Crossing): unknown {
  if (!isObject(value)) throw wrongValue(crossing.where, 'an iterable', value);
  const source = value as Partial<AsyncIterable<unknown>> & AsyncIterator<unknown>;
  if (!source[Symbol.asyncIterator] && isIterable(value)) return convertIterator(value, item, crossing);
  const iterator = source[Symbol.asyncIterator]?.() ?? source;
  const result: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => result,
    async next() {
      const step = await iterator.next();
      return step.done ? step : { done: false, value: convert(step.value, item, crossing) };
    },
    async return(last?: unknown) {
      return (await iterator.return?.(last)) ?? { done: true, value: last };
    },
  };
  return result;
}
