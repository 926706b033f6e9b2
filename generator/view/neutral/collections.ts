// The members that `iterable`, `async_iterable`, `maplike` and `setlike` stand for.
import { builtin } from '../../model/builtin.js';
import type { Collection, Container } from '../../model/syntax.js';
import {
  iteratorMethod,
  method,
  orUndefined,
  parameter,
  type Slot,
  typeOf,
  type ValueType,
} from './slots.js';

function asyncIteration(collection: Collection): Slot[] {
  const { keyType: key, valueType: value } = collection;
  const iterate = (name: string, item: ValueType) =>
    method(name, collection.arguments, { kind: 'asyncIterator', item }, collection);
  if (!key) return [iterate('values', value), iteratorMethod('asyncIterator', value, collection)];
  const entry: ValueType = { kind: 'pair', key, value };
  return [
    iterate('entries', entry),
    iterate('keys', key),
    iterate('values', value),
    iteratorMethod('asyncIterator', entry, collection),
  ];
}

function iteration(collection: Collection, owner: Container): Slot[] {
  const value = collection.valueType;
  const key = collection.keyType ?? (collection.kind === 'setlike' ? value : builtin('unsigned long'));
  const entry: ValueType = { kind: 'pair', key, value };
  const visitor: ValueType = {
    kind: 'visitor',
    parameters: [parameter('value', value), parameter('key', key), parameter('parent', typeOf(owner))],
  };
  const iterate = (name: string, item: ValueType) => method(name, [], { kind: 'iterator', item }, collection);
  return [
    iterate('entries', entry),
    iterate('keys', key),
    iterate('values', value),
    method(
      'forEach',
      [parameter('callback', visitor), parameter('thisArg', builtin('any'), true)],
      builtin('undefined'),
      collection,
    ),
    iteratorMethod('iterator', collection.keyType ? entry : value, collection),
  ];
}

function membership(collection: Collection, owner: Container): Slot[] {
  const value = parameter('value', collection.valueType);
  const key = collection.keyType ? parameter('key', collection.keyType) : value;
  const isMap = collection.kind === 'maplike';
  const size = builtin('unsigned long');
  const reading: Slot[] = [
    { kind: 'property', name: 'size', type: size, readonly: true, optional: false, source: collection },
    method('has', [key], builtin('boolean'), collection),
    ...(isMap ? [method('get', [key], orUndefined(collection.valueType), collection)] : []),
  ];
  if (collection.readonly) return reading;
  return [
    ...reading,
    method(
      isMap ? 'set' : 'add',
      isMap ? [key, value] : [value],
      { kind: 'self', owner: typeOf(owner) },
      collection,
    ),
    method('delete', [key], builtin('boolean'), collection),
    method('clear', [], builtin('undefined'), collection),
  ];
}

export function collectionSlots(collection: Collection, owner: Container): Slot[] {
  const { kind, essential } = collection;
  if (kind === 'asyncIterable') return asyncIteration(collection).slice(0, essential ? 1 : undefined);
  const iterating = iteration(collection, owner).slice(essential ? -1 : 0);
  return kind === 'iterable' ? iterating : [...membership(collection, owner), ...iterating];
}
