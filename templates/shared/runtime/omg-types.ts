// Converts OMG's maps and unions.
import { convert } from './convert.js';
import { type Crossing, type Fields, isIterable, isObject, type Shape, wrongValue } from './shapes.js';

export function convertMap(value: unknown, shape: object, crossing: Crossing): unknown {
  if (!isIterable(value)) throw wrongValue(crossing.where, 'a Map', value);
  const [keys, items] = (shape as { map: [Shape, Shape] }).map;
  const entries = Array.from(value as Iterable<[unknown, unknown]>);
  return new Map(
    entries.map(([key, item]) => [convert(key, keys, crossing), convert(item, items, crossing)]),
  );
}

export function convertVariant(value: unknown, shape: object, crossing: Crossing): object {
  const { variant: members } = shape as { variant: Fields };
  if (!isObject(value)) throw wrongValue(crossing.where, 'a union, such as { kind, value }', value);
  const { kind, value: held } = value as { kind?: string | null; value?: unknown };
  if (kind === null) return value;
  if (kind === undefined || !Object.hasOwn(members, kind))
    throw new TypeError(
      `${crossing.where}: the kind of this union is one of ${Object.keys(members).join(', ')}, not ${kind}`,
    );
  return { ...value, kind, value: convert(held, members[kind] ?? null, crossing) };
}
