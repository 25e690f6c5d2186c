import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHANNELS } from '../packages/electron/src/channels.ts';
import { serveFolder } from './support/static-server.ts';
import { expect, test } from './support/test.ts';
import { openWith, overridesIn, rebindIn } from './support/windows.ts';

const settings = '{ "overrides": { "tab.new": "mod+n" } }';
const MESSAGES = { [CHANNELS.save]: { set: [['tab.new', ['f9']]] }, [CHANNELS.run]: { id: 'edit.suggest' } };
const REQUESTS = Object.values(CHANNELS).filter((channel) => channel !== CHANNELS.order);

// A frame is a function that evaluates a script in it, since Playwright has no handle of a webview.
const inFrame = (frame) => (script) => frame.evaluate(script);
const invoke = (frame, channel, message = MESSAGES[channel]) =>
  frame(
    `raw.invoke(${JSON.stringify(channel)}, ${JSON.stringify(message)}).then((reply) => reply?.error ?? 'answered')`,
  );
const ranInMain = (app) => app.electron.evaluate(() => globalThis.ran ?? []);
const folderOf = (app) => app.electron.evaluate(({ app }) => app.getAppPath());

async function expectRefusal(frame, reason) {
  for (const channel of REQUESTS) expect(await invoke(frame, channel), channel).toContain(reason);
  expect(await frame('typeof keywright')).toBe('undefined');
}

function embed(page, tag, attributes, loaded) {
  return page.evaluate(
    ([tag, attributes, loaded]) =>
      new Promise((resolve) => {
        const element = document.createElement(tag);
        for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
        element.addEventListener(loaded, () => resolve());
        document.body.append(element);
      }),
    [tag, attributes, loaded],
  );
}

test('embedded and foreign pages see no bridge, and can neither read nor change settings, nor run commands', async ({
  launch,
}) => {
  const app = await launch('windows', { settings });
  const folder = await folderOf(app);
  const urlOf = (name) => pathToFileURL(join(folder, name)).href;
  const server = await serveFolder(folder);
  try {
    const own = await openWith(app, 'openRaw', urlOf('index.html'));
    await embed(own, 'iframe', { src: 'index.html' }, 'load');
    const subframe = inFrame(own.frames()[1]);
    // Chromium takes any name under "localhost" to this machine, and to Keywright it is a site like any other.
    const site = server.url.replace('127.0.0.1', 'foreign.localhost');
    const data = await openWith(app, 'openRaw', 'data:text/html,<p>Hello');
    const foreign = await openWith(app, 'openRaw', site);
    const strayed = await openWith(app, 'openRaw', urlOf('index.html'));
    expect(await overridesIn(strayed)).toEqual({ 'tab.new': ['mod+n'] });
    await strayed.goto(site);
    await embed(own, 'webview', { src: urlOf('index.html'), preload: urlOf('raw-preload.js') }, 'did-finish-load');
    const webview = (script) => own.evaluate((it) => document.querySelector('webview').executeJavaScript(it), script);

    const refused = [
      [subframe, 'a webview or a subframe'],
      [webview, 'a webview or a subframe'],
      [inFrame(data), 'a page with no origin'],
      [inFrame(foreign), `add "${new URL(site).origin}" to the "origins"`],
      [inFrame(strayed), 'not available to this page'],
    ];
    for (const [frame, reason] of refused) await expectRefusal(frame, reason);
    expect([await readFile(app.settingsFile, 'utf8'), await ranInMain(app)]).toEqual([settings, []]);

    // The same messages work from the app's own top frame, and only that frame hears of the change.
    expect(await invoke(inFrame(own), CHANNELS.run)).toBe('answered');
    expect(await invoke(inFrame(own), CHANNELS.save)).toBe('answered');
    expect(await ranInMain(app)).toEqual(['main: edit.suggest']);
    await expect.poll(() => own.evaluate('raw.pushed()')).toEqual([expect.stringContaining('f9')]);
    for (const [frame] of refused) expect(await frame('raw.pushed()')).toEqual([]);
  } finally {
    server.stop();
  }
});

test('"origins" replaces the default list, and main checks what its own pages send', async ({ launch }) => {
  const app = await launch('windows', { settings, env: { LATE: '1' } });
  const server = await serveFolder(await folderOf(app));
  try {
    await app.electron.evaluate((_, origin) => setUp({ origins: [origin] }), server.url);
    const named = await openWith(app, 'openRaw', server.url);
    expect(await overridesIn(named)).toEqual({ 'tab.new': ['mod+n'] });
    // This page had loaded before main knew the origins.
    expect(await rebindIn(app.page, 'tab.new', 'f9')).toContain('add "file://"');
    await app.page.reload();
    expect(await app.page.evaluate('typeof keywright')).toBe('undefined');
    await expect.poll(() => app.electron.evaluate(() => warnings)).toEqual([expect.stringContaining('add "file://"')]);

    for (const [channel, message, reason] of [
      [CHANNELS.save, { path: 'other.json' }, 'an edit has only reset, set, matchByTypedKey'],
      [CHANNELS.save, 'text', 'an edit must be an object'],
      [CHANNELS.save, { set: [['tab.new', ['ctlr+n']]] }, 'Did you mean "ctrl"?'],
      [CHANNELS.save, { reset: Array(50_001).fill('a') }, 'more than 50000 items'],
    ]) {
      expect(await invoke(inFrame(named), channel, message)).toContain(reason);
    }
    for (const channel of [CHANNELS.run, CHANNELS.status]) {
      expect(await invoke(inFrame(named), channel, { id: 7 }), channel).not.toBe('answered');
    }
    expect([await readFile(app.settingsFile, 'utf8'), await ranInMain(app)]).toEqual([settings, []]);
  } finally {
    server.stop();
  }
});
