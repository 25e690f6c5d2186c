import { configDefaults, defineConfig } from 'vitest/config';

// Only a limit on a hang. Speed belongs in a benchmark.
const testTimeout = 60_000;

/** The tests that go through every layout, wait on real time, or need the build. `npm run check` leaves them out. */
const slow = [
  '**/{agreement,hold,recorded-layouts}.property.test.ts',
  '**/{recorded-layouts,relocate,platforms,leaks,disk,locks}.test.ts',
  'packages/testing/src/{audit*,cli/*}.test.ts',
  'scripts/{check-releases,commonjs}.test.mjs',
  'compat/*.test.mjs',
];
const all = ['{packages,apps,scripts}/**/*.test.{ts,tsx,mjs}'];
const exclude = [...configDefaults.exclude, '**/.cache/**'];

export default defineConfig({
  test: {
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'quick', testTimeout, include: all, exclude: [...exclude, ...slow] } },
      { test: { name: 'slow', testTimeout, include: slow, exclude } },
    ],
  },
});
