// `node run-job.js LIBRARY KEYS` prints the result of the job, and whether the real xmldom was loaded.
import { createRequire } from 'node:module';
import { LIBRARY_JOBS } from './jobs.js';

const [library, keys] = process.argv.slice(2);
const work = await LIBRARY_JOBS[library](4, JSON.parse(keys));
const result = await work();
const usedXmldom = Object.keys(createRequire(import.meta.url).cache).some((path) =>
  /@xmldom[\\/]xmldom[\\/]/.test(path),
);
console.log(JSON.stringify({ result, usedXmldom }));
