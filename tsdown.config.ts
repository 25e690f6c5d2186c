import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';

// Electron 25, the oldest supported, has Node 18 and Chromium 114.
const shared: UserConfig = {
  tsconfig: 'tsconfig.build.json',
  target: ['node18', 'chrome114'],
  fixedExtension: false,
  format: ['esm', 'cjs'],
  dts: true,
  inputOptions: { optimization: { inlineConst: { mode: 'all' } }, checks: { pluginTimings: false } },
};

const bundled: UserConfig = {
  alias: {
    // The package's default build hides its own `require` calls from bundlers, which breaks an app that bundles main.
    'jsonc-parser': resolve('node_modules/jsonc-parser/lib/esm/main.js'),
  },
  // THIRD-PARTY-NOTICES.md has the licence of each.
  deps: {
    onlyBundle: ['jsonc-parser', 'fuzzysort'],
    neverBundle: [/^node:/],
  },
};
const neutral: UserConfig = { ...shared, ...bundled, platform: 'neutral' };
// One build, so that the three share one copy of the registry's code.
const page = {
  index: 'packages/renderer/src/index.ts',
  ui: 'packages/ui/src/index.ts',
  react: 'packages/react/src/index.ts',
};
const testing = 'packages/testing/src/index.ts';

export default defineConfig([
  { ...neutral, format: 'esm', entry: page },
  // fuzzysort is an ES module only, and older Node cannot require one.
  { ...neutral, format: 'cjs', entry: page, deps: { ...bundled.deps, alwaysBundle: ['fuzzysort'] } },
  { ...shared, ...bundled, platform: 'node', shims: true, entry: { main: 'packages/electron/src/main/index.ts' } },
  { ...neutral, entry: { preload: 'packages/electron/src/preload/index.ts' } },
  { ...neutral, entry: { locales: 'packages/locales/src/index.ts' } },
  // One build, so that both share one copy of the layouts. Only the command line imports from Node.
  { ...neutral, format: 'esm', entry: { testing, cli: 'packages/testing/src/cli/index.ts' } },
  { ...neutral, format: 'cjs', entry: { testing } },
]);
