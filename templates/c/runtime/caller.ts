// What is particular to a caller in C: UTF-8, failures as numbers, and callbacks with destructors.
import { type Codec, type Value, writeHandle } from './codecs.js';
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
import { TextDecoder, writeUtf8 } from './encodings.js';
import { fail, Failure, NULL_POINTER_ERR } from './errors.js';
import { host } from './host.js';
import {
  addCallback,
  callbackIds,
  dropReleased,
  idOf,
  kindAt,
  objectAt,
  settleNewIds,
  takeId,
} from './table.js';
import { CODE, control, wire } from './wire.js';

export { handle } from './codecs.js';
export { defineErrorBases as defineErrors } from './errors.js';

/** What natives.c adds. */
const natives = host as typeof host & {
  noteFailure(name: string, message: string): void;
  lastMessage(): string;
  runCallback(id: number, operation: number): void;
  hold(id: number, change: number): void;
  makeToken(id: number): object;
};

/** As in host.h. The other one makes a callback. */
const REPLY = -4;
const LONGEST_MESSAGE = 1000;
/** Up to here a loop is quicker than a call of C. */
const SHORT_STRING = 200;
const TOKEN = Symbol('token');
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export const string: Codec = {
  read() {
    const length = wire.readNumber();
    if (length < 0) return null;
    const bytes = wire.readBytes(length);
    let all = length > SHORT_STRING ? 0x80 : 0;
    for (let index = 0; index < length && all < 0x80; index++) all |= bytes[index]!;
    return all < 0x80 ? Reflect.apply(String.fromCharCode, null, bytes) : utf8.decode(bytes);
  },
  write(value) {
    if (value == null) return wire.writeNumber(-1);
    const text = String(value);
    const slot = wire.reserve(((3 * text.length) >>> 3) + 2);
    const length = writeUtf8(text, wire.bytes, 8 * slot + 8) - 8 * slot - 8;
    wire.numbers[slot] = length;
    wire.at = slot + (length >> 3) + 2;
  },
  fit: (value) => Number(typeof value === 'string'),
};

/** Reads the reply of the callback that is running, before anything that it names is released. */
let readReply: (() => void) | undefined;

function runCallback(id: number, index: number, { name, result }: Operation): unknown {
  const outerReader = readReply;
  let outcome = (): unknown => {
    throw new Failure(NULL_POINTER_ERR, `The callback for ${name} has been released, or had no stack left`);
  };
  readReply = () => {
    try {
      if (control[CODE] !== 0) throw new Failure(control[CODE]! >>> 0, natives.lastMessage());
      const value = result?.read();
      outcome = () => value;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  };
  try {
    // The callback may take a new reference to itself.
    idOf(objectAt(id)!, kindAt(id));
    settleNewIds(false);
    natives.runCallback(id, index);
  } finally {
    readReply = outerReader;
  }
  return outcome();
}

function makeCallback(callbacks: Callbacks): void {
  const kind = wire.readNumber();
  const id = takeId();
  const token = natives.makeToken(id);
  const callback = callbackWith(callbacks[kind]!, (operation, index) => {
    const method = (...args: unknown[]) => callOut(operation, args, () => runCallback(id, index, operation));
    // Each method keeps the token alive.
    return Object.assign(method, { [TOKEN]: token });
  });
  addCallback(callback, id, kind);
  startReply();
  writeHandle(callback, kind);
}

const holdings = new WeakMap<object, unknown[][]>();

/** `[CRetain]` and `[CRelease]`: a holder has one reference to a callback for each set of the other arguments. */
export function hold(holder: object, change: 1 | -1, callback: Value, others: unknown[]): void {
  const id = callbackIds.get(callback);
  if (id === undefined) return;
  const [key, keys] = [[callback, ...others], holdings.get(holder) ?? []];
  const index = keys.findIndex((other) => other.every((each, at) => each === key[at]));
  if (index >= 0 === change > 0) return;
  holdings.set(holder, change > 0 ? [...keys, key] : keys.filter((_, at) => at !== index));
  natives.hold(id, change);
  // Its destructor may have run.
  dropReleased();
}

function codeOf(error: unknown): number {
  const exc = { code: 0 };
  fail(exc, error);
  const [name, message] = wordsFor(error);
  natives.noteFailure(name, message.slice(0, LONGEST_MESSAGE).replace(/\p{Surrogate}|\0/gu, '\ufffd'));
  return exc.code;
}

export function serve(callbacks: Callbacks, functions: Functions): void {
  dispatchTo(functions, (index) => (index === REPLY ? readReply!() : makeCallback(callbacks)), codeOf);
}
