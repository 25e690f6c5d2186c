import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

/** Records the presses, and expects this binding. */
async function expectRecorded({ page }, keyboard, chords, keys) {
  await page.evaluate(() => {
    window.recorded = recorder.start({ maxSteps: 8 });
  });
  await keyboard.press(`${chords} Enter`);
  await expect.poll(() => page.evaluate(() => recorder.getState().listening)).toBe(false);
  expect(await page.evaluate(() => recorded)).toBe(keys);
}

async function expectHeld({ page }, keyboard, keys, names) {
  await keyboard.down(keys);
  await expect.poll(() => page.evaluate(() => held.getState())).toEqual(names);
  await keyboard.up(keys);
  await expect.poll(() => page.evaluate(() => held.getState())).toEqual([]);
}

test('taps, Fn, rare keys and held modifiers', async ({ launch, keyboard, display }) => {
  const app = await launch('special-keys');
  await untilReady(app);

  await test.step('a modifier that a key or the pointer joins is no tap', async () => {
    expect(await app.ran('Shift Shift+ArrowUp Ctrl+ArrowUp Ctrl')).toEqual(['shift', 'ctrl']);
    const { x, y } = await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
    const mouse = async (action, heard) => {
      await display.run('xdotool', action.split(' '));
      // The wheel can be overtaken by a key.
      if (heard) await expect.poll(() => app.page.evaluate(() => pointed.splice(0))).toContain(heard);
    };
    await mouse(`mousemove ${x + 200} ${y + 200}`);
    for (const [modifier, before, during, heard] of [
      ['Shift', '', 'click 1', 'pointerup'],
      ['Ctrl', '', 'click 5', 'wheel'],
      ['Shift', 'mousedown 1', 'mousemove_relative 20 20 mouseup 1', 'pointerup'],
    ]) {
      if (before) await mouse(before, 'pointerdown');
      await keyboard.down(modifier);
      await mouse(during, heard);
      await keyboard.up(modifier);
      expect(await app.ran('Help'), during).toEqual(['help']);
    }
    expect(await app.ran('Shift')).toEqual(['shift']);
  });

  await test.step('Fn and Num Lock leave a sequence waiting', async () => {
    expect(await app.ran('Ctrl+KeyK WakeUp NumLock NumLock Ctrl+KeyS')).toEqual(['mod+k mod+s']);
    await expectRecorded(app, keyboard, 'Ctrl+KeyK WakeUp Ctrl+KeyS', 'mod+k mod+s');
  });

  await test.step('rare keys run and record', async () => {
    const presses = 'F19 BrowserRefresh Help Numpad5 Undo CapsLock CapsLock';
    const names = 'f19 browserrefresh help clear undo capslock capslock';
    expect(await app.ran(presses)).toEqual(names.split(' '));
    await expectRecorded(app, keyboard, presses, names);
  });

  await test.step('Alt after Shift is held as Alt, wherever it is', async () => {
    await expectHeld(app, keyboard, 'Shift+Alt', ['shift', 'alt']);
    await display.setLayout('us', '', 'altwin:swap_alt_win');
    await expectHeld(app, keyboard, 'Shift+MetaLeft', ['shift', 'alt']);
    await expectHeld(app, keyboard, 'Shift+AltLeft', ['shift', 'meta']);
  });
});

for (const nativeKeymap of [true, false]) {
  test(`caps:ctrl_modifier makes Caps Lock Ctrl, ${nativeKeymap ? 'with' : 'without'} native-keymap`, async ({
    launch,
    keyboard,
    display,
  }) => {
    await display.setLayout('us', '', 'caps:ctrl_modifier');
    const app = await launch('special-keys', { nativeKeymap });
    await app.page.evaluate(() => shortcuts.ready);
    if (nativeKeymap) {
      await untilReady(app);
      expect(await app.ran('CapsLock')).toEqual(['ctrl']);
    }
    await expectRecorded(app, keyboard, 'CapsLock+KeyP', 'mod+p');
    expect(await app.ran('CapsLock+KeyK CapsLock+KeyS CapsLock')).toEqual(['mod+k mod+s', 'ctrl']);
    await expectHeld(app, keyboard, 'CapsLock', ['ctrl']);

    await display.setLayout('us');
    await app.ran('CapsLock');
    expect(await app.ran('CapsLock')).toEqual(['capslock']);
  });
}

