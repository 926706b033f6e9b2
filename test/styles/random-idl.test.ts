import fc from 'fast-check';
import { expect, it } from 'vitest';
import { idl } from './arbitrary-idl.js';
import { generate, typeErrors } from './support.js';

it('compiles for random hierarchies', { timeout: 600_000 }, async () => {
  const sources = fc.sample(idl, { seed: 1, numRuns: 12 });
  const runs = await Promise.all(sources.map((source) => generate(source)));
  expect(typeErrors(runs.flatMap(({ paths }) => paths))).toEqual([]);
  // Its classes are put together as it loads.
  for (const run of runs) expect(await run.load('web')).toHaveProperty('I0');
});
