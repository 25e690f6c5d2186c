import { defineConfig } from 'vitest/config';

// Only a limit on a hang. Speed belongs in a benchmark.
const testTimeout = 60_000;

export default defineConfig({
  test: {
    projects: [{ test: { name: 'unit', testTimeout, include: ['{packages,apps,scripts}/**/*.test.{ts,tsx,mjs}'] } }],
  },
});
