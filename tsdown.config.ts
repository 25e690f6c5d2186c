import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';

// Electron 25, the oldest supported, has Node 18 and Chromium 114.
const shared: UserConfig = {
  tsconfig: 'tsconfig.build.json',
  target: ['node18', 'chrome114'],
  fixedExtension: false,
  dts: true,
  inputOptions: { optimization: { inlineConst: { mode: 'all' } }, checks: { pluginTimings: false } },
};
const index = 'packages/renderer/src/index.ts';

const main: UserConfig = {
  entry: { main: 'packages/electron/src/main/index.ts' },
  alias: {
    // The package's default build hides its own `require` calls from bundlers, which breaks an app that bundles main.
    'jsonc-parser': resolve('node_modules/jsonc-parser/lib/esm/main.js'),
    'when-exit': resolve('packages/electron/src/main/no-exit-hook.ts'),
  },
  deps: { alwaysBundle: ['jsonc-parser'], onlyBundle: false },
};

// One build, so that both share one copy of the layouts. Only the command line imports from Node.
const testing: UserConfig = {
  entry: { testing: 'packages/testing/src/index.ts', cli: 'packages/testing/src/cli/index.ts' },
  alias: main.alias,
  deps: { ...main.deps, neverBundle: [/^node:/] },
};

export default defineConfig([
  {
    ...shared,
    platform: 'neutral',
    format: 'esm',
    entry: { index, ui: 'packages/ui/src/index.ts', react: 'packages/react/src/index.ts' },
    alias: main.alias,
    deps: main.deps,
  },
  // The command list is imported by main too, which may be CommonJS.
  { ...shared, platform: 'neutral', format: 'cjs', entry: { index } },
  { ...shared, platform: 'node', format: ['esm', 'cjs'], shims: true, ...main },
  {
    ...shared,
    platform: 'neutral',
    format: ['esm', 'cjs'],
    entry: { preload: 'packages/electron/src/preload/index.ts' },
  },
  { ...shared, platform: 'neutral', format: 'esm', ...testing },
]);
