import { resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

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
const main = {
  main: 'packages/electron/src/main/index.ts',
  'relocated-files': 'packages/electron/src/main/system/relocated-files.ts',
};
const testing = 'packages/testing/src/index.ts';

// A classic script is read in its page's encoding, which need not be UTF-8.
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};
const inBrowserBuild = [
  'jsonc-parser',
  'fuzzysort',
  'zustand',
  'lit',
  'lit-html',
  'lit-element',
  '@lit/reactive-element',
];

export default defineConfig([
  { ...neutral, format: 'esm', entry: page },
  // fuzzysort is an ES module only, and older Node cannot require one.
  { ...neutral, format: 'cjs', entry: page, deps: { ...bundled.deps, alwaysBundle: ['fuzzysort'] } },
  { ...shared, ...bundled, platform: 'node', entry: main },
  { ...neutral, entry: { preload: 'packages/electron/src/preload/index.ts' } },
  { ...neutral, entry: { locales: 'packages/locales/src/index.ts' } },
  // Two whole files for apps with no bundler.
  { ...neutral, format: 'cjs', dts: false, entry: { 'preload-script': 'packages/electron/src/preload/script.ts' } },
  {
    ...shared,
    alias: bundled.alias,
    platform: 'browser',
    format: 'iife',
    dts: false,
    minify: true,
    entry: { browser: 'packages/ui/src/browser.ts' },
    deps: { alwaysBundle: () => true, onlyBundle: inBrowserBuild },
    plugins: [asciiOnly],
    outputOptions: {
      entryFileNames: '[name].js',
      comments: false,
      postBanner:
        '/*! Keywright (MIT), with Lit (BSD-3-Clause), and jsonc-parser, fuzzysort and zustand (MIT). See THIRD-PARTY-NOTICES.md in the package. */',
    },
  },
  // One build, so that both share one copy of the layouts. Only the command line imports from Node.
  { ...neutral, format: 'esm', entry: { testing, cli: 'packages/testing/src/cli/index.ts' } },
  { ...neutral, format: 'cjs', entry: { testing } },
]);
