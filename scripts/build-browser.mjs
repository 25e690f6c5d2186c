// `npm run build:browser`: bundles the tabbed browser's scripts into apps/browser/out.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { root } from './command.mjs';

/**
 * Resolves the library's entries through its real `exports`, as an app that installed it would.
 * @type {import('esbuild').Plugin}
 */
const publicEntries = {
  name: 'keywright-public-entries',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^keywright(\/|$)/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
    })),
};

const shared = {
  absWorkingDir: join(root, 'apps/browser'),
  outdir: 'out',
  bundle: true,
  external: ['electron'],
  plugins: [publicEntries],
};
await Promise.all([
  build({
    ...shared,
    platform: 'node',
    // Keywright has other ways to find its files.
    logOverride: { 'empty-import-meta': 'silent' },
    entryPoints: { main: 'src/main/index.ts', preload: 'src/preload.ts' },
  }),
  build({ ...shared, entryPoints: ['src/pages/toolbar.ts', 'src/pages/settings.ts'] }),
]);
