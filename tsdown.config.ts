import { defineConfig, type UserConfig } from 'tsdown';

// Electron 25, the oldest supported, has Node 18 and Chromium 114.
const shared: UserConfig = { tsconfig: 'tsconfig.build.json', target: ['node18', 'chrome114'], fixedExtension: false, dts: true };
const index = 'packages/renderer/src/index.ts';

export default defineConfig([
  { ...shared, platform: 'neutral', format: 'esm', entry: { index, ui: 'packages/ui/src/index.ts' } },
  // The command list is imported by main too, which may be CommonJS.
  { ...shared, platform: 'neutral', format: 'cjs', entry: { index } },
  { ...shared, platform: 'node', format: ['esm', 'cjs'], shims: true, entry: { main: 'packages/electron/src/main/index.ts' } },
  { ...shared, platform: 'neutral', format: ['esm', 'cjs'], entry: { preload: 'packages/electron/src/preload/index.ts' } },
]);
