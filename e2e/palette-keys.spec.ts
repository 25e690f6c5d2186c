import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

test("an app's palette keys follow the letters on Dvorak, and show in the footer", async ({
  display,
  keyboard,
  launch,
}, testInfo) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch('palette');
  const { page } = app;
  await untilReady(app);
  await page.evaluate(() => {
    const keys = { next: 'ctrl+n', previous: 'ctrl+p', choose: 'ctrl+y', close: 'ctrl+g', rebind: 'f2' };
    palette.options = { history: null, keys };
  });
  const input = page.getByRole('combobox');
  await keyboard.press('Ctrl+Shift+KeyP');
  await expect(page.locator('[part=hint]')).toHaveText(['Close CtrlG', 'Change shortcut F2', 'Choose CtrlY']);
  await keyboard.press('Ctrl+KeyU');
  await expect(input).toBeHidden();

  // KeyT is New Tab by position, and types Y.
  await page.evaluate(() => palette.show('tab'));
  const titles = await page.locator('[role=option] [part=title]').allTextContents();
  await keyboard.press('Ctrl+KeyL Ctrl+KeyL Ctrl+KeyR ArrowDown Enter');
  await app.settle();
  await expect(page.locator('[part~=active-row] [part=title]')).toHaveText(titles[1]);
  await page.screenshot({ path: testInfo.outputPath('footer.png'), animations: 'disabled' });
  await page.evaluate(() => palette.model.setQuery('close tab'));
  expect(await app.ran('Ctrl+KeyT')).toEqual(['tab.close']);
});
