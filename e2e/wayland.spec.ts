import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const layoutIn = (app) =>
  app.page.evaluate(() => ({ source: shortcuts.getState().layoutSource, name: shortcuts.getState().layout?.name }));

for (const [name, wayland, status, source] of [
  ['natively on Wayland', 'wayland', 'empty', 'browser'],
  ['through Xwayland', 'x11', 'ok', 'system'],
] as const) {
  test.describe(name, () => {
    test.use({ wayland });

    test('the app starts every time, and its environment stays as it was', async ({ launch }) => {
      const app = await launch();
      for (let round = 0; round < 4; round++) {
        if (round) await app.restart();
        await untilReady(app, status);
        expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.new']);
      }
      const env = await app.electron.evaluate(() => [process.env.NATIVE_KEYMAP_BACKEND, process.env.WAYLAND_DISPLAY]);
      expect(env).toEqual([undefined, 'wl']);
    });

    test('on German the labels are right, a rebind works, and they follow a new keymap', async ({
      display,
      keyboard,
      launch,
    }) => {
      await display.setLayout('de');
      const app = await launch();
      await expect.poll(() => layoutIn(app)).toEqual({ source, name: '' });
      expect([await labelOf(app, 'edit.undo'), await labelOf(app, 'nav.back')]).toEqual(['Ctrl+Y', 'Ctrl+Ü']);
      await settingsPage(app.page, keyboard).rebind('New Tab', 'Ctrl+KeyN');
      expect(await app.ran('Ctrl+KeyN Ctrl+KeyT Ctrl+KeyZ')).toEqual(['tab.new', 'edit.undo']);
      expect(await savedSettings(app)).toMatchObject({ overrides: { 'tab.new': 'mod+n' } });

      await display.setLayout('us');
      await expect.poll(() => app.ran('Ctrl+KeyZ').then(() => labelOf(app, 'edit.undo'))).toBe('Ctrl+Z');
      await expect.poll(() => labelOf(app, 'nav.back')).toBe('Ctrl+[');
      expect(await layoutIn(app)).toEqual({ source, name: '' });
    });

    test('after a switch between configured layouts, a label is right once its key is pressed', async ({
      display,
      keyboard,
      launch,
    }) => {
      await display.setLayout('us,de', '', 'grp:caps_toggle');
      const app = await launch();
      await expect.poll(() => layoutIn(app)).toEqual({ source, name: '' });
      expect(await labelOf(app, 'edit.undo')).toBe('Ctrl+Z');

      for (const [undo, back] of [
        ['Ctrl+Y', 'Ctrl+Ü'],
        ['Ctrl+Z', 'Ctrl+['],
      ]) {
        await keyboard.press('CapsLock');
        expect(await app.ran('Ctrl+KeyZ Ctrl+BracketLeft')).toEqual(['edit.undo', 'nav.back']);
        expect([await labelOf(app, 'edit.undo'), await labelOf(app, 'nav.back')]).toEqual([undo, back]);
        // Only Xwayland can be asked again, and so be sure.
        const isGuess = wayland === 'wayland' && undo === 'Ctrl+Y';
        await expect.poll(() => layoutIn(app)).toEqual({ source: isGuess ? 'presses' : source, name: '' });
      }
    });

    test('after such a switch, a symbol is labelled where it was seen', async ({ display, keyboard, launch }) => {
      await display.setLayout('us,de', '', 'grp:caps_toggle');
      const app = await launch('basic', { settings: { version: 1, matchByTypedKey: true } });
      await expect.poll(() => layoutIn(app)).toEqual({ source, name: '' });

      for (const [presses, label] of [
        ['Ctrl+KeyY Ctrl+Shift+Digit7', 'Ctrl+Shift+7'],
        ['Ctrl+KeyZ Ctrl+Slash', 'Ctrl+/'],
      ]) {
        await keyboard.press('CapsLock');
        expect(await app.ran(presses)).toEqual(['edit.undo', 'edit.comment']);
        await expect.poll(() => labelOf(app, 'edit.comment')).toBe(label);
      }
    });
  });
}
