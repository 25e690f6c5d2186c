import { fileURLToPath } from 'node:url';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Resolves the library's entries through its real `exports`, as an app that installed it would. */
function publicEntries(): Plugin {
  return {
    name: 'keywright-public-entries',
    enforce: 'pre',
    async resolveId(source) {
      if (!/^keywright(\/|$)/.test(source)) return null;
      const entry = await this.resolve(source, here('../../package.json'));
      return entry ?? this.error(`Cannot find "${source}". Build the library first: npm run build`);
    },
  };
}

/** Electron 25 loads CommonJS only, and a sandboxed preload cannot load packages, so these are bundled whole. */
function nodeBundle(name: 'main' | 'preload') {
  return {
    plugins: [publicEntries()],
    build: {
      target: 'node18',
      outDir: here(`out/${name}`),
      externalizeDeps: false,
      rolldownOptions: {
        input: here(`src/${name}/index.ts`),
        external: ['native-keymap'],
        output: { format: 'cjs' as const, entryFileNames: '[name].js', chunkFileNames: '[name].js' },
      },
    },
  };
}

export default defineConfig({
  main: nodeBundle('main'),
  preload: nodeBundle('preload'),
  renderer: {
    root: here('src/renderer'),
    plugins: [publicEntries()],
    build: {
      target: 'chrome114',
      outDir: here('out/renderer'),
      rolldownOptions: {
        input: here('src/renderer/index.html'),
        // The "use client" of the icons and hooks is for server rendering, and means nothing here.
        onwarn: (warning, warn) => (warning.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : warn(warning)),
      },
    },
  },
});
