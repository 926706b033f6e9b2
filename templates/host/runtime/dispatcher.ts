// Serves the caller's calls, and calls its callbacks. What differs between languages is in caller.ts.
import type { Codec } from './codecs.js';
import { Failure } from './errors.js';
import { host } from './host.js';
import { dropReleased, settleNewIds } from './table.js';
import { BASE, CODE, control, FUNCTION, RELEASED_COUNT, wire } from './wire.js';

/** The functions that no IDL declares, as in wire.h. */
const RELEASE = -1;
const GROW = -2;

/** An operation of a callback. */
export interface Operation {
  readonly name: string;
  readonly parameters: readonly Codec[];
  /** Whether the last parameter gathers the remaining arguments. */
  readonly rest?: true;
  readonly result?: Codec;
}

/** The operations of each callback interface that the caller can implement, by its kind. */
export type Callbacks = Readonly<Record<number, readonly Operation[]>>;
export type Functions = readonly (() => void)[];

/** The result takes the place of the arguments. */
export function startReply(): void {
  wire.at = control[BASE]!;
}

/** Writes a callback's arguments past whatever is being written, and has `run` call it. */
export function callOut<T>({ parameters, rest }: Operation, args: unknown[], run: () => T): T {
  const [outerBase, base] = [control[BASE]!, wire.at];
  try {
    parameters.forEach((codec, at) =>
      codec.write(rest && at === parameters.length - 1 ? args.slice(at) : args[at]),
    );
    settleNewIds(false);
    control[BASE] = base;
    return run();
  } finally {
    settleNewIds(true);
    [control[BASE], wire.at] = [outerBase, base];
    dropReleased();
  }
}

/** With one operation it is a function as well as having that method. */
export function callbackWith(
  operations: readonly Operation[],
  methodFor: (operation: Operation, index: number) => (...args: unknown[]) => unknown,
): object {
  const methods = operations.map(methodFor);
  const callback = methods.length === 1 ? methods[0]! : {};
  operations.forEach(({ name }, at) => name && Object.defineProperty(callback, name, { value: methods[at] }));
  return callback;
}

/** The name and the message of whatever was thrown. */
export function wordsFor(error: unknown): [string, string] {
  const { name = 'Error', message = '', constructor, [Symbol.toStringTag]: tag } = Object(error);
  if (Object(error) !== error) return ['Error', String(error)];
  // A class of errors need not set its own name.
  const kind = name === 'Error' && !(error instanceof Failure) ? (tag ?? constructor?.name ?? name) : name;
  return [String(kind), String(message)];
}

/** `serveOwn` has the caller's functions below `GROW`. `report` tells it of a failure, and gives the code. */
export function dispatchTo(
  functions: Functions,
  serveOwn: (index: number) => void,
  report: (error: unknown) => number,
): void {
  host.serve(() => {
    const [index, outer] = [control[FUNCTION]!, wire.at];
    wire.at = control[BASE]!;
    try {
      if (index >= RELEASE && control[RELEASED_COUNT] !== 0) dropReleased();
      if (index >= 0) functions[index]!();
      else if (index === GROW) wire.grow(control[CODE]!);
      else if (index < GROW) serveOwn(index);
      settleNewIds(false);
      control[CODE] = 0;
    } catch (error) {
      settleNewIds(true);
      control[CODE] = report(error);
    }
    wire.at = outer;
  });
}
