// Tells which member of a union a value is. The arguments and results of overloads are unions too.
import { interfaceByClassName, interfaceByTag, isA } from './interfaces.js';
import { hasWrapper, isWrapperOf, targetOf } from './objects.js';
import { type Crossing, isIterable, isObject, kindOf, resolve, type Shape, wrongValue } from './shapes.js';

type Compound = Exclude<Shape, string | null>;
type KeyOf<T> = T extends unknown ? keyof T : never;

class Members {
  readonly interfaces: string[] = [];
  readonly compounds: Compound[] = [];
  /** Present if a member takes values that no other does. */
  readonly fallback: (null | '*')[] = [];

  constructor(union: readonly Shape[]) {
    this.add(union);
  }

  private add(union: readonly Shape[]): void {
    for (const shape of union.map(resolve)) {
      if (shape === '*') this.fallback.unshift(shape);
      else if (shape === null) this.fallback.push(shape);
      else if (typeof shape === 'string') this.interfaces.push(shape);
      else if ('union' in shape) this.add(shape.union);
      else this.compounds.push(shape);
    }
  }

  having<Key extends KeyOf<Compound>>(key: Key) {
    return this.compounds.filter((shape): shape is Extract<Compound, Record<Key, unknown>> => key in shape);
  }

  /** The fallback may stand for a container of the same kind whose items need no conversion. */
  anyOf(items: readonly Shape[]): Shape {
    return { union: [...items, ...this.fallback] };
  }
}

function isObjectLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function chooseInterface(
  value: object,
  { interfaces, fallback }: Members,
  inward: boolean,
): Shape | undefined {
  if (inward) {
    if (targetOf(value) === undefined) return undefined;
    return interfaces.find((name) => isWrapperOf(value, name)) ?? (fallback.length > 0 ? '*' : undefined);
  }
  if (interfaces.length > 0 && (hasWrapper(value) || interfaceByTag(value) !== undefined)) return '*';
  const named = interfaceByClassName(value);
  return named !== undefined && interfaces.some((name) => isA(named, name)) ? named : undefined;
}

function chooseCompound(value: object, members: Members, inward: boolean): Shape | undefined {
  if (typeof value === 'function')
    return members.having('callback')[0] ?? members.having('callbackInterface')[0];

  // If index.ts has `{ out:` or `{ inout:` or `{ map:` or `{ variant:`
  for (const shape of members.compounds) {
    if ('map' in shape ? value instanceof Map : 'variant' in shape && 'kind' in value) return shape;
    if (('out' in shape || 'inout' in shape) && !isIterable(value)) return shape;
  }
  const promises = members.having('promise').map(({ promise }) => promise);
  if (promises.length > 0 && 'then' in value) return { promise: members.anyOf(promises) };
  if (Array.isArray(value) && members.having('pair').length > 0) return members.having('pair')[0];
  const sequences = members.having('sequence').map(({ sequence }) => sequence);
  const isList = inward ? isIterable(value) && !ArrayBuffer.isView(value) : Array.isArray(value);
  if (sequences.length > 0 && isList) return { sequence: members.anyOf(sequences) };
  const iterators = members.having('iterator').map(({ iterator }) => iterator);
  if (iterators.length > 0 && isIterable(value)) return { iterator: members.anyOf(iterators) };
  const streams = members.having('asyncIterator').map(({ asyncIterator }) => asyncIterator);
  const isStream = Symbol.asyncIterator in value || (isIterable(value) && !ArrayBuffer.isView(value));
  if (streams.length > 0 && isStream) return { asyncIterator: members.anyOf(streams) };

  if (kindOf(value) !== 'Object') return undefined;
  if (!inward && members.interfaces.length > 0 && !isObjectLiteral(value)) return members.interfaces[0];
  const fields = new Map<string, Shape[]>();
  for (const [key, shape] of members
    .having('dictionary')
    .flatMap(({ dictionary }) => Object.entries(dictionary))) {
    fields.set(key, [...(fields.get(key) ?? []), shape]);
  }
  if (fields.size > 0) {
    return {
      dictionary: Object.fromEntries(Array.from(fields, ([key, shapes]) => [key, members.anyOf(shapes)])),
    };
  }
  const records = members.having('record').map(({ record }) => record);
  return records.length > 0 ? { record: members.anyOf(records) } : members.having('callbackInterface')[0];
}

export function chooseMember(value: unknown, union: readonly Shape[], { inward, where }: Crossing): Shape {
  const members = new Members(union);
  const chosen =
    members.having('leaf').find(({ leaf }) => leaf.fits(value, inward)) ??
    (isObject(value)
      ? (chooseInterface(value, members, inward) ?? chooseCompound(value, members, inward))
      : undefined);
  if (chosen) return chosen;
  if (members.fallback.length > 0) return members.fallback[0] ?? null;
  if (!inward) return members.interfaces[0] ?? null;
  const expected = [...members.interfaces, ...members.compounds.map((shape) => Object.keys(shape)[0])];
  throw wrongValue(where, [...new Set(expected)].join(' or '), value);
}
