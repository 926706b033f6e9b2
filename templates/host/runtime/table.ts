// The objects that the caller has handles of, by their ids.
import { fromCore } from '../core.js';
import { control, RELEASED, RELEASED_COUNT } from './wire.js';

/** An interface, at the same index as on the caller's side. The first stands for any object. */
interface Kind {
  readonly name: string;
  readonly others: readonly number[];
}

let kinds: readonly Kind[] = [];
const kindsByName = new Map<unknown, number>();
const kindsByPrototype = new WeakMap<object, number>();

/** No object has the id 0, which is the caller's null. */
const objects: (object | undefined)[] = [undefined];
const kindsById = [0];
const ids = new WeakMap<object, number>();
const spareIds: number[] = [];
/** The ids that the message being written is the first to have. They are taken back if it fails. */
const newIds: number[] = [];

/** A callback of C's keeps its id until it is collected, as the core may hold it when C does not. */
export const callbackIds = new WeakMap<object, number>();
const callbacks = new Map<number, WeakRef<object>>();

export function defineKinds(table: readonly Kind[]): void {
  kinds = table;
  table.forEach(({ name }, index) => index > 0 && kindsByName.set(name, index));
}

export const isA = (kind: number, other: number): boolean =>
  kind === other || other === 0 || kinds[kind]!.others.includes(other);

function corePrototypeOf(name: string): unknown {
  try {
    return fromCore<{ prototype?: unknown }>(name).prototype;
  } catch {
    // A core need not export every class.
    return undefined;
  }
}

function kindByClass(object: object): number {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null) return 0;
  if (!kindsByPrototype.has(prototype)) {
    // One class may stand for an interface and for those that it includes.
    const own = kinds.slice(1).filter(({ name }) => corePrototypeOf(name) === prototype);
    const [fullest] = own.sort((left, right) => right.others.length - left.others.length);
    kindsByPrototype.set(prototype, fullest ? kinds.indexOf(fullest) : kindByClass(prototype));
  }
  return kindsByPrototype.get(prototype)!;
}

/** The interface that an object has crossed as, or else that its tag or its class names. */
export function kindOf(object: object): number {
  const id = ids.get(object) ?? callbackIds.get(object);
  return id === undefined ? kindOfNew(object) : kindsById[id]!;
}

const kindOfNew = (object: object) =>
  kindsByName.get((object as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]) ?? kindByClass(object);

export const objectAt = (id: number): object | null => objects[id] ?? callbacks.get(id)?.deref() ?? null;

export const kindAt = (id: number): number => kindsById[id]!;

export const takeId = (): number => spareIds.pop() ?? objects.push(undefined) - 1;

/** From here on the table holds the object. `declared` stands unless the object is known to be more. */
export function idOf(object: object, declared: number): number {
  let id = ids.get(object);
  if (id === undefined) {
    id = callbacks.size > 0 ? callbackIds.get(object) : undefined;
    if (id === undefined) kindsById[(id = takeId())] = kindOfNew(object);
    objects[id] = object;
    ids.set(object, id);
    newIds.push(id);
  }
  if (!isA(kindsById[id]!, declared)) kindsById[id] = declared;
  return id;
}

export function addCallback(callback: object, id: number, kind: number): void {
  kindsById[id] = kind;
  callbackIds.set(callback, id);
  callbacks.set(id, new WeakRef(callback));
}

function release(id: number): void {
  ids.delete(objects[id]!);
  objects[id] = undefined;
  if (callbacks.size === 0 || !callbacks.has(id)) spareIds.push(id);
}

/** The caller has counted all that it was sent, or with `hasFailed` will never see it. */
export function settleNewIds(hasFailed: boolean): void {
  while (newIds.length > 0) {
    const id = newIds.pop()!;
    if (hasFailed) release(id);
  }
}

export function dropReleased(): void {
  const count = control[RELEASED_COUNT]!;
  control[RELEASED_COUNT] = 0;
  for (let index = 0; index < count; index++) {
    const id = control[RELEASED + index]!;
    if (id > 0) release(id);
    else if (callbacks.delete(-id)) spareIds.push(-id);
  }
}
