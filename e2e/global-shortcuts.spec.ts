import { setTimeout as sleep } from 'node:timers/promises';
import { layoutFromNativeKeymap } from '../packages/core/src/keyboard/layout.ts';
import { US_KEYS } from '../packages/core/src/syntax/key-names.ts';
import { globalKeyOf } from '../packages/electron/src/main/accelerators/key-name.ts';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

const statusOf = (app, id = 'app.show') =>
  app.electron.evaluate((_, id) => service.getState().globals.find((status) => status.id === id), id);
const untilStatus = (app, status, id?) => expect.poll(() => statusOf(app, id)).toMatchObject({ status });
const isRegistered = (app, accelerator) =>
  app.electron.evaluate(({ globalShortcut }, accelerator) => globalShortcut.isRegistered(accelerator), accelerator);
const takeRuns = () => globalThis.ran?.splice(0) ?? [];
const rebind = (app, keys) => app.page.evaluate((keys) => shortcuts.rebind('app.show', keys), keys);

async function start(launch, options?) {
  const app = await launch('global', options);
  await untilReady(app);
  return app;
}

/** Focuses another app. Its `press` checks what the first app ran, and which keys were left for the other. */
async function startOther(launch, app) {
  const other = await launch('basic');
  await other.page.evaluate(() => {
    const note = ({ code, key }) =>
      /^(Control|Alt|Shift|Meta|F24)/.test(code === 'F24' ? code : key) || seen.push(code);
    Object.assign(window, { seen: [] }).addEventListener('keydown', note, true);
  });
  const press = async (chords, ran, left) => {
    await other.ran(chords);
    expect(await other.page.evaluate(() => seen.splice(0))).toEqual(left);
    const runs = [];
    const collect = async () => {
      for (const source of [app.electron, ...app.electron.windows()]) runs.push(...(await source.evaluate(takeRuns)));
      return runs;
    };
    await expect.poll(collect).toEqual(ran);
  };
  return { other, press };
}

async function switchLayout(app, display, layout, variant?) {
  const read = () => app.electron.evaluate(() => JSON.stringify(service.getState().layout.layout.dump.info));
  const before = await read();
  await display.setLayout(layout, variant);
  await expect.poll(() => display.keyboard.press('Shift').then(read)).not.toBe(before);
}

test("a global command in main obeys the page's context, and a hold starts and ends", async ({ launch }) => {
  const app = await start(launch);
  await app.page.evaluate(() => {
    shortcuts.on('note.capture', () => ran.push('released'), { keyup: true });
    shortcuts.setContext('locked', true);
  });
  await expect.poll(() => app.electron.evaluate(() => service.run('app.show'))).toBe(false);
  await app.electron.evaluate(takeRuns);
  expect(await app.ran('Ctrl+Alt+KeyT Ctrl+F9')).toEqual(['note.capture', 'released']);

  const { press } = await startOther(launch, app);
  await press('Ctrl+Alt+KeyT Ctrl+F9', ['note.capture', 'released'], []);
  await app.page.evaluate(() => shortcuts.setContext('locked', false));
  await expect.poll(() => app.electron.evaluate(() => service.run('app.show'))).toBe(true);
  await app.electron.evaluate(takeRuns);
  await press('Ctrl+Alt+KeyT', ['app.show'], []);
});

