// Runs one job with one library, and prints what it measured as JSON. It needs --expose-gc.
import { readFileSync } from 'node:fs';
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';
import { LIBRARIES } from './libraries.js';
import { TRAPS } from './traps.js';
import { WRAPPERS } from './wrappers.js';

/** @import { Context, Library, Sample } from './types.js' */

const LEAST_ROUNDS = 2;
/** Past the least number of rounds, no more start after this many milliseconds. */
const PATIENCE = 2500;

const request = JSON.parse(process.argv[2]);
const job = JOBS[request.job] ?? TRAPS[request.job];
/** @type {typeof LIBRARIES} */
const loaders = { ...LIBRARIES, ...WRAPPERS };
/** @type {Context} */
const context = {
  // A job names only the libraries that have what it uses.
  library: /** @type {Library} */ (await loaders[request.library]()),
  text: request.file && readFileSync(request.file, 'utf8'),
  tagName: INPUTS[request.input].tagName ?? '',
  scale: request.scale,
};

const { gc } = globalThis;
if (!gc) throw new Error('run Node with --expose-gc');

const heapInUse = () => {
  gc();
  return process.memoryUsage().heapUsed;
};

/** @type {Sample} */
const sample = { times: [] };
const heapAtStart = heapInUse();
/** @type {unknown} */
let subject;

/** @param {boolean} isFirst */
const round = async (isFirst) => {
  if (isFirst || job.fresh) subject = await job.prepare?.(context);
  // No round pays for the garbage of another.
  gc();
  const start = performance.now();
  const result = await job.run(subject, context);
  sample.times.push(performance.now() - start);
  if (isFirst) {
    sample.heap = heapInUse() - heapAtStart;
    sample.peak = process.resourceUsage().maxRSS * 1024;
    sample.answer = job.answer ? await job.answer(result, context) : result;
  }
  job.release?.(result, context);
};

const deadline = performance.now() + PATIENCE;
await round(true);
for (let done = 1; done < request.rounds && (done < LEAST_ROUNDS || performance.now() < deadline); done++) {
  await round(false);
}
console.log(JSON.stringify(sample));
