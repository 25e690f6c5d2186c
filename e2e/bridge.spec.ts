import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../scripts/command.mjs';
import { serveFolder } from './support/static-server.ts';
import { test as base, expect } from './support/test.ts';
import { openWith, overridesIn, problemsIn, rebindIn } from './support/windows.ts';

const settings = { overrides: { 'tab.new': 'mod+n' } };
const SAVED = { 'tab.new': ['mod+n'] };

/** Puts what `registerPreload` looks for in the app's folder, and returns that folder. */
async function shipPreloadScript(app) {
  const folder = await app.electron.evaluate(({ app }) => app.getAppPath());
  for (const file of ['package.json', 'dist/preload-script.cjs']) {
    await cp(join(root, file), join(folder, 'node_modules/keywright', file));
  }
  return folder;
}

// The app's own page on `file:`, and the same page as a web site, with "file://" as the only origin.
const test = base.extend({
  browserApp: async ({ launch }, use) => {
    const app = await launch('windows', { settings, env: { LATE: '1' } });
    await app.electron.evaluate(() => setUp({ origins: ['file://'] }));
    const folder = await shipPreloadScript(app);
    const server = await serveFolder(folder);
    await use({ app, folder, own: app.page.url(), site: server.url });
    server.stop();
  },
});

const warningsOf = (app) => app.electron.evaluate(() => warnings.filter((text) => text.startsWith('Keywright')));
const alertIn = (page) => page.locator('keywright-settings').getByRole('alert');
const tracesIn = (page) =>
  page.evaluate(() => Reflect.ownKeys(window).map(String)).then((names) => names.filter((it) => /keywright/.test(it)));
function logOf(app) {
  const lines = [];
  app.electron.context().on('console', (line) => line.text().startsWith('Keywright') && lines.push(line.text()));
  return lines;
}

for (const [name, preferences] of Object.entries({
  'registerPreload(session)': () => ({ partition: 'shared' }),
  'a bundled preload with no isolation or sandbox': (folder) => ({
    preload: join(folder, 'preload.js'),
    contextIsolation: false,
    sandbox: false,
  }),
})) {
  test(`with ${name}, a view has the bridge only while it shows the app's own page`, async ({ browserApp }) => {
    const { app, folder, own, site } = browserApp;
    const log = logOf(app);
    const view = await openWith(app, 'openView', site, preferences(folder));
    const plain = await tracesIn(await openWith(app, 'openView', site, { partition: 'bare' }));
    expect(plain).not.toContain('keywright');
    expect(await tracesIn(view)).toEqual(plain);

    await view.goto(own);
    expect([await overridesIn(view), await problemsIn(view)]).toEqual([SAVED, []]);
    await view.goto(site);
    expect(await tracesIn(view)).toEqual(plain);
    expect([await overridesIn(view), await problemsIn(view), log]).toEqual([{}, [], []]);
    // The site made a registry twice, as a page of the app would whose origin was forgotten.
    await expect.poll(() => warningsOf(app)).toEqual([expect.stringContaining(`add "${new URL(site).origin}"`)]);

    await app.electron.evaluate(async ({ ipcMain }) => {
      await service.dispose();
      ipcMain.removeAllListeners();
    });
    await view.reload();
    expect(await tracesIn(view)).toEqual(plain);
    await view.goto(own);
    await app.electron.evaluate(() => setUp({ origins: ['file://'] }));
    await expect.poll(() => overridesIn(view)).toEqual(SAVED);
  });
}

test('a window that a page opens has the bridge if its own page is trusted', async ({ browserApp }) => {
  const { app, folder, own, site } = browserApp;
  await app.electron.evaluate(
    ({ BrowserWindow }, preload) =>
      BrowserWindow.getAllWindows()[0].webContents.setWindowOpenHandler(() => ({
        action: 'allow',
        overrideBrowserWindowOptions: { webPreferences: { preload } },
      })),
    join(folder, 'preload.js'),
  );
  const open = async (url) => {
    const [page] = await Promise.all([
      app.electron.waitForEvent('window'),
      app.page.evaluate((it) => void window.open(it), url),
    ]);
    await page.waitForFunction(() => window.shortcuts);
    return page;
  };
  expect(await overridesIn(await open(own))).toEqual(SAVED);
  expect(await tracesIn(await open(site))).not.toContain('keywright');

  // A window keeps its first, empty document's globals for a page of the same origin, which files do not have.
  await app.electron.evaluate((_, url) => service.dispose().then(() => setUp({ origins: [url] })), site);
  await app.page.goto(site);
  expect(await overridesIn(await open(site))).toEqual(SAVED);
});