test("a global key obeys its command's layer and condition in the page, with focus and without", async ({ launch }) => {
  const app = await start(launch);
  await app.electron.evaluate(() => {
    service.register({ inMain: { title: 'Main', keys: 'ctrl+f7', global: true, layer: 'call' } });
    service.on('inMain', () => logRun('inMain'));
  });
  await app.page.evaluate(() => {
    shortcuts.register({
      layered: { title: 'Layer', keys: 'ctrl+f8', global: true, layer: 'call' },
      guarded: { title: 'When', keys: 'ctrl+f10', global: true, when: 'calling' },
    });
    for (const id of ['layered', 'guarded']) shortcuts.on(id, () => logRun(id));
  });
  for (const id of ['inMain', 'layered', 'guarded']) await untilStatus(app, 'ok', id);
  // The last key always runs, which shows that the others have been dealt with.
  const keys = 'Ctrl+F7 Ctrl+F8 Ctrl+F10 Ctrl+F9';
  expect(await app.ran(keys)).toEqual(['note.capture']);
  const { press } = await startOther(launch, app);
  await press(keys, ['note.capture'], []);

  await app.page.evaluate(() => {
    shortcuts.pushLayer('call');
    shortcuts.setContext('calling', true);
  });
  await expect.poll(() => app.electron.evaluate(() => service.run('guarded'))).toBe(true);
  await expect.poll(() => app.page.evaluate(takeRuns)).toEqual(['guarded']);
  await press('Ctrl+F7 Ctrl+F8 Ctrl+F10', ['inMain', 'layered', 'guarded'], []);
});

test('a stored binding that is too long for a global command costs only that entry', async ({ launch }) => {
  const app = await start(launch, { settings: { version: 1, overrides: { 'app.show': '⌘⌃⌥⇧a '.repeat(13) } } });
  expect(await app.page.evaluate(() => shortcuts.getState().problems)).toMatchObject([{ kind: 'entry' }]);
  expect(await app.ran('Ctrl+Alt+KeyT')).toEqual(['app.show']);
});

