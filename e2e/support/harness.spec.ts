import { codes } from './keycodes.ts';
import { expect, test } from './test.ts';

test('every key arrives at the position that it names', async ({ launch }) => {
  const app = await launch('key-log');
  // F24 is the sentinel, which the page never sees.
  const keys = codes.filter((code) => code !== 'F24');
  const seen = await app.ran(keys.join(' '));
  expect(seen.map((entry) => entry.split(' ')[0])).toEqual(keys);
});

test('a layout switch changes what a key types, AltGr included', async ({ launch, display }) => {
  const app = await launch('key-log');
  await display.setLayout('us', 'dvorak');
  expect(await app.ran('KeyK')).toEqual(['KeyK t']);
  await display.setLayout('de');
  expect(await app.ran('AltGr+KeyQ')).toEqual(['AltRight AltGraph', 'KeyQ @']);
});

test('a key stays down until it is released', async ({ launch, keyboard }) => {
  const app = await launch('key-log');
  await keyboard.down('Shift');
  await app.settle();
  expect(await app.ran('KeyA')).toEqual(['KeyA A']);
  await keyboard.up('Shift');
  expect(await app.ran('KeyA')).toEqual(['KeyA a']);
});

test('a press is not settled until the native menu has had it', async ({ launch }) => {
  const app = await launch('key-log');
  for (let press = 0; press < 20; press++) {
    expect(await app.ran('Ctrl+KeyM')).toEqual(['ControlLeft Control', 'KeyM m', 'menu']);
  }
});

test('focus moves between windows, and keys follow it', async ({ launch, keyboard }) => {
  const app = await launch('key-log');
  const opened = app.electron.waitForEvent('window');
  await app.electron.evaluate(() => globalThis.openWindow().then(() => {}));
  const second = await opened;
  await app.focus(second);
  await expect.poll(() => app.page.evaluate(() => document.hasFocus())).toBe(false);
  await keyboard.press('KeyA');
  await app.settle();
  await app.focus();
  await keyboard.press('KeyB');
  await app.settle();
  expect(await second.evaluate(() => window.ran)).toEqual(['KeyA a']);
  expect(await app.page.evaluate(() => window.ran)).toEqual(['KeyB b']);
});

test('an app is sandboxed, has its own name and keeps its data over a restart', async ({ launch }) => {
  const app = await launch('key-log');
  expect(await app.page.evaluate(() => window.isolation)).toEqual({ sandboxed: true, isolated: true });
  await app.page.evaluate(() => localStorage.setItem('kept', 'yes'));
  await app.restart();
  expect(await app.page.evaluate(() => localStorage.getItem('kept'))).toBe('yes');
  const identity = await app.electron.evaluate(({ app }) => [app.getName(), app.getVersion(), app.getPath('userData')]);
  expect(identity).toEqual(['key-log', '1.0.0', app.userData]);
});

test('Chromium on a display gets real key presses', async ({ openInChromium, display, keyboard }) => {
  await display.setLayout('us', 'dvorak');
  const page = await openInChromium('key-log', { display });
  await keyboard.press('KeyK');
  await expect.poll(() => page.evaluate(() => window.ran)).toEqual(['KeyK t']);
});
