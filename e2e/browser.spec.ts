import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

test('in a browser with no bridge, the switch works and survives a reload', async ({
  display,
  keyboard,
  openInChromium,
}) => {
  await display.setLayout('us', 'dvorak');
  const page = await openInChromium('basic', { display });
  const { preference } = settingsPage(page, keyboard);
  // Ctrl+Space marks the end, since keys arrive in order.
  const ran = () => page.evaluate(() => window.ran);

  await expect(preference).not.toBeChecked();
  await keyboard.press('Ctrl+KeyZ Ctrl+Slash Ctrl+Space');
  await expect.poll(ran).toEqual(['edit.undo', 'edit.comment', 'edit.suggest']);

  await preference.check();
  await page.reload();
  await expect(preference).toBeChecked();
  // Dvorak types "z" on Slash, and "/" on BracketLeft.
  await keyboard.press('Ctrl+BracketLeft Ctrl+KeyZ Ctrl+Slash Ctrl+Space');
  await expect.poll(ran).toEqual(['edit.comment', 'edit.undo', 'edit.suggest']);
});
