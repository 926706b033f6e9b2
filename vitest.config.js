import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,js}'],
    // Generous, because no test measures time: the limit only ends a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
