// Serves C's calls, and calls C's callbacks.
import { type Codec, writeHandle } from './codecs.js';
import { fail, Failure, NULL_POINTER_ERR } from './errors.js';
import { host } from './host.js';
import { addCallback, dropReleased, idOf, kindAt, objectAt, settleNewIds, takeId } from './table.js';
import { BASE, CODE, control, FUNCTION, RELEASED_COUNT, wire } from './wire.js';

/** The functions that no IDL declares, as in host.h. */
const GROW = -2;
const MAKE_CALLBACK = -3;
const REPLY = -4;
const LONGEST_MESSAGE = 1000;
const TOKEN = Symbol('token');

/** An operation of a callback. */
export interface Operation {
  readonly name: string;
  readonly parameters: readonly Codec[];
  /** Whether the last parameter gathers the remaining arguments. */
  readonly rest?: true;
  readonly result?: Codec;
}

let functions: readonly (() => void)[] = [];
let callbackKinds: Readonly<Record<number, readonly Operation[]>> = {};
/** Reads the reply of the callback that is running. */
let readReply: (() => void) | undefined;

/** The result takes the place of the arguments. */
export function startReply(): void {
  wire.at = control[BASE]!;
}

function runCallback(
  id: number,
  index: number,
  { name, parameters, rest, result }: Operation,
  args: unknown[],
): unknown {
  const [outerBase, outerReader, base] = [control[BASE]!, readReply, wire.at];
  let outcome = (): unknown => {
    throw new Failure(NULL_POINTER_ERR, `The callback for ${name} has been released, or had no stack left`);
  };
  readReply = () => {
    try {
      if (control[CODE] !== 0) throw new Failure(control[CODE]! >>> 0, host.lastMessage());
      const value = result?.read();
      outcome = () => value;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  };
  let isSent = false;
  try {
    parameters.forEach((codec, at) =>
      codec.write(rest && at === parameters.length - 1 ? args.slice(at) : args[at]),
    );
    // The callback may take a new reference to itself.
    idOf(objectAt(id)!, kindAt(id));
    settleNewIds(false);
    isSent = true;
    control[BASE] = base;
    host.runCallback(id, index);
  } finally {
    if (!isSent) settleNewIds(true);
    [control[BASE], readReply, wire.at] = [outerBase, outerReader, base];
    dropReleased();
  }
  return outcome();
}

/** With one operation it is a function as well as having that method. */
function makeCallback(): void {
  const kind = wire.readNumber();
  const id = takeId();
  const token = host.makeToken(id);
  const methods = callbackKinds[kind]!.map((operation, index) => {
    // Each method keeps the token alive.
    const value = Object.assign((...args: unknown[]) => runCallback(id, index, operation, args), {
      [TOKEN]: token,
    });
    return [operation.name, { value }] as const;
  });
  const callback = methods.length === 1 ? methods[0]![1].value : {};
  for (const [name, descriptor] of methods)
    if (name !== '') Object.defineProperty(callback, name, descriptor);
  addCallback(callback, id, kind);
  startReply();
  writeHandle(callback, kind);
}

/** The name and the message of whatever was thrown. */
function wordsFor(error: unknown): [string, string] {
  const { name = 'Error', message = '', constructor, [Symbol.toStringTag]: tag } = Object(error);
  if (Object(error) !== error) return ['Error', String(error)];
  // A class of errors need not set its own name.
  const kind = name === 'Error' && !(error instanceof Failure) ? (tag ?? constructor?.name ?? name) : name;
  return [
    String(kind),
    String(message)
      .slice(0, LONGEST_MESSAGE)
      .replace(/\p{Surrogate}|\0/gu, '\ufffd'),
  ];
}

function codeOf(error: unknown): number {
  const exc = { code: 0 };
  fail(exc, error);
  host.noteFailure(...wordsFor(error));
  return exc.code;
}

function dispatch(): void {
  const [index, outer] = [control[FUNCTION]!, wire.at];
  wire.at = control[BASE]!;
  try {
    // A reply is read before anything that it names is released.
    if (index === REPLY) readReply!();
    else if (index === GROW) wire.grow(control[CODE]!);
    else if (control[RELEASED_COUNT] !== 0) dropReleased();
    if (index >= 0) functions[index]!();
    else if (index === MAKE_CALLBACK) makeCallback();
    settleNewIds(false);
    control[CODE] = 0;
  } catch (error) {
    settleNewIds(true);
    control[CODE] = codeOf(error);
  }
  wire.at = outer;
}

export function serve(callbacks: typeof callbackKinds, table: typeof functions): void {
  [callbackKinds, functions] = [callbacks, table];
  host.serve(dispatch);
}
