import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createPackage } from '@electron/asar';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { root, run } from '../scripts/command.mjs';
import { findChromium } from '../scripts/setup/programs.mjs';
import {
  doMainJob,
  filesIn,
  inFolder,
  install,
  installPrebuilt,
  minutes,
  tabsOpened,
  tarball,
  writeFiles,
} from './support/adopt.ts';
import { electronMajor } from './support/electron-app.ts';
import { buildAsForge, FORGE_TOOLS } from './support/forge.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';
import { withWebApp } from './support/web-app.ts';

test.setTimeout(minutes(10));

const manual = filesIn('docs/electron.md');
const readme = filesIn('README.md');
const manifest = { name: 'adopter', version: '1.0.0', main: 'main.js' };
const plainApp = {
  ...Object.fromEntries(['main.js', 'commands.js', 'index.html', 'renderer.js'].map((name) => [name, manual[name]])),
  'package.json': manifest,
  'preload.js': `require('electron').contextBridge.exposeInMainWorld('own', { sandboxed: process.sandboxed });`,
};
const readsLayout = (page, keyboard) =>
  expect(settingsPage(page, keyboard).element).toContainText('Keyboard layout: English (Dvorak)');

/** Runs `prepare` in main, then opens the page in a new window. Gives it, with the errors of preloads and the page. */
async function openAnother(app, prepare, argument) {
  const errors = [];
  const hear = (message) => void (message.type() === 'error' && errors.push(message.text()));
  app.electron.context().on('console', hear);
  const [page] = await Promise.all([app.electron.waitForEvent('window'), app.electron.evaluate(prepare, argument)]);
  return { page, errors };
}

test.beforeEach(({ display }) => display.setLayout('us', 'dvorak'));

test("with no bundler: in an asar archive, under a strict CSP, beside the app's own preload", async ({
  keyboard,
  launch,
  makeFolder,
}) => {
  const folder = await makeFolder();
  writeFiles(folder, { ...plainApp, 'session-preload.js': plainApp['preload.js'].replace("'own'", "'ofSession'") });
  installPrebuilt(folder);
  const archive = join(await makeFolder(), 'app.asar');
  await createPackage(folder, archive);
  rmSync(folder, { recursive: true });

  const app = await launch(archive);
  await doMainJob(app, keyboard);
  expect(await app.page.evaluate(() => own)).toEqual({ sandboxed: true });

  // Another session, which has a preload already. Keywright's comes twice: from the session and as the window's.
  const { page, errors } = await openAnother(app, ({ app, BrowserWindow, session }) => {
    const require = process.getBuiltinModule('node:module').createRequire(`${app.getAppPath()}/main.js`);
    const other = session.fromPartition('other');
    const filePath = require.resolve('./session-preload.js');
    if (other.registerPreloadScript) other.registerPreloadScript({ type: 'frame', filePath });
    else other.setPreloads([filePath]);
    for (const _ of [1, 2]) require('keywright/main').registerPreload(other);
    globalThis.preloadCount = (other.getPreloadScripts?.() ?? other.getPreloads()).length;
    const preload = require.resolve('keywright/preload-script');
    const window = new BrowserWindow({ webPreferences: { session: other, preload } });
    globalThis.preloadErrors = [];
    window.webContents.on('preload-error', (_event, _path, error) => preloadErrors.push(error.message));
    return window.loadFile('index.html');
  });
  await readsLayout(page, keyboard);
  expect(await page.evaluate(() => ofSession)).toEqual({ sandboxed: true });
  expect(await app.electron.evaluate(() => [preloadCount, preloadErrors])).toEqual([2, []]);

  // The palette places its rows with styles, which the policy must not block. The page names no encoding.
  await app.focus(page);
  await page.evaluate('document.body.appendChild(new Keywright.KeywrightPalette()).shortcuts = shortcuts, 0');
  await keyboard.press('Ctrl+Shift+KeyR');
  const row = page.getByRole('option', { name: /New Tab/ });
  await expect(row).toHaveAttribute('style', /height/);
  await keyboard.press('Enter');
  await expect(page.locator('body')).toContainText('New tab.');
  const onMac = "Keywright.createShortcuts({ commands, platform: 'mac', storage: null, layout: null, target: null })";
  expect(await page.evaluate(`${onMac}.label('tab.new')`)).toContain('⌘');
  expect(errors).toEqual([]);
});

