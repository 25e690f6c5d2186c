import { untilReady } from './support/registry.ts';
import { expect, test } from './support/test.ts';

async function openNarrow(launch, name, language, properties = {}) {
  const app = await launch('real-locales');
  const { page } = app;
  await untilReady(app);
  await page.setViewportSize({ width: 360, height: 720 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate((language) => speak(language), language);
  const element = page.locator(`keywright-${name}`);
  await element.evaluate((element, properties) => Object.assign(element, properties).show(), properties);
  await expect(element.locator('[part~=row]').first()).toBeVisible();
  return element;
}

/** How each row is laid out, by its title. */
async function rowsOf(element) {
  const entries = await element.locator('[part~=row]:has(kbd)').evaluateAll((rows) =>
    rows.map((row) => {
      const title = row.querySelector('[part=title]');
      const caps = Array.from(row.querySelectorAll('kbd'));
      const [box, titleBox] = [row.getBoundingClientRect(), title.getBoundingClientRect()];
      const isInside = ({ left, right, top, bottom }) =>
        left >= box.left - 1 && right <= box.right + 1 && top >= box.top && bottom <= box.bottom;
      const node = Array.from(title.childNodes).find((child) => child instanceof Text && child.data);
      const isBroken = ({ 0: word, index }) => {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        return new Set(Array.from(range.getClientRects(), ({ top }) => top)).size > 1;
      };
      const layout = {
        titleWidth: titleBox.width,
        isTitleWhole: title.scrollWidth <= title.clientWidth && ![...node.data.matchAll(/\S+/g)].some(isBroken),
        areKeysInside: caps.every((cap) => isInside(cap.getBoundingClientRect())),
        areKeysWhole: caps.every((cap) => cap.scrollWidth <= cap.clientWidth),
        areKeysBelow: caps[0].getBoundingClientRect().top > titleBox.top + titleBox.height / 2,
      };
      return [title.textContent, layout];
    }),
  );
  return Object.fromEntries(entries);
}

const LONG_TITLE = 'Den vollständigen Pfad der aktiven Datei in die Zwischenablage kopieren';
const WHOLE = { isTitleWhole: true, areKeysInside: true, areKeysWhole: true };

for (const language of ['de', 'en', 'ar']) {
  test(`long keys leave titles readable in a narrow palette, in ${language}`, async ({ launch }) => {
    const rows = await rowsOf(await openNarrow(launch, 'palette', language));
    for (const title of ['Wort links löschen', 'Vergrößern', 'Überall suchen']) {
      expect.soft(rows[title], title).toMatchObject(WHOLE);
    }
    expect.soft(rows['Alle Dateien speichern']).toMatchObject({ areKeysInside: true, areKeysWhole: true });
    expect.soft(rows['Alle Dateien speichern'].titleWidth).toBeGreaterThan(110);
    expect.soft(rows.Zeilenumbruch).toMatchObject({ isTitleWhole: true, areKeysInside: true });
    expect([rows.Speichern.areKeysBelow, rows[LONG_TITLE].areKeysBelow]).toEqual([false, false]);
  });

  test(`long keys break no word in a narrow cheat sheet, in ${language}`, async ({ launch }) => {
    const rows = await rowsOf(await openNarrow(launch, 'cheatsheet', language));
    for (const [title, row] of Object.entries(rows)) expect.soft(row, title).toMatchObject(WHOLE);
    expect([rows.Speichern.areKeysBelow, rows[LONG_TITLE].areKeysBelow]).toEqual([false, false]);
  });
}

test('in a palette row too low for two lines, the keys give way', async ({ launch }) => {
  const rows = await rowsOf(await openNarrow(launch, 'palette', 'de', { rowHeight: 28 }));
  expect(rows.Vergrößern).toMatchObject({ isTitleWhole: true, areKeysInside: true, areKeysBelow: false });
});