for (const isHidden of [false, true]) {
  test(`Alt goes to a command before ${isHidden ? 'a hidden' : 'the'} menu bar`, async ({
    launch,
    keyboard,
    display,
  }) => {
    const app = await launch('special-keys');
    await untilReady(app);
    await app.electron.evaluate(({ BrowserWindow, Menu }, isHidden) => {
      Menu.setApplicationMenu(Menu.buildFromTemplate([{ label: '&File', submenu: [{ label: 'Open' }] }]));
      const [window] = BrowserWindow.getAllWindows();
      window.setAutoHideMenuBar(isHidden);
      window.setMenuBarVisibility(!isHidden);
    }, isHidden);
    const x = (words) => display.run('xdotool', words.split(' '));
    const hasFocus = () => app.electron.evaluate(({ webContents }) => webContents.getAllWebContents()[0].isFocused());
    const bind = (keys, { hold, when } = {}) =>
      app.page.evaluate(
        ([keys, hold, when]) => {
          window.unbind?.();
          window.ran = [];
          const undos = [
            shortcuts.register({ alt: { title: 'Alt', keys, when } }),
            shortcuts.on('alt', () => void ran.push('run')),
            hold ? shortcuts.on('alt', () => void ran.push('end'), { keyup: true }) : undefined,
          ];
          window.unbind = () => undos.reverse().map((undo) => undo?.());
        },
        [keys, hold, when],
      );
    const expectMenuBar = async (words) => {
      await x(words);
      await expect.poll(hasFocus).toBe(false);
      await keyboard.press('Escape');
      await expect.poll(hasFocus).toBe(true);
    };
    const { x: left, y: top } = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getBounds(),
    );
    await x(`mousemove ${left + 200} ${top + 200}`);

    // Alt is keycode 64, Ctrl 37, Shift 50 and J 44.
    for (const [keys, words, runs = ['run']] of [
      ['alt alt', 'key 64 sleep 0.1 key 64'],
      ['[AltLeft] [AltLeft]', 'key 64 sleep 0.1 key 64'],
      ['[AltLeft]', 'key 64'],
      ['alt', 'key 64'],
      ['alt', 'key 64', ['run', 'end']],
      ['alt+j', 'keydown 64 keydown 44 keyup 64 keyup 44'],
      ['ctrl+alt', 'keydown 64 keydown 37 keyup 64 keyup 37'],
      ['alt+mouseback', 'keydown 64 click 8 sleep 0.1 keyup 64'],
    ]) {
      await test.step(`${keys}: ${runs}`, async () => {
        await bind(keys, { hold: runs.length > 1 });
        await x(words);
        // It fails if the menu bar has the keys.
        await app.settle();
        expect([await app.page.evaluate(() => ran), await hasFocus()]).toEqual([runs, true]);
      });
    }

    await test.step('the menu bar keeps an Alt that no command wants', async () => {
      await expectMenuBar('key 64');
      await bind('alt alt', { when: 'never' });
      await expectMenuBar('key 64');
      await bind('alt alt');
      await expectMenuBar('keydown 64 sleep 0.5 keyup 64');
    });

    await test.step('the recorder hears one tap and two', async () => {
      await app.page.evaluate(() => unbind());
      await expectRecorded(app, keyboard, 'Alt', '[AltLeft]');
      await expectRecorded(app, keyboard, 'Alt Alt', 'alt alt');
    });
  });
}
