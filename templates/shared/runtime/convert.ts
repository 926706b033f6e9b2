// Wraps and unwraps objects wherever they sit in a value.
import { convertCallback, convertCallbackInterface } from './callbacks.js';
import {
  convertAsyncIterator,
  convertDictionary,
  convertIterator,
  convertObservableArray,
  convertPromise,
  convertRecord,
  convertSequence,
} from './containers.js';
import { convertHolder } from './holders.js';
import { targetOf, unwrapObject, wrapObject } from './objects.js';
import { convertMap, convertVariant } from './omg-types.js';
import { type ArgumentShapes, type Crossing, resolve, type Shape } from './shapes.js';
import { chooseMember } from './unions.js';

const OUTWARD: Crossing = { inward: false, where: 'A value from the core' };

export function wrapValue<T>(value: unknown, shape: Shape): T {
  return convert(value, shape, OUTWARD) as T;
}

export function unwrapValue<T = never>(value: unknown, shape: Shape, where: string): T {
  return convert(value, shape, { inward: true, where }) as T;
}

export function unwrapArguments<T = never>(
  args: readonly unknown[],
  shapes: ArgumentShapes,
  where: string,
): T[] {
  return convertArguments(args, shapes, { inward: true, where }) as T[];
}

export function convertArguments(
  args: readonly unknown[],
  shapes: ArgumentShapes,
  crossing: Crossing,
): unknown[] {
  return args.map((value, index) => {
    const shape = shapes[Math.min(index, shapes.length - 1)] ?? null;
    if (typeof shape === 'object' && shape !== null && 'rest' in shape)
      return convert(value, shape.rest, crossing);
    return index < shapes.length ? convert(value, shape, crossing) : value;
  });
}

function convertObject(value: unknown, name: string, { inward, where }: Crossing): unknown {
  if (!inward) return wrapObject(value, name === '*' ? undefined : name);
  if (name !== '*') return unwrapObject(value, name, where);
  const target = targetOf(value);
  return target === undefined ? value : target;
}

/** `null` and `undefined` pass whatever the shape, so the core decides what they mean. */
export function convert(value: unknown, named: Shape, crossing: Crossing): unknown {
  const shape = resolve(named);
  if (shape === null || value == null) return value;
  if (typeof shape === 'string') return convertObject(value, shape, crossing);
  // If index.ts has `{ union:`
  if ('union' in shape) return convert(value, chooseMember(value, shape.union, crossing), crossing);
  // If index.ts has `STRING_SHAPE`
  if ('leaf' in shape)
    return crossing.inward ? shape.leaf.unwrap(value, crossing.where) : shape.leaf.wrap(value);
  // If index.ts has `{ sequence:`
  if ('sequence' in shape) return convertSequence(value, shape.sequence, crossing);
  // If index.ts has `{ observableArray:`
  if ('observableArray' in shape) return convertObservableArray(value, shape.observableArray, crossing);
  // If index.ts has `{ pair:`
  if ('pair' in shape) return convertArguments(value as unknown[], shape.pair, crossing);
  // If index.ts has `{ record:`
  if ('record' in shape) return convertRecord(value, shape.record, crossing);
  // If index.ts has `{ dictionary:`
  if ('dictionary' in shape) return convertDictionary(value, shape.dictionary, crossing);
  // If index.ts has `{ variant:`
  if ('variant' in shape) return convertVariant(value, shape, crossing);
  // If index.ts has `{ map:`
  if ('map' in shape) return convertMap(value, shape, crossing);
  // If index.ts has `{ out:` or `{ inout:`
  if ('out' in shape || 'inout' in shape) return convertHolder(value, shape, crossing);
  // If index.ts has `{ promise:`
  if ('promise' in shape) return convertPromise(value, shape.promise, crossing);
  // If index.ts has `{ iterator:`
  if ('iterator' in shape) return convertIterator(value, shape.iterator, crossing);
  // If index.ts has `{ asyncIterator:`
  if ('asyncIterator' in shape) return convertAsyncIterator(value, shape.asyncIterator, crossing);
  // If index.ts has `{ callback:`
  if ('callback' in shape) return convertCallback(value, shape, crossing);
  // If index.ts has `{ callbackInterface:`
  if ('callbackInterface' in shape) return convertCallbackInterface(value, shape, crossing);
  return value;
}
