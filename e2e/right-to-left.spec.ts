import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

/** The characters of `text`, which is somewhere in an element, in the order that they are drawn from the left. */
const asDrawn = (locator, text) =>
  locator.evaluate((element, text) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.textContent.includes(text));
    const node = walker.currentNode;
    const start = node.textContent.indexOf(text);
    const placed = [...text].map((sign, index) => {
      const range = new Range();
      range.setStart(node, start + index);
      range.setEnd(node, start + index + 1);
      return { sign, x: range.getBoundingClientRect().left };
    });
    return placed.sort((a, b) => a.x - b.x).reduce((drawn, { sign }) => drawn + sign, '');
  }, text);
const leftOf = async (locator) => (await locator.boundingBox()).x;

test('a right-to-left locale mirrors the page, while keys, titles and code keep their order and fit', async ({
  keyboard,
  launch,
}) => {
  const app = await launch('right-to-left');
  const { page } = app;
  await untilReady(app);
  const settings = page.locator('keywright-settings');
  const row = (id) => settings.locator(`[data-command="${id}"]`);
  const key = (code) => settings.locator(`[data-code="${code}"]`);
  await expect(settings).toHaveAttribute('dir', 'rtl');
  expect(await leftOf(row('save').locator('.keys'))).toBeLessThan(await leftOf(row('save').locator('.row-title')));
  expect(await leftOf(settings.locator('.menu-button'))).toBeLessThan(await leftOf(settings.locator('.search-box')));
  for (const [locator, text] of [
    [row('prefs'), 'Preferences…'],
    [row('save'), '!readOnly'],
    [settings.locator('.row-reason [aria-hidden]:not(svg)'), 'Ctrl+,'],
  ]) {
    expect(await asDrawn(locator, text)).toBe(text);
  }
  expect(await leftOf(key('KeyQ'))).toBeLessThan(await leftOf(key('KeyW')));
  await key('KeyQ').focus();
  await keyboard.press('ArrowRight');
  await expect(key('KeyW')).toBeFocused();

  await page.setViewportSize({ width: 380, height: 800 });
  const cut = await settings
    .locator('button:not(.keyboard-key), .keyboard-named, .page')
    .evaluateAll((all) =>
      all
        .filter((one) => one.scrollWidth > one.clientWidth || one.scrollHeight > one.clientHeight + 1)
        .map((one) => one.textContent),
    );
  expect(cut).toEqual([]);

  await keyboard.press('Ctrl+Shift+KeyP');
  const palette = page.locator('keywright-palette');
  await expect(palette.getByRole('combobox')).toBeFocused();
  await palette.getByRole('combobox').fill('zq+');
  await expect(palette.locator('.blank')).toContainText('لا شيء');
  expect(await asDrawn(palette.locator('.blank'), 'zq+')).toBe('zq+');
  await page.evaluate(() => window.shortcuts.setLocale(null));
  await expect(palette.locator('.blank')).toHaveText('Nothing matches “zq+”.');
  await expect(palette.locator('dialog')).toHaveCSS('direction', 'ltr');
});

test("a worded condition and the cap of one side's modifier read from the right in Arabic, whatever their first word", async ({
  launch,
}) => {
  const app = await launch('real-locales');
  const { page } = app;
  await untilReady(app);
  await page.setViewportSize({ width: 1000, height: 800 });
  await page.evaluate(() => speak('ar'));
  for (const [selector, words] of [
    ['[data-command=rival] .row-when', ['in the editor', 'ولا ينطبق', 'read only']],
    ['[data-command=prefs] .row-reason', ['in the editor', 'ولا ينطبق', 'read only']],
    ['[data-command=find] kbd >> nth=0', ['Shift', 'الأيسر']],
    // The sign is on the left of its number.
    ['[data-command=copy] .row-when', ['count', 'أكبر من', '3', '-', 'في القائمة']],
  ]) {
    const sentence = page.locator(selector);
    await expect(sentence).toContainText(words[1]);
    const fromTheRight = await sentence.evaluate((element, words) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.textContent.includes(words[0]));
      const node = walker.currentNode;
      const rightOf = (word) => {
        const range = new Range();
        range.setStart(node, node.textContent.indexOf(word));
        range.setEnd(node, node.textContent.indexOf(word) + word.length);
        return range.getBoundingClientRect().right;
      };
      return words.toSorted((a, b) => rightOf(b) - rightOf(a));
    }, words);
    expect.soft(fromTheRight, selector).toEqual(words);
  }
});
