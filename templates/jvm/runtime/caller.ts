// What is particular to a caller in Java: UTF-16, exceptions, and guests, which are the program's own objects.
import { type Codec, handle as coreHandle, list, signed, type Value } from './codecs.js';
import {
  type Callbacks,
  callbackWith,
  callOut,
  dispatchTo,
  type Functions,
  type Operation,
  startReply,
  wordsFor,
} from './dispatcher.js';
import { Failure, NULL_POINTER_ERR } from './errors.js';
import { host } from './host.js';
import { isA, settleNewIds } from './table.js';
import { wire } from './wire.js';

/** What jni.c adds. */
const natives = host as typeof host & { runCallback(key: number, operation: number): number };

/** How a callback ended, as in Wire.java. jni.c has a third, for one that had no stack left. */
const ANSWERED = 0;
const THREW = 1;
/** What was thrown, as in Failures.java. */
const OTHER = -1;
const NULL_ARGUMENT = -2;
const FROM_CALLBACK = -3;
/** A call can have only so many arguments. */
const UNITS_AT_ONCE = 8192;

export const string: Codec = {
  read() {
    const length = wire.readNumber();
    if (length < 0) return null;
    const start = 4 * wire.at;
    wire.at += (length >> 2) + 1;
    let text = '';
    for (let at = start, end = start + length; at < end; at += UNITS_AT_ONCE)
      text += Reflect.apply(
        String.fromCharCode,
        null,
        wire.units.subarray(at, Math.min(at + UNITS_AT_ONCE, end)),
      );
    return text;
  },
  write(value) {
    if (value == null) return wire.writeNumber(-1);
    const text = String(value);
    const slot = wire.reserve((text.length >> 2) + 2);
    const { numbers, units } = wire;
    numbers[slot] = text.length;
    for (let index = 0; index < text.length; index++) units[4 * slot + 4 + index] = text.charCodeAt(index);
  },
  fit: (value) => Number(typeof value === 'string'),
};

interface Guest {
  readonly key: number;
  readonly kind: number;
}

let callbackKinds: Callbacks = {};
/** What the core has in the place of each guest. Java keeps a guest until that is collected. */
const standIns = new Map<number, WeakRef<object>>();
const guests = new WeakMap<object, Guest>();
/** The guest behind each error that a callback threw. */
const thrownGuests = new WeakMap<object, object>();

function runCallback(key: number, index: number, { result }: Operation): unknown {
  const outcome = natives.runCallback(key, index);
  startReply();
  if (outcome === ANSWERED) return result?.read();
  if (outcome !== THREW) throw new RangeError('Maximum call stack size exceeded.');
  const [guest, name, message] = [readGuest(), string.read(), string.read()];
  const error = Object.assign(new Error(message ?? ''), { name });
  thrownGuests.set(error, guest);
  throw error;
}

function readGuest(): object {
  const [key, kind] = [-wire.halves[2 * wire.at]!, wire.halves[2 * wire.at++ + 1]!];
  const known = standIns.get(key)?.deref();
  if (known) return known;
  const standIn: object = callbackWith(callbackKinds[kind] ?? [], (operation, index) => (...args) => {
    // By way of the stand-in, so that a method which the core keeps alone keeps that too.
    return callOut(operation, args, () => runCallback(guests.get(standIn)!.key, index, operation));
  });
  standIns.set(key, new WeakRef(standIn));
  guests.set(standIn, { key, kind });
  return standIn;
}

const guestOf = (value: Value) => (standIns.size === 0 ? undefined : guests.get(value));

export function handle(kind: number, isCallback = false): Codec {
  const own = coreHandle(kind, isCallback);
  if (kind > 0 && !isCallback) return own;
  return {
    read: () => (wire.halves[2 * wire.at]! < 0 ? readGuest() : own.read()),
    write(value) {
      const guest = guestOf(value);
      if (!guest) return own.write(value);
      const slot = wire.reserve(1);
      wire.halves[2 * slot] = -guest.key;
    },
    fit(value) {
      const guest = guestOf(value);
      return guest ? 2 * Number(isA(guest.kind, kind)) : own.fit(value);
    },
  };
}

/** Of the keys that Java has, it gives those whose guests the core has dropped. */
function findDropped(): void {
  const keys: number[] = list(signed).read();
  const dropped = keys.filter((key) => !standIns.get(key)?.deref());
  for (const key of dropped) standIns.delete(key);
  startReply();
  list(signed).write(dropped);
}

interface Declared {
  readonly name: string;
  readonly fields: readonly (readonly [name: string, codec: Codec])[];
}

let exceptions: readonly Declared[] = [];

export function defineErrors(declared: readonly Declared[]): void {
  exceptions = declared;
}

/** By the name of its nearest class that the IDL has, or else by its tag or its own name. */
function indexOf(error: Value): number {
  if (error instanceof Failure && error.code === NULL_POINTER_ERR) return NULL_ARGUMENT;
  const names = [];
  for (let step = error; step !== null; step = Object.getPrototypeOf(step))
    names.push(step.constructor?.name);
  const indexes = [...names, error[Symbol.toStringTag], error.name].map((name) =>
    exceptions.findIndex((each) => each.name === name),
  );
  return indexes.find((index) => index >= 0) ?? OTHER;
}

function writeFailure(thrown: unknown, index: number): void {
  const error = Object(thrown);
  startReply();
  wire.writeNumber(index);
  if (index === FROM_CALLBACK) return handle(0).write(thrownGuests.get(error));
  for (const text of [...wordsFor(thrown), error.stack ?? '']) string.write(text);
  for (const [name, codec] of exceptions[index]?.fields ?? []) codec.write(error[name]);
  settleNewIds(false);
}

function report(thrown: unknown): number {
  try {
    writeFailure(thrown, thrownGuests.has(Object(thrown)) ? FROM_CALLBACK : indexOf(Object(thrown)));
  } catch {
    // Its fields are not those of the IDL.
    settleNewIds(true);
    writeFailure(thrown, OTHER);
  }
  return 1;
}

export function serve(callbacks: Callbacks, functions: Functions): void {
  callbackKinds = callbacks;
  dispatchTo(functions, findDropped, report);
}