test('unbundled ES modules in main and the preload, with `await` at the top level', async ({
  keyboard,
  launch,
  makeFolder,
}) => {
  test.skip(electronMajor() < 28, 'Electron loads ES modules from version 28.');
  const folder = await makeFolder();
  const modules = { 'main.mjs': manual['main.mjs'], 'preload.mjs': manual['preload.mjs'] };
  writeFiles(folder, { ...plainApp, ...modules, 'package.json': { ...manifest, main: 'main.mjs' } });
  installPrebuilt(folder);

  const app = await launch(folder);
  await doMainJob(app, keyboard);
  const menuKey = () =>
    app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items[0].submenu.items[0].accelerator);
  expect(await menuKey()).toBe('Ctrl+G');
});

test('webpack, as Electron Forge sets it up, and packaged with no node_modules', async ({
  keyboard,
  launch,
  makeFolder,
}) => {
  const folder = await makeFolder();
  const main = '.webpack/main';
  const javascript = (path) =>
    esbuild.transformSync(readme[path], { loader: 'ts' }).code.replace('../commands', './commands');
  writeFiles(folder, {
    'package.json': { ...manifest, main, devDependencies: FORGE_TOOLS },
    'src/commands.js': javascript('src/commands.ts'),
    'src/preload.js': javascript('src/preload/index.ts'),
    'src/renderer.js': javascript('src/renderer/index.ts'),
    'src/index.html': '<!doctype html><meta charset="utf-8"><body><keywright-settings></keywright-settings></body>',
    'src/main.js': `
      import { app, BrowserWindow } from 'electron';
      import { registerPreload, setupShortcuts } from 'keywright/main';
      import { commands } from './commands';

      app.whenReady().then(async () => {
        await setupShortcuts({ commands, matchByTypedKey: true });
        if (process.env.READY_PRELOAD) registerPreload();
        const preload = process.env.READY_PRELOAD === 'alone' ? undefined : MAIN_WINDOW_PRELOAD_WEBPACK_ENTRY;
        const window = new BrowserWindow({ webPreferences: { preload } });
        globalThis.preloadErrors = [];
        window.webContents.on('preload-error', (_event, _path, error) => preloadErrors.push(error.message));
        window.loadURL(MAIN_WINDOW_WEBPACK_ENTRY);
      });`,
  });
  installPrebuilt(folder);
  await buildAsForge(folder);

  // Forge packages only these. The build folder goes, since webpack leaves its path in the bundle.
  const packaged = await makeFolder();
  for (const path of ['package.json', '.webpack'])
    cpSync(join(folder, path), join(packaged, path), { recursive: true });
  const archive = join(await makeFolder(), 'app.asar');
  await createPackage(packaged, archive);
  rmSync(folder, { recursive: true });

  const app = await launch(archive);
  await doMainJob(app, keyboard);
  for (const READY_PRELOAD of ['alone', 'beside']) {
    await app.restart({ READY_PRELOAD });
    await readsLayout(app.page, keyboard);
    expect(await app.electron.evaluate(() => preloadErrors)).toEqual([]);
  }
});

const external = ['electron', /^node:/];
const bundlers = {
  esbuild: (root, format, file) =>
    esbuild.build({
      entryPoints: [join(root, 'source.mjs')],
      outfile: join(root, 'out', file),
      bundle: true,
      platform: 'node',
      format,
      external: ['electron'],
    }),
  vite: (root, format, file) =>
    vite.build({
      root,
      configFile: false,
      logLevel: 'error',
      build: {
        lib: { entry: 'source.mjs', formats: [format === 'esm' ? 'es' : format], fileName: () => file },
        outDir: 'out',
        rolldownOptions: { external },
      },
    }),
};

