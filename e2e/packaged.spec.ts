import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../scripts/command.mjs';
import { launchPackaged } from './support/packaged-app.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

test('the packaged notes app reads the layout', async ({ display, keyboard, makeFolder }) => {
  test.setTimeout(10 * 60_000);
  // Outside the checkout, so that the app cannot find native-keymap anywhere but in itself.
  const output = await makeFolder();
  npm(['run', 'package:app', '--', '--dir', `-c.directories.output=${output}`], { stdio: 'pipe', timeout: 8 * 60_000 });
  const folder = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  const binary = 'resources/app.asar.unpacked/node_modules/native-keymap/build/Release/keymapping.node';
  expect(existsSync(join(folder, binary))).toBe(true);

  await display.setLayout('de');
  const userData = await makeFolder();
  writeFileSync(join(userData, 'keybindings.json'), '{ "matchByTypedKey": true }');
  const { page, close } = await launchPackaged(display, join(folder, 'notes'), userData);
  try {
    expect(page.url()).toContain('/resources/app.asar/');
    await expect(page.getByLabel('Note text')).toBeFocused();
    await keyboard.press('KeyA Ctrl+KeyY');
    await expect(page.locator('[data-last-command]')).toHaveAttribute('data-last-command', 'edit.undo');
    await keyboard.press('Ctrl+Comma');
    await expect(settingsPage(page, keyboard).element).toContainText('Keyboard layout: German');
  } finally {
    await close();
  }
});
