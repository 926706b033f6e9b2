import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generateInMemory } from '../../generator/project/memory.js';
import { mutatedIdl } from './mutation.js';

it('gives mutated IDL either its output or located errors, and never an exception', async () => {
  const outcomes = { generated: 0, refused: 0 };
  const property = fc.asyncProperty(mutatedIdl, async (idl) => {
    const { targets, diagnostics } = await generateInMemory({
      files: { 'a.idl': idl },
      targets: ['typescript', 'java', 'gdome', 'smart', 'docs'],
      core: './core.js',
    });
    // A target that throws is reported without a place.
    for (const { location, message } of diagnostics) expect(location?.file, message).toBe('a.idl');
    const isRefused = diagnostics.some(({ severity }) => severity === 'error');
    expect(targets).toHaveLength(isRefused ? 0 : 5);
    outcomes[isRefused ? 'refused' : 'generated']++;
  });
  await fc.assert(property, { seed: 1998, numRuns: 600 });
  expect(Math.min(outcomes.generated, outcomes.refused)).toBeGreaterThan(30);
});
