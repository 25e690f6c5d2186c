import type { Terminal } from '@xterm/xterm';
import type * as Keywright from 'keywright';
import type { App } from './support/electron-app.ts';
import { expect, test } from './support/test.ts';

declare const window: {
  shortcuts: Keywright.Shortcuts;
  library: typeof Keywright;
  Terminal: typeof Terminal;
  sent: string[];
  recorded: Promise<string | null>;
};

/** Opens xterm.js in the app, and gives a function that presses keys and tells what ran and what the shell got. */
async function openTerminal(app: App, options?: Keywright.TerminalOptions) {
  await app.page.evaluate(async (options) => {
    await window.shortcuts.ready;
    const terminal = new window.Terminal();
    window.sent = [];
    terminal.onData((data) => window.sent.push(data));
    terminal.attachCustomKeyEventHandler(window.library.terminalKeyHandler(window.shortcuts, options));
    terminal.open(document.querySelector('main') as HTMLElement);
    terminal.focus();
  }, options);
  return async (keys: string) => [await app.ran(keys), await app.page.evaluate(() => window.sent.splice(0).join(''))];
}

for (const phase of ['bubble', 'capture']) {
  test(`each key goes to the app or to the terminal, with a ${phase} listener`, async ({ launch }) => {
    const app = await launch('embedded');
    await app.page.goto(`${app.page.url()}?${phase}`);
    const press = await openTerminal(app);
    expect(await press('Ctrl+KeyT')).toEqual([['tab.new'], '']);
    expect(await press('Ctrl+KeyF')).toEqual([['pane.find'], '']);
    expect(await press('F8')).toEqual([['voice.talk', 'voice.stop'], '']);
    expect(await press('KeyJ Shift+KeyJ Space Escape Tab ArrowUp Enter')).toEqual([[], 'jJ \x1b\t\x1b[A\r']);
    expect(await press('Ctrl+KeyG Ctrl+KeyP'), 'unbound, unavailable').toEqual([[], '\x07\x10']);
    expect(await press('Ctrl+KeyC Ctrl+KeyD Ctrl+KeyU'), 'reserved').toEqual([[], '\x03\x04\x15']);
    expect(await press('Ctrl+KeyB')).toEqual([['pane.declined'], '\x02']);
    expect(await press('Ctrl+Shift+KeyB'), 'declined, and of no use to xterm.js').toEqual([['pane.declined'], '']);
    expect(await press('Ctrl+KeyK KeyS KeyS')).toEqual([['file.saveAll'], 's']);
    expect(await press('Ctrl+KeyK Ctrl+KeyC')).toEqual([['file.copyPath'], '']);
    expect(await press('Ctrl+KeyK KeyX KeyS'), 'a broken sequence').toEqual([[], 'xs']);

    await app.page.evaluate(() => {
      window.recorded = window.library.createRecorder(window.shortcuts).start({ maxSteps: 1 });
    });
    expect(await press('Ctrl+KeyC')).toEqual([[], '']);
    expect(await app.page.evaluate(() => window.recorded)).toBe('mod+c');
    await app.page.focus('#outside');
    expect(await press('Ctrl+KeyC KeyJ')).toEqual([['edit.copy', 'list.next'], '']);
  });
}

test("the app's list replaces the reserved keys, and a bad one is refused", async ({ launch }) => {
  const app = await launch('embedded');
  const press = await openTerminal(app, { reserved: ['ctrl+t'] });
  expect(await press('Ctrl+KeyT Ctrl+KeyC')).toEqual([['edit.copy'], '\x14']);
  await expect(openTerminal(app, { reserved: ['ctlr+c'] })).rejects.toThrow('Did you mean "ctrl"');
  await expect(openTerminal(app, { reserved: ['ctrl+k s'] })).rejects.toThrow('Reserve its first chord');
});

for (const matchByTypedKey of [false, true]) {
  const mode = matchByTypedKey ? 'by typed key' : 'by position';
  const settings = { version: 1, matchByTypedKey };

  test(`Dvorak Ctrl+C interrupts, ${mode}`, async ({ display, launch }) => {
    await display.setLayout('us', 'dvorak');
    const press = await openTerminal(await launch('embedded', { settings }));
    expect(await press('Ctrl+KeyI')).toEqual([[], '\x03']);
    expect(await press(matchByTypedKey ? 'Ctrl+KeyK' : 'Ctrl+KeyT')).toEqual([['tab.new'], '']);
  });

  test(`Russian Ctrl+C interrupts, ${mode}`, async ({ display, launch }) => {
    await display.setLayout('ru');
    const press = await openTerminal(await launch('embedded', { settings }));
    expect(await press('Ctrl+KeyC Ctrl+KeyT KeyJ')).toEqual([['tab.new'], '\x03о']);
  });
}

test('German AltGr and dead keys type in the terminal', async ({ display, launch }) => {
  await display.setLayout('de');
  const app = await launch('embedded');
  await openTerminal(app);
  expect(await app.ran('AltGr+KeyQ Equal KeyE')).toEqual([]);
  await expect.poll(() => app.page.evaluate(() => window.sent.join(''))).toBe('@é');
});
