// The iterators of `async_iterable` (Web IDL, 3.7.10). A call waits for those before it, so the core's never overlap.
import { defineAlias } from './collections.js';
import { defineMembers, defineTag } from './definitions.js';
import type { Converter } from './primitives.js';
import { wrongValue } from './shapes.js';

type Result = Promise<IteratorResult<unknown>>;

interface State {
  readonly name: string;
  readonly source: AsyncIterator<unknown>;
  readonly convert: (item: unknown) => unknown;
  isFinished: boolean;
  ongoing?: Result;
}

const states = new WeakMap<object, State>();
const prototypes = new Map<string, object>();

function enqueue(iterator: object, name: string, method: string, steps: (state: State) => Result): Result {
  const state = states.get(iterator);
  if (state?.name !== name)
    return Promise.reject(
      wrongValue(`${name} AsyncIterator.${method}: this`, `an iterator of ${name}`, iterator),
    );
  const run = () => steps(state);
  return (state.ongoing = state.ongoing?.then(run, run) ?? run());
}

function prototypeFor(name: string): object {
  const prototype = Object.create(
    Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}).prototype),
  );
  defineMembers(prototype, {
    next() {
      return enqueue(this, name, 'next', async (state) => {
        if (state.isFinished) return { value: undefined, done: true };
        // A failure ends it too.
        state.isFinished = true;
        const { done, value } = await state.source.next();
        const result: Awaited<Result> = done
          ? { value: undefined, done }
          : { value: state.convert(value), done: false };
        state.isFinished = Boolean(done);
        return result;
      });
    },
    return(value: unknown) {
      return enqueue(this, name, 'return', async (state) => {
        const wasFinished = state.isFinished;
        state.isFinished = true;
        if (!wasFinished) await state.source.return?.(value);
        return { value, done: true };
      });
    },
  });
  defineTag(prototype, `${name} AsyncIterator`);
  return prototype;
}

/** Converts the core's iterator. With `part`, callers get only that half of each pair. */
export function asyncIteratorOf(name: string, item: Converter, part?: 0 | 1): Converter {
  return (source, where) => {
    const iterator = Object.create(
      prototypes.get(name) ?? prototypes.set(name, prototypeFor(name)).get(name)!,
    );
    const convert = (each: unknown) => item(part === undefined ? each : (each as unknown[])[part], where);
    states.set(iterator, { name, source: source as State['source'], convert, isFinished: false });
    return iterator;
  };
}

export const asyncIterable = (key: string) => (prototype: object) =>
  defineAlias(prototype, Symbol.asyncIterator, key);
