import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, root } from '../scripts/command.mjs';
import { doMainJob, filesIn, inFolder, install, minutes, tabsOpened, tarball, writeFiles } from './support/adopt.ts';
import { electronMajor } from './support/electron-app.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

// `npm run test:git-install` installs the last commit instead.
const fromGit = process.env.KEYWRIGHT_INSTALL_FROM === 'git';
test.setTimeout(minutes(15));

/** Makes an app in an empty folder from the README's files alone, installs Keywright, and builds it. */
function adopt(folder, installEnv = {}) {
  const tools = ['electron', 'electron-vite', 'vite', 'typescript', '@types/node'];
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version;
  const devDependencies = Object.fromEntries(tools.map((name) => [name, versionOf(name)]));
  const manifest = { name: 'adopter', version: '1.0.0', main: 'out/main/index.js', devDependencies };
  const files = filesIn('README.md');
  writeFiles(folder, { 'package.json': manifest, ...files });

  // electron-vite would build for the `electron` package, which may be newer than the runtime.
  const options = inFolder(folder, { ELECTRON_MAJOR_VER: String(electronMajor()), ...installEnv });
  install([fromGit ? `git+${pathToFileURL(root)}` : tarball()], options);
  npm(['exec', '--no', '--', 'electron-vite', 'build'], options);
  return { options, sources: Object.keys(files).filter((path) => /^src.*\.ts$/.test(path)) };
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
  await doMainJob(await launch(folder), keyboard);
});

test('it installs and works where native-keymap cannot compile', async ({ display, keyboard, launch, makeFolder }) => {
  const folder = await makeFolder();
  adopt(folder, { CXX: 'false', CC: 'false' });
  expect(existsSync(join(folder, 'node_modules/native-keymap/build/Release/keymapping.node'))).toBe(false);

  await display.setLayout('us', 'dvorak');
  const app = await launch(folder);
  const settings = settingsPage(app.page, keyboard);
  await expect(settings.element).toContainText('Keyboard layout: read from the browser');
  await expect(settings.preference).toBeChecked();
  expect(await tabsOpened(app, keyboard, 'Ctrl+KeyT', 'Ctrl+KeyK')).toEqual([0, 1]);
});
