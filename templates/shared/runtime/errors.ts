// No function throws. Each catches what goes wrong, and stores a number in its last argument.

/** The last argument of a call, such as `{ code: 0 }`. The call leaves 0 in it, or the number of its failure. */
export interface Exception {
  code: number;
}

export const NOEXCEPTION_ERR = 0;
/** A null or released handle or string, or another null where the IDL allows none. */
export const NULL_POINTER_ERR = 100;
/** A handle of another interface, or any other `TypeError`. */
export const BAD_ARGUMENT_ERR = 101;
/** Any other error that has no number of its own. */
export const UNEXPECTED_ERR = 102;

/** An error that is no more than its number. */
export class Failure extends Error {
  readonly code: number;

  constructor(code: number, message: string, cause?: unknown) {
    super(message);
    this.code = code;
    if (cause !== undefined) Object.assign(this, { cause });
  }
}

const bases = new Map<unknown, number>();
const lastErrors = new WeakMap<Exception, { readonly code: number; readonly error: unknown }>();

/** What is added to the `code` of each of these exceptions, to tell them apart. */
export function defineErrorBases(table: Readonly<Record<string, number>>): void {
  for (const [name, base] of Object.entries(table)) bases.set(name, base);
}

function baseOf(error: Error): number {
  let base = bases.get(Reflect.get(error, Symbol.toStringTag)) ?? bases.get(error.name);
  for (let step = error; base === undefined && step !== null; step = Object.getPrototypeOf(step)) {
    base = bases.get(step.constructor?.name);
  }
  return base ?? 0;
}

function numberOf(thrown: unknown): number {
  const error: Error & { code?: number } = Object(thrown);
  const parts = [Number.isInteger(error.code) ? Number(error.code) : 0];
  // If index.ts has `defineErrorBases({`
  parts.push(baseOf(error));
  const number = parts.reduce((sum, part) => sum + part);
  // By name, because a core in another realm has a TypeError of its own.
  return number || (error.name === 'TypeError' ? BAD_ARGUMENT_ERR : UNEXPECTED_ERR);
}

/** A caller that passes no `exc` learns of a failure only by the result. */
export function clear(exc: Exception): void {
  if (exc != null) exc.code = NOEXCEPTION_ERR;
}

/** Stores the error's number, and gives the result of a failed call. */
export function fail<const T = undefined>(exc: Exception, error: unknown, result?: T): T {
  const code = numberOf(error);
  if (Reflect.set(Object(exc), 'code', code)) lastErrors.set(Object(exc), { code, error });
  return result as T;
}

/** The error behind the number in `exc`, with its message and its stack. It is `null` if the call succeeded. */
export function errorOf(exc: Exception): unknown {
  const last = lastErrors.get(exc);
  return last && last.code === exc.code ? last.error : null;
}

export function required<T>(value: T): NonNullable<T> {
  if (value == null) throw new Failure(NULL_POINTER_ERR, `Got ${value} where a value is required`);
  return value;
}

/** For a function whose arguments vary. Only `null` is refused, because `undefined` leaves an argument out. */
export function refuseNulls(args: readonly unknown[], positions: readonly number[], from = Infinity): void {
  args.forEach((value, index) => {
    if (value === null && (index >= from || positions.includes(index))) required(value);
  });
}
