import { axeViolations } from './support/axe.ts';
import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

test('the hook makes a combobox in a modal dialog, which the app can control', async ({ launch, keyboard }) => {
  const app = await launch('palette-hook');
  const { page } = app;
  await untilReady(app);
  await page.getByLabel('Text').focus();
  await keyboard.press('Ctrl+Shift+KeyP KeyS');
  await expect(page.getByRole('option')).toHaveText(['Save', 'Send']);
  await expect(page.locator('button')).toHaveText('Open: true');
  expect(await axeViolations(page, 'dialog')).toEqual([]);
  expect(await app.ran('ArrowDown Enter')).toEqual(['send from textarea']);
  await expect(page.getByLabel('Text')).toHaveValue('');

  await page.getByRole('button', { name: 'Open: false' }).click();
  await expect(page.getByRole('combobox')).toHaveValue('hel');
  await keyboard.press('Ctrl+KeyU');
  await page.getByRole('option', { name: 'Save' }).click();
  expect(await page.evaluate(() => ran)).toEqual(['clicked', 'save']);

  const listed = await page.evaluate(async () => {
    const palette = drivePalette(
      document.body.appendChild(Object.assign(document.createElement('keywright-palette'), { shortcuts })),
    );
    await palette.open();
    const titles = await palette.type('sav');
    await palette.choose('Save');
    return [titles, ran.length];
  });
  expect(listed).toEqual([['Save'], 3]);

  const beyondView = await page.evaluate(async () => {
    const items = Array.from({ length: 500 }, (_, at) => ({
      id: `${at}`,
      title: `Note ${at}`,
      run: () => ran.push(`note ${at}`),
    }));
    const element = document.querySelector('keywright-palette');
    element.options = { sources: [{ items: async () => items }] };
    const palette = drivePalette(element);
    const titles = await palette.open();
    await element.updateComplete;
    const drawn = element.shadowRoot.textContent;
    await palette.choose('Note 499');
    return [titles.includes('Note 499'), drawn.includes('Note 0'), drawn.includes('Note 499'), ran.at(-1)];
  });
  expect(beyondView).toEqual([true, true, false, 'note 499']);
});
