import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

test('the React hooks follow real focus and real keys', async ({ launch, keyboard }) => {
  const app = await launch('react');
  const { page } = app;
  await untilReady(app);
  await expect(page.locator('#can-save')).toHaveText('false');
  expect(await app.ran('Ctrl+KeyS KeyX')).toEqual(['x']);

  for (const name of ['left', 'right']) {
    await page.getByLabel(name).focus();
    await expect(page.locator('#can-save')).toHaveText('true');
    expect(await app.ran('Ctrl+KeyS KeyX')).toEqual([`save ${name}`]);
    await expect(page.getByLabel(name)).toHaveValue('x');
  }

  await keyboard.press('Ctrl+KeyF');
  await expect(page.getByLabel('find')).toBeFocused();
  await expect(page.getByLabel('find')).toHaveAttribute('aria-keyshortcuts', 'Control+F');
  await expect(page.locator('#can-save')).toHaveText('false');

  await keyboard.down('Shift');
  await expect(page.locator('#held')).toHaveText('shift');
  await keyboard.up('Shift');
  await expect(page.locator('#held')).toBeEmpty();
});
