import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,js}'],
    globalSetup: 'test/support/scratch.ts',
    tags: [{ name: 'slow', description: 'Left out of `npm run test:quick`.' }],
    // The default spares a core, which on a two-core machine doubles the wait.
    maxWorkers: availableParallelism(),
    // Generous, because no test measures time: the limit only ends a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
