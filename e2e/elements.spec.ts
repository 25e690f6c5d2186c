import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

test('a key clicks or focuses its element, which shows the binding and the press', async ({ launch, keyboard }) => {
  const app = await launch('elements');
  const { page } = app;
  await untilReady(app);
  const save = page.locator('#save');
  await expect(save).toHaveAttribute('aria-keyshortcuts', 'Control+S');
  expect(await app.ran('Ctrl+KeyS')).toEqual(['click save']);

  await keyboard.down('Ctrl+KeyS');
  await expect(save).toHaveAttribute('data-pressed');
  expect(await page.evaluate(() => held.getState())).toEqual(['ctrl', 's']);
  await keyboard.up('Ctrl+KeyS');
  await expect(save).not.toHaveAttribute('data-pressed');
  await expect.poll(() => page.evaluate(() => held.getState())).toEqual([]);

  await page.evaluate(() => shortcuts.rebind('save', ['f2', 'mod+k s']));
  await expect(save).toHaveAttribute('aria-keyshortcuts', 'F2');
  expect(await app.ran('Ctrl+KeyS')).toEqual([]);
  await save.evaluate((button) => button.toggleAttribute('disabled'));
  expect(await app.ran('F2')).toEqual([]);

  await app.ran('Slash Slash');
  await expect(page.locator('#search')).toBeFocused();
  await expect(page.locator('#search')).toHaveValue('/');
});

test('markup with aria-keyshortcuts works by typed key, and is followed as it changes', async ({ display, launch }) => {
  await display.setLayout('us', 'dvorak');
  const app = await launch('elements');
  const { page } = app;
  await untilReady(app);
  expect(await app.ran('Ctrl+KeyR')).toEqual(['click print']);
  expect(await app.ran('Ctrl+KeyP')).toEqual([]);

  await page.evaluate(() => document.querySelector('dialog').showModal());
  expect(await app.ran('Ctrl+KeyR')).toEqual([]);
  await page.evaluate(() => {
    document.querySelector('dialog').close();
    document.querySelector('main').innerHTML = '<a id="next" href="#" aria-keyshortcuts="Alt+ArrowRight">Next</a>';
  });
  expect(await app.ran('Ctrl+KeyR Alt+ArrowRight')).toEqual(['click next']);
  await page.evaluate(() => stopAria());
  expect(await app.ran('Alt+ArrowRight')).toEqual([]);
});

test('no key stays held or pressed when the window loses focus', async ({ launch, keyboard }) => {
  const app = await launch('elements');
  await untilReady(app);
  await keyboard.down('Ctrl+KeyS');
  await expect(app.page.locator('#save')).toHaveAttribute('data-pressed');
  await launch('key-log');
  await expect.poll(() => app.page.evaluate(() => held.getState())).toEqual([]);
  await expect(app.page.locator('#save')).not.toHaveAttribute('data-pressed');
});