test('a press runs the command once: focused, unfocused, held, and with no window', async ({ launch, keyboard }) => {
  const app = await start(launch);
  expect(await app.ran('Ctrl+Alt+KeyT Ctrl+F9')).toEqual(['note.capture', 'app.show']);
  await app.page.evaluate(() => shortcuts.setContext('dirty', true));
  await expect.poll(() => app.ran('Ctrl+F9')).toEqual(['note.save']);

  const { press } = await startOther(launch, app);
  await press('Ctrl+F9 Ctrl+Alt+KeyY', ['note.capture'], ['KeyY']);
  await keyboard.down('Ctrl+Alt+KeyT');
  // The time is the input: X repeats the key many times.
  await sleep(1500);
  await keyboard.up('Ctrl+Alt+KeyT');
  await press('KeyA', ['app.show'], ['KeyA']);

  await app.page.close();
  await expect.poll(() => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(0);
  // The pause is input too: without it, the next press would be one more repeat of the held key.
  await sleep(300);
  await press('Ctrl+Alt+KeyT', ['app.show'], []);
});

test('a press with Alt leaves focus in the page, and Alt alone still reaches the menu bar', async ({
  launch,
  keyboard,
}) => {
  const app = await start(launch, { env: { MENU_BAR: '1' } });
  await app.page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  // The second press comes when a first repeat would, and so runs late.
  for (const letter of ['KeyA', 'KeyB']) {
    await keyboard.press(`Ctrl+Alt+KeyT ${letter}`);
    await expect.poll(() => app.electron.evaluate(takeRuns)).toEqual(['app.show']);
    await app.settle();
  }
  await rebind(app, 'alt+u');
  expect(await app.ran('Alt+KeyU KeyC')).toEqual(['app.show']);
  await expect(app.page.locator('textarea')).toHaveValue('abc');

  await keyboard.press('Alt');
  const hasFocus = () => app.electron.evaluate(({ webContents }) => webContents.getAllWebContents()[0].isFocused());
  await expect.poll(hasFocus).toBe(false);
});

test('the status follows a suspension (modelled where Electron has none)', async ({ launch }) => {
  const app = await start(launch, { env: { SUSPENDABLE: '1' } });
  const suspend = (on) => app.electron.evaluate(({ globalShortcut }, on) => void globalShortcut.setSuspended(on), on);
  await untilStatus(app, 'ok');
  await suspend(true);
  await untilStatus(app, 'taken');
  expect((await statusOf(app)).reason).toBe('This app has suspended its system-wide shortcuts.');
  await suspend(false);
  await untilStatus(app, 'ok');
  expect(await app.ran('Ctrl+Alt+KeyT')).toEqual(['app.show']);
});

test('a rebind frees the old key, and dispose and quit free all', async ({ launch }) => {
  const app = await start(launch);
  const { other, press } = await startOther(launch, app);
  await rebind(app, 'ctrl+alt+u');
  await press('Ctrl+Alt+KeyT Ctrl+Alt+KeyU', ['app.show'], ['KeyT']);

  for (const [keys, chords] of [
    ['shift+a', 'Shift+KeyA'],
    ['ctrl+f13', 'Ctrl+KeyA'],
    ['ctrl+a b', 'Ctrl+KeyA'],
    ['ctrl+ü', 'Ctrl+Alt+KeyA'],
  ]) {
    await rebind(app, keys);
    expect(await statusOf(app)).toMatchObject({ status: 'unsupported', reason: expect.any(String) });
    await press(chords, [], ['KeyA']);
  }

  await app.electron.evaluate(() => service.dispose());
  await press('Ctrl+F9', [], ['F9']);
  await app.restart();
  await untilStatus(app, 'ok', 'note.capture');
  await app.close();
  expect(await other.electron.evaluate(({ globalShortcut }) => globalShortcut.register('Ctrl+F9', () => {}))).toBe(
    true,
  );
});

for (const [layout, variant, matchByTypedKey, keys, pressed, free] of [
  ['us', 'dvorak', true, 'ctrl+alt+t', 'Ctrl+Alt+KeyK', 'KeyT'],
  ['us', 'dvorak', false, 'ctrl+alt+t', 'Ctrl+Alt+KeyT', 'KeyK'],
  ['de', '', true, 'ctrl+alt+z', 'Ctrl+Alt+KeyY', 'KeyZ'],
  ['de', '', false, 'ctrl+alt+z', 'Ctrl+Alt+KeyZ', 'KeyY'],
  ['de', '', true, 'ctrl+alt+/', 'Ctrl+Alt+Shift+Digit7', 'Slash'],
  ['ru,us', '', true, 'ctrl+alt+t', 'Ctrl+Alt+KeyT', 'KeyK'],
]) {
  test(`${keys} follows a switch to ${layout} ${variant} (typed: ${matchByTypedKey})`, async ({ display, launch }) => {
    const app = await start(launch, { settings: { matchByTypedKey, overrides: { 'app.show': keys } } });
    const { press } = await startOther(launch, app);
    await switchLayout(app, display, layout, variant);
    expect(await statusOf(app)).toMatchObject({ status: 'ok' });
    await press(`Ctrl+Alt+${free} ${pressed}`, ['app.show'], [free]);
    await rebind(app, null);
    await press(pressed, [], [pressed.split('+').at(-1)]);
  });
}

test('on each layout, every key that has an accelerator fires that one', async ({ display, launch }) => {
  test.slow();
  const app = await start(launch);
  const layouts =
    'de fr cz gb br tr pl hu ch us:dvorak us:colemak de:neo fr:bepo ru us,ru ru,us us,de de,us us,fr gr,us us,us:,dvorak';
  for (const id of layouts.split(' ')) {
    await switchLayout(app, display, ...(id.split(':') as [string, string]));
    const dump = await app.electron.evaluate(() => service.getState().layout.layout.dump);
    const keyboard = { platform: 'linux', layout: layoutFromNativeKeymap(dump), matchByTypedKey: true } as const;
    const keys = [...US_KEYS.keys()].flatMap((code) => {
      const key = globalKeyOf(code, keyboard);
      return key && !key.keepOnly ? { code, name: key.name } : [];
    });
    const names = keys.map(({ name }) => name);
    await app.electron.evaluate(({ globalShortcut }, names) => {
      globalThis.ran = [];
      for (const name of names) globalShortcut.register(`Super+${name}`, () => ran.push(name));
    }, names);
    await display.keyboard.down('Meta');
    await display.keyboard.press(keys.map(({ code }) => code).join(' '));
    await display.keyboard.up('Meta');
    await app.settle();
    expect.soft(await app.electron.evaluate(takeRuns), id).toEqual(names);
    await app.electron.evaluate(({ globalShortcut }, names) => {
      for (const name of names) globalShortcut.unregister(`Super+${name}`);
    }, names);
  }
});

test('a key that the new layout cannot name is given back', async ({ display, launch }) => {
  const app = await start(launch, { settings: { overrides: { 'app.show': 'ctrl+[' } } });
  const { press } = await startOther(launch, app);
  await switchLayout(app, display, 'de');
  await untilStatus(app, 'unsupported');
  await press('Ctrl+BracketLeft Ctrl+Digit8 Ctrl+F9', ['note.capture'], ['BracketLeft', 'Digit8']);
});

test('with Russian alone a letter keeps its grab, and a new one takes no key', async ({ display, launch }) => {
  const app = await start(launch);
  const { press } = await startOther(launch, app);
  await switchLayout(app, display, 'ru');
  await press('Ctrl+Alt+KeyT Ctrl+Alt+KeyU', ['app.show'], ['KeyU']);
  await rebind(app, 'ctrl+alt+u');
  expect(await statusOf(app)).toMatchObject({ status: 'unsupported', reason: expect.stringContaining('Latin') });
  await press('Ctrl+Alt+KeyT Ctrl+Alt+KeyU', [], ['KeyT', 'KeyU']);
  await app.focus();
  expect(await app.ran('Ctrl+Alt+KeyU')).toEqual(['app.show']);
});

test('named keys fire, and take no other key', async ({ launch }) => {
  const app = await start(launch);
  const { press } = await startOther(launch, app);
  const codes = 'Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ScrollLock F12';
  for (const code of [...codes.split(' '), 'NumpadMultiply']) {
    await rebind(app, `ctrl+shift+${code}`);
    expect(await statusOf(app), code).toMatchObject({ status: 'ok' });
    await test.step(code, () => press(`Ctrl+Shift+${code} Ctrl+Shift+KeyQ`, ['app.show'], ['KeyQ']));
  }
});

test('a key that another app has is reported, and is taken once it is free', async ({ launch }) => {
  const first = await start(launch);
  const app = await start(launch);
  expect(await statusOf(app)).toMatchObject({ status: 'taken', reason: 'Another app or the system uses Ctrl+Alt+T.' });
  await first.focus();
  await first.close();
  await app.focus();
  await untilStatus(app, 'ok');
  const { press } = await startOther(launch, app);
  await press('Ctrl+Alt+KeyT', ['app.show'], []);
});

test("the app's own registration is left alone", async ({ launch }) => {
  const app = await start(launch, { env: { OWN_KEY: 'Alt+Control+t' } });
  expect(await statusOf(app)).toMatchObject({ status: 'taken', reason: expect.stringContaining('This app') });
  await rebind(app, 'ctrl+alt+u');
  await app.electron.evaluate(() => service.dispose());
  expect(await app.ran('Ctrl+Alt+KeyT')).toEqual(['own']);
});

test('a recorder gets the keys, and they are back after a blur, a reload or a crash', async ({ launch, keyboard }) => {
  const app = await start(launch);
  const { other } = await startOther(launch, app);
  const crash = () =>
    app.electron.evaluate(({ webContents }) => webContents.getAllWebContents()[0].forcefullyCrashRenderer());
  for (const interrupt of [() => other.focus(), () => app.page.reload(), crash]) {
    await app.focus();
    await app.page.evaluate(() => void recorder.start());
    await expect.poll(() => isRegistered(app, 'Ctrl+Alt+T')).toBe(false);
    await keyboard.press('Ctrl+Alt+KeyT');
    await expect.poll(() => app.page.evaluate(() => recorder.getState().keys)).toBe('mod+alt+t');
    expect(await app.electron.evaluate(takeRuns)).toEqual([]);

    await interrupt();
    await expect.poll(() => isRegistered(app, 'Ctrl+Alt+T')).toBe(true);
    await keyboard.press('Ctrl+Alt+KeyT');
    await expect.poll(() => app.electron.evaluate(takeRuns)).toEqual(['app.show']);
  }
});
