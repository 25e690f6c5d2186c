import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { handledRegistry } from '../../renderer/src/fixtures/registry.mjs';
import { Cheatsheet, Kbd, ShortcutsProvider } from './index.ts';

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    external: ['react'],
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text;
  return {
    lit: Object.keys(metafile.inputs).some((path) => /node_modules\/@?lit/.test(path)),
    registers: code.includes('customElements.define'),
    search: code.includes('fuzzysort'),
    wrappers: code.includes('keywright-kbd'),
  };
}

test('an app that uses only the hooks gets no Lit, no element and no wrapper', async () => {
  const hooks = await bundle("export { ShortcutsProvider, useHandler, useLabel } from './index.ts';");
  expect(hooks).toEqual({ lit: false, registers: false, search: false, wrappers: false });
  const palette = await bundle("export { usePalette } from './index.ts';");
  expect(palette).toEqual({ lit: false, registers: false, search: true, wrappers: false });
  const elements = await bundle("import '../../ui/src/index.ts'; export { Kbd } from './index.ts';");
  expect(elements).toEqual({ lit: true, registers: true, search: true, wrappers: true });
}, 30_000);

test('on a server the wrappers give bare tags', () => {
  const { shortcuts } = handledRegistry({ save: 'mod+s' });
  const label = h(Kbd, { command: 'save', className: 'hint', strings: {} });
  expect(renderToString(h(ShortcutsProvider, { shortcuts }, label, h(Cheatsheet)))).toBe(
    '<keywright-kbd command="save" class="hint"></keywright-kbd><keywright-cheatsheet></keywright-cheatsheet>',
  );
});