test('a trusted view whose session has no preload says so, and a site beside it does not', async ({ browserApp }) => {
  const { app, own, site } = browserApp;
  const log = logOf(app);
  const tab = await openWith(app, 'openView', site, { partition: 'bare' });
  const view = await openWith(app, 'openView', own, { partition: 'bare' });
  await expect(alertIn(view)).toContainText('The preload script is missing');
  expect(await rebindIn(tab, 'tab.new', 'f9')).toBe('saved');
  expect(await problemsIn(tab)).toEqual([]);

  const problemsOfAnother = (options) =>
    view.evaluate((it) => {
      const another = createShortcuts({ commands: {}, target: null, ...it });
      return another.ready.then(() => another.getState().problems.map(({ message }) => message));
    }, options);
  expect(await problemsOfAnother({ storage: null })).toEqual([]);
  expect(log).toEqual([expect.stringContaining('registerPreload()')]);
  expect(await problemsOfAnother({})).toEqual([expect.stringContaining('The preload script is missing')]);
  expect(await warningsOf(app)).toEqual([]);
});

test('a page with no preload that loaded before setupShortcuts says so once that is called', async ({ launch }) => {
  const app = await launch('windows', { env: { LATE: '1', NO_PRELOAD: '1' } });
  expect(await problemsIn(app.page)).toEqual([]);
  await app.electron.evaluate(() => setUp());
  await expect(alertIn(app.page)).toContainText('The preload script is missing');
});

test('a local page in a view names the origin to add, with the preload or without', async ({ launch }) => {
  const app = await launch('windows');
  await shipPreloadScript(app);
  for (const partition of ['shared', 'bare']) {
    const view = await openWith(app, 'openView', app.page.url(), { partition });
    await expect(alertIn(view)).toContainText('add "file://" to the "origins"');
    expect(await tracesIn(view)).not.toContain('keywright');
  }
});

test('with no main part a page loads, even if another app left its variable in the environment', async ({ launch }) => {
  const app = await launch('no-main', { env: { KEYWRIGHT_MAIN: '/opt/another-app' } });
  await expect(alertIn(app.page)).toContainText('Call setupShortcuts({ commands })');
  await app.restart({ NO_PRELOAD: '1' });
  expect([await rebindIn(app.page, 'tab.new', 'f9'), await problemsIn(app.page)]).toEqual(['saved', []]);
});

test('a relaunched app does not inherit the word that main listens', async ({ launch, makeFolder }) => {
  const app = await launch('windows');
  const file = join(await makeFolder(), 'environment');
  const afterwards = await app.electron.evaluate(({ app }, file) => {
    app.relaunch({ execPath: '/bin/sh', args: ['-c', 'echo "[$KEYWRIGHT_MAIN]" > "$0"', file] });
    return process.env.KEYWRIGHT_MAIN;
  }, file);
  expect(afterwards).toBeTruthy();
  await app.restart();
  await expect.poll(() => readFile(file, 'utf8').catch(String)).toBe('[]\n');
});

test('a hidden helper window that opens first causes no warning', async ({ launch }) => {
  const app = await launch('windows', { env: { LATE: '1' } });
  const log = logOf(app);
  await app.page.goto('about:blank');
  // Main's long timers are cut short, so that a warning which waits for a page to connect would come.
  await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    await setUp();
    const { setTimeout } = globalThis;
    globalThis.setTimeout = (run, _ms, ...args) => setTimeout(run, 0, ...args);
    await new BrowserWindow({ show: false }).loadFile(`${app.getAppPath()}/helper.html`);
    globalThis.setTimeout = setTimeout;
  });
  await expect.poll(() => app.electron.windows().length).toBe(2);
  const page = await openWith(app, 'openWindow');
  expect([await problemsIn(page), await warningsOf(app), log]).toEqual([[], [], []]);
});
