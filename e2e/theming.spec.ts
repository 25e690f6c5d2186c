import { expect, test } from './support/test.ts';

/** A constructed sheet, which the test apps' Content-Security-Policy allows. */
const addStyles = (page, css) =>
  page.evaluate((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [sheet];
  }, css);

for (const [app, tag, surface] of [
  ['basic', 'keywright-settings', 'page'],
  ['cheatsheet', 'keywright-cheatsheet', 'dialog'],
  ['palette', 'keywright-palette', 'palette'],
]) {
  test(`${tag} takes custom properties, parts and forced colours`, async ({ openInChromium }, testInfo) => {
    const page = await openInChromium(app);
    const element = page.locator(tag);
    await element.evaluate((element) => shortcuts.ready.then(() => element.show?.()));
    const [box, cap] = [surface, 'key'].map((part) => element.locator(`[part~=${part}]`).first());
    await addStyles(
      page,
      `:root { --keywright-background: rgb(1, 2, 3); --keywright-text: rgb(250, 240, 230); --keywright-font-size: 20px }
       ${tag}::part(key) { border-radius: 11px }`,
    );
    await expect(box).toHaveCSS('background-color', 'rgb(1, 2, 3)');
    await expect(box).toHaveCSS('font-size', '20px');
    await expect(cap).toHaveCSS('color', 'rgb(250, 240, 230)');
    await expect(cap).toHaveCSS('border-radius', '11px');

    // Forced colours remove backgrounds and shadows, so what is chosen and what is a key must show by a line.
    await addStyles(page, '');
    await page.emulateMedia({ forcedColors: 'active' });
    const looksOf = (locator) =>
      locator.first().evaluate((node) => {
        const style = getComputedStyle(node);
        return [style.outlineStyle, style.borderTopColor, style.borderTopWidth, style.backgroundColor].join();
      });
    await expect(cap).toHaveCSS('border-top-style', 'solid');
    const state = { basic: 'aria-pressed', palette: 'aria-selected' }[app];
    // A second filter shows once a command has changed.
    if (app === 'basic') await page.evaluate(() => shortcuts.rebind('tab.new', 'f7'));
    if (state) {
      const [on, off] = [true, false].map((value) =>
        element.locator(`:is([part=filters] *, [role=option])[${state}=${value}]`),
      );
      expect(await looksOf(on)).not.toBe(await looksOf(off));
    }
    await page.screenshot({ path: testInfo.outputPath(`${app}-forced-colours.png`) });
  });
}

test('the palette takes a header, a footer, icons and a row height', async ({ openInChromium }) => {
  const page = await openInChromium('palette');
  await page.evaluate(() => {
    palette.innerHTML = '<p slot="header">Workspace</p><p slot="footer">Tips</p>';
    Object.assign(palette, { rowHeight: 50, renderIcon: ({ id }) => `[${id}]` }).show('save');
  });
  const row = page.getByRole('option').first();
  await expect(row.locator('[part=icon]')).toHaveText('[save]');
  await expect(row).toHaveCSS('height', '50px');
  for (const text of ['Workspace', 'Tips']) await expect(page.getByText(text)).toBeVisible();
  await expect(page.locator('[part=hint]').first()).toBeHidden();
});

for (const [reducedMotion, expected] of [
  ['no-preference', ['arrive', 'leave']],
  ['reduce', ['none', 'none']],
]) {
  test(`with motion set to ${reducedMotion}, the palette's animations are ${expected}`, async ({ openInChromium }) => {
    const page = await openInChromium('palette', { reducedMotion });
    const names = await page.evaluate(async () => {
      const after = async (action) => {
        palette[action]();
        await palette.updateComplete;
        const dialog = palette.shadowRoot.querySelector('[part=palette]');
        return dialog ? getComputedStyle(dialog).animationName : 'none';
      };
      return [await after('show'), await after('hide')];
    });
    expect(names).toEqual(expected);
    await expect(page.locator('[part=palette]')).toBeHidden();
  });
}
