import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocks } from '../scripts/code-blocks.mjs';
import { npm, root } from '../scripts/command.mjs';
import { pack } from '../scripts/pack.mjs';
import { electronRuntime } from '../scripts/setup/electron.mjs';
import { buildEnvironment } from '../scripts/setup/npm-packages.mjs';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

// `npm run test:git-install` installs the last commit instead.
const fromGit = process.env.KEYWRIGHT_INSTALL_FROM === 'git';
const minutes = (count) => count * 60_000;
test.setTimeout(minutes(15));

/** Makes an app in an empty folder from the README's files alone, installs Keywright, and builds it. */
function adopt(folder, installEnv = {}) {
  const tools = ['electron', 'electron-vite', 'vite', 'typescript', '@types/node'];
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version;
  const devDependencies = Object.fromEntries(tools.map((name) => [name, versionOf(name)]));
  const manifest = { name: 'adopter', version: '1.0.0', main: 'out/main/index.js', devDependencies };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  const files = codeBlocks(join(root, 'README.md')).filter(({ path }) => path);
  for (const { path, code } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }

  // electron-vite would build for the `electron` package, which may be newer than the runtime.
  const env = { ...buildEnvironment(), ELECTRON_MAJOR_VER: electronRuntime().version.split('.')[0], ...installEnv };
  const options = { cwd: folder, env, stdio: 'pipe', timeout: minutes(6) };
  const source = fromGit ? `git+${pathToFileURL(root)}` : pack(folder).tarball;
  npm(['install', source, '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'], options);
  npm(['exec', '--no', '--', 'electron-vite', 'build'], options);
  return { options, sources: files.map(({ path }) => path).filter((path) => /^src.*\.ts$/.test(path)) };
}

async function opensTab(app, keyboard, chord) {
  const count = () => app.page.evaluate(() => document.body.textContent.split('New tab.').length);
  await expect(settingsPage(app.page, keyboard).element.getByText(/^Keyboard layout|could not be read/)).toBeVisible();
  const before = await count();
  await keyboard.press(chord);
  await app.settle();
  return (await count()) - before;
}

test('an app made from the README runs a shortcut on Dvorak, rebinds it and keeps it', async ({
  display,
  keyboard,
  launch,
  makeFolder,
}) => {
  const folder = await makeFolder();
  const { options, sources } = adopt(folder);
  const strict = ['--noEmit', '--strict', '--module', 'preserve', '--types', 'node'];
  npm(['exec', '--no', '--', 'tsc', ...strict, ...sources], { ...options, stdio: 'inherit' });

  expect(npm(['exec', '--no', '--', 'keywright', 'layouts'], options)).toContain('us(dvorak)');
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);

  await display.setLayout('us', 'dvorak');
  const app = await launch(folder);
  const settings = settingsPage(app.page, keyboard);
  await expect(settings.element).toContainText('Keyboard layout: English (Dvorak)');
  expect(await opensTab(app, keyboard, 'Ctrl+KeyK')).toBe(1);
  await settings.preference.uncheck();
  expect([await opensTab(app, keyboard, 'Ctrl+KeyT'), await opensTab(app, keyboard, 'Ctrl+KeyK')]).toEqual([1, 0]);
  await settings.preference.check();
  expect([await opensTab(app, keyboard, 'Ctrl+KeyT'), await opensTab(app, keyboard, 'Ctrl+KeyK')]).toEqual([0, 1]);
  await settings.rebind('New Tab', 'Ctrl+KeyU');
  await expect.poll(() => readFileSync(app.settingsFile, 'utf8')).toContain('"mod+g"');

  await app.restart();
  await expect(settingsPage(app.page, keyboard).preference).toBeChecked();
  expect([await opensTab(app, keyboard, 'Ctrl+KeyK'), await opensTab(app, keyboard, 'Ctrl+KeyU')]).toEqual([0, 1]);
});

test('it installs and works where native-keymap cannot compile', async ({ display, keyboard, launch, makeFolder }) => {
  const folder = await makeFolder();
  adopt(folder, { CXX: 'false', CC: 'false' });
  expect(existsSync(join(folder, 'node_modules/native-keymap/build/Release/keymapping.node'))).toBe(false);

  await display.setLayout('us', 'dvorak');
  const app = await launch(folder);
  const settings = settingsPage(app.page, keyboard);
  await expect(settings.element).toContainText('could not be read');
  await expect(settings.preference).toBeChecked();
  expect([await opensTab(app, keyboard, 'Ctrl+KeyT'), await opensTab(app, keyboard, 'Ctrl+KeyK')]).toEqual([0, 1]);
});