test('pnpm, before and after it may compile native-keymap, and with main bundled', async ({
  keyboard,
  launch,
  makeFolder,
}) => {
  const [tools, folder] = [await makeFolder(), await makeFolder()];
  writeFiles(tools, { 'package.json': { dependencies: { pnpm: '12.30.1' }, allowScripts: { pnpm: true } } });
  install([], inFolder(tools));
  // A store of its own, so that no earlier build of native-keymap is found there.
  const pnpm = (...args) =>
    run(join(tools, 'node_modules/.bin/pnpm'), [...args, `--store-dir=${join(tools, 'store')}`], inFolder(folder));
  const main = plainApp['main.js'].replace(/^setupShortcuts.*(?=;)/m, '$&.then((it) => (globalThis.service = it))');
  writeFiles(folder, { ...plainApp, 'main.js': main, 'pnpm-workspace.yaml': 'allowBuilds:\n  native-keymap: false' });
  pnpm('add', tarball());
  expect(existsSync(join(folder, 'node_modules/native-keymap'))).toBe(false);

  const app = await launch(folder);
  await expect(settingsPage(app.page, keyboard).element).toContainText('Keyboard layout: read from the browser');
  expect(await tabsOpened(app, keyboard, 'Ctrl+KeyT', 'Ctrl+KeyK')).toEqual([0, 1]);
  const report = await app.electron.evaluate(() => service.getState().layout);
  expect(report).toEqual({ status: 'missing', reason: expect.stringContaining('install scripts') });

  writeFiles(folder, { 'pnpm-workspace.yaml': manual['pnpm-workspace.yaml'] });
  pnpm('rebuild', 'native-keymap');
  await app.restart();
  await doMainJob(app, keyboard);

  // A bundle is outside pnpm's folder for Keywright, so native-keymap is not beside it.
  writeFiles(folder, {
    'source.mjs': `
      import { app, BrowserWindow } from 'electron';
      import { registerPreload, setupShortcuts } from 'keywright/main';

      setupShortcuts({ commands: { 'tab.new': { title: 'New Tab', keys: 'mod+t' } } }).then(() => {
        registerPreload();
        new BrowserWindow().loadFile('index.html');
      });`,
  });
  for (const [name, bundle] of Object.entries(bundlers)) {
    for (const [format, file] of [['cjs', 'main.cjs'], ...(electronMajor() >= 28 ? [['esm', 'main.mjs']] : [])]) {
      await test.step(`${name}, as ${format}`, async () => {
        await bundle(folder, format, file);
        expect(readFileSync(join(folder, 'out', file), 'utf8')).toContain('was called twice');
        writeFiles(folder, { 'package.json': { ...manifest, main: `out/${file}` } });
        await app.restart();
        await readsLayout(app.page, keyboard);
      });
    }
  }
});

test('a web page where Electron is not installed, by script tag and bundled', async ({
  display,
  keyboard,
  makeFolder,
}) => {
  test.skip(!findChromium(), 'Chromium is not on PATH. Install it, or set KEYWRIGHT_CHROMIUM to its path.');
  const folder = await makeFolder();
  // Chromium keeps Ctrl+T for itself, so the default here is Alt+T.
  const files = { ...plainApp, ...readme, 'src/test.ts': "export * from 'keywright/testing';" };
  for (const path of ['commands.js', 'src/commands.ts']) files[path] = files[path].replace('mod+t', 'alt+t');
  writeFiles(folder, files);
  install([tarball(), '--ignore-scripts'], inFolder(folder));
  expect(['electron', '@types/node'].filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual([]);

  const strict = ['--noEmit', '--strict', '--module', 'preserve', '--skipLibCheck', 'false'];
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), ...strict, 'src/renderer/index.ts', 'src/test.ts'];
  run(process.execPath, tsc, { ...inFolder(folder), stdio: 'inherit' });
  const bundled = await makeFolder();
  const build = { outDir: bundled, emptyOutDir: false };
  await vite.build({ root: join(folder, 'src/renderer'), configFile: false, logLevel: 'error', build });

  for (const site of [folder, bundled]) {
    await withWebApp(display, { site, profile: await makeFolder() }, (app) =>
      doMainJob(app, keyboard, { layout: 'read from the browser', modifier: 'Alt' }),
    );
  }
});
