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

test('hooks and elements work in a portal to a pop-out', async ({ launch }) => {
  const app = await launch('react-pop-out');
  await untilReady(app);
  const opened = app.electron.waitForEvent('window');
  await app.page.getByRole('button', { name: 'Pop out' }).click();
  const page = await opened;
  await app.focus(page);
  await page.getByLabel('name', { exact: true }).focus();
  await expect(page.locator('#available')).toHaveText('true');
  expect(await app.ran('Ctrl+Digit2')).toEqual(['tab 2']);
  await expect(page.locator('section > #keys:first-child')).toContainText(/Ctrl.*2/);
  await expect(page.locator('keywright-settings [data-command=tab]')).toContainText('Select Tab');
});

test('elements work in a portal to a pop-out in current Chromium', async ({ openInChromium }) => {
  const opener = await openInChromium('react-pop-out');
  const opened = opener.waitForEvent('popup');
  await opener.getByRole('button', { name: 'Pop out' }).click();
  await expect((await opened).locator('#keys')).toContainText(/Ctrl.*2/);
});
