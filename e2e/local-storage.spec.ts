import { expect, test } from './support/test.ts';
import { overridesIn, problemsIn, rebindIn } from './support/windows.ts';

const alertIn = (page) => page.locator('keywright-settings').getByRole('alert');
const store = (page, text) => page.evaluate((it) => localStorage.setItem('keywright', it), text);
const stored = (page) => page.evaluate(() => localStorage.getItem('keywright'));
const backups = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, text]) => (key.startsWith('keywright.backup.') ? [text] : [])),
  );

async function openTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

/** Takes all the room that the origin has left. */
const fillQuota = (page) =>
  page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {
        // Too much; half of it may fit.
      }
    }
  });

test('tabs share edits, which keep unknown fields, unknown commands and bad entries', async ({ openInChromium }) => {
  const page = await openInChromium();
  const kept = { 'plugin.go': 'F6', 'edit.undo': 'ctlr+z' };
  await store(page, JSON.stringify({ mine: { a: [1] }, overrides: kept }));
  const tab = await openTab(page);
  expect(await problemsIn(tab)).toEqual([{ kind: 'entry', message: expect.stringContaining('Did you mean "ctrl"?') }]);

  await rebindIn(page, 'tab.new', 'mod+n');
  await expect.poll(() => overridesIn(tab)).toEqual({ 'plugin.go': ['f6'], 'tab.new': ['mod+n'] });
  await rebindIn(tab, 'tab.close', null);
  await expect.poll(() => overridesIn(page)).toEqual({ 'plugin.go': ['f6'], 'tab.new': ['mod+n'], 'tab.close': [] });
  expect(JSON.parse(await stored(page))).toEqual({
    version: 1,
    mine: { a: [1] },
    overrides: { ...kept, 'tab.new': 'mod+n', 'tab.close': null },
  });

  await tab.evaluate(() => localStorage.clear());
  await expect.poll(() => overridesIn(page)).toEqual({});
});

for (const [name, text, cause] of [
  ['corrupt JSON', '{"overrides":{"tab.new":', 'The saved text is damaged'],
  ['a newer version', '{"version":2,"overrides":{"tab.new":"mod+j"}}', 'have version 2'],
]) {
  test(`${name} is reported, leaves an open tab its settings, and is copied before an edit`, async ({
    openInChromium,
  }) => {
    const page = await openInChromium();
    await rebindIn(page, 'tab.new', 'mod+n');
    const tab = await openTab(page);
    await store(tab, text);
    await tab.reload();
    for (const each of [page, tab]) await expect(alertIn(each)).toContainText(cause);
    expect([await overridesIn(page), await overridesIn(tab), await stored(page)]).toEqual([
      { 'tab.new': ['mod+n'] },
      {},
      text,
    ]);

    expect(await rebindIn(page, 'tab.close', null)).toBe('saved');
    expect(await backups(page)).toEqual([text]);
    await expect.poll(() => overridesIn(tab)).toEqual({ 'tab.new': ['mod+n'], 'tab.close': [] });
    for (const each of [page, tab]) await expect(alertIn(each)).toHaveCount(0);
  });
}

test('a full quota rejects the edit, shows, and loses nothing', async ({ openInChromium }) => {
  const page = await openInChromium();
  await rebindIn(page, 'tab.new', 'mod+n');
  const before = await stored(page);
  await fillQuota(page);
  expect(await rebindIn(page, 'tab.close', 'mod+d')).toContain('quota');
  await expect(alertIn(page)).toContainText(/not saved.*quota/);
  expect([await overridesIn(page), await stored(page)]).toEqual([{ 'tab.new': ['mod+n'] }, before]);

  // With no room for its copy, corrupt text is not replaced, even by something shorter.
  const corrupt = '{'.repeat(before.length);
  await store(page, corrupt);
  expect(await rebindIn(page, 'tab.new', null)).toContain('quota');
  expect(await stored(page)).toBe(corrupt);

  await page.evaluate(() => localStorage.removeItem('filler'));
  expect(await rebindIn(page, 'tab.close', 'mod+d')).toBe('saved');
  await expect(alertIn(page)).toContainText('An earlier change to "New Tab" was not saved.');
  expect(await rebindIn(page, 'tab.new', 'mod+n')).toBe('saved');
  await expect(alertIn(page)).toHaveCount(0);
  expect([await overridesIn(page), await backups(page)]).toEqual([
    { 'tab.new': ['mod+n'], 'tab.close': ['mod+d'] },
    [corrupt],
  ]);
});
