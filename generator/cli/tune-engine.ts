import { createRequire } from 'node:module';

/** Characters of input. A shorter run is over before loading `node:v8` has paid for itself. */
const LONG_RUN = 100_000;

/**
 * A run passes through much code and repeats little of it for long. V8 would spend more on inlining that code
 * than the run takes, and not win it back. This is for the command line only: a library leaves its host alone.
 */
export function engineTuner(): (textRead: string) => void {
  let left = LONG_RUN;
  return ({ length }) => {
    if (left <= 0 || (left -= length) > 0) return;
    const v8 = createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
    v8.setFlagsFromString('--no-turbo-inlining');
  };
}
