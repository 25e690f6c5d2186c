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
