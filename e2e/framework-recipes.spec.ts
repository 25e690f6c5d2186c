// Compiles the code blocks of docs/frameworks.md with each framework's own compiler, and runs them in Electron.
import { join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { codeBlocks } from '../scripts/code-blocks.mjs';
import { root } from '../scripts/command.mjs';
import { expect, test } from './support/test.ts';

/** The blocks, by the file name on their first line. */
const blocks = new Map(codeBlocks(join(root, 'docs/frameworks.md')).map(({ path, code }) => [path, code]));

/** Each mounts `Recipe` in `host`, and sets `unmount`. */
const mounts = {
  'app.tsx': `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    const root = createRoot(host); root.render(createElement(Recipe, { onSave })); window.unmount = () => root.unmount();`,
  'SaveButton.vue': `import { createApp } from 'vue';
    const app = createApp(Recipe, { onSave }); app.mount(host); window.unmount = () => app.unmount();`,
  'SaveButton.svelte': `import * as svelte from 'svelte';
    const app = svelte.mount(Recipe, { target: host, props: { onSave } }); window.unmount = () => svelte.unmount(app);`,
  'save-button.solid.js': `import { render } from 'solid-js/web'; window.unmount = render(() => Recipe({ onSave }), host);`,
  'save-button.lit.js': `const element = host.appendChild(new Recipe());
    element.addEventListener('save', onSave); window.unmount = () => element.remove();`,
};

function compiled(file) {
  const code = blocks.get(file);
  if (!code) throw new Error(`docs/frameworks.md has no block named ${file}.`);
  if (file.endsWith('.vue')) return compileScript(parse(code).descriptor, { id: file, inlineTemplate: true }).content;
  return file.endsWith('.svelte') ? compile(code, { filename: file }).js.code : code;
}

async function bundle(file, mount) {
  const contents = `import Recipe from './${file}'; import { shortcuts } from './shortcuts';
    const host = document.body.appendChild(document.createElement('div'));
    const onSave = () => { window.saves++; };
    Object.assign(window, { shortcuts, saves: 0 });
    ${mount}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    jsx: 'automatic',
    target: 'chrome114',
    plugins: [
      {
        name: 'docs',
        setup(bundler) {
          bundler.onResolve({ filter: /^\.\// }, ({ path, importer, namespace }) => {
            if (importer !== '<stdin>' && namespace !== 'docs') return undefined;
            return { path: path === './shortcuts' ? 'shortcuts.ts' : path.slice(2), namespace: 'docs' };
          });
          bundler.onLoad({ filter: /./, namespace: 'docs' }, ({ path }) => ({
            contents: compiled(path),
            loader: 'tsx',
            resolveDir: root,
          }));
        },
      },
    ],
  });
  return outputFiles[0].text;
}

for (const [file, mount] of Object.entries(mounts)) {
  test(`the recipe ${file} handles its key, follows a rebind and cleans up`, async ({ launch, keyboard }) => {
    const app = await launch('recipe-host');
    const { page } = app;
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const savesAfter = async (chords) => {
      await keyboard.press(chords);
      await app.settle();
      return page.evaluate(() => window.saves);
    };
    await page.addScriptTag({ content: await bundle(file, mount) });
    await page.evaluate(() => shortcuts.ready);

    const button = page.getByRole('button');
    await expect(button).toHaveText('Save Ctrl+S');
    expect(await savesAfter('Ctrl+KeyS')).toBe(1);
    await page.evaluate(() => shortcuts.rebind('file.save', 'mod+d'));
    await expect(button).toHaveText('Save Ctrl+D');
    await button.click();
    expect(await savesAfter('Ctrl+KeyS Ctrl+KeyD')).toBe(3);

    await page.evaluate(() => window.unmount());
    await expect(button).toHaveCount(0);
    expect(await savesAfter('Ctrl+KeyD')).toBe(3);
    expect(await page.evaluate(() => shortcuts.run('file.save'))).toBe(false);
    expect(errors).toEqual([]);
  });
}
