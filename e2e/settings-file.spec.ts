import { chmod, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { labelOf, untilReady } from './support/registry.ts';
import { settingsPage } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';
import { problemsIn, rebindIn } from './support/windows.ts';

const holding = (keys) => `// mine\n{\n  "overrides": { "tab.new": "${keys}" }\n}\n`;
const BROKEN = '{\n  "version": 1\n  "overrides": {}\n}\n';
const NEWER = '{\n  "version": 2,\n  "overrides": { "tab.new": "mod+j" }\n}\n';
const alertIn = (app) => app.page.locator('keywright-settings').getByRole('alert');

async function expectNewTabOn(app, letter) {
  await expect.poll(() => labelOf(app, 'tab.new')).toBe(`Ctrl+${letter}`);
  const others = [...'TNBGJ'].filter((other) => other !== letter);
  expect(await app.ran(others.map((other) => `Ctrl+Key${other}`).join(' '))).toEqual([]);
  expect(await app.ran(`Ctrl+Key${letter}`)).toEqual(['tab.new']);
}

async function expectProblem(app, kind, cause, line, column) {
  await expect
    .poll(() => problemsIn(app.page))
    .toEqual([{ kind, message: expect.stringContaining(cause), line, column }]);
  await expect(alertIn(app)).toContainText(cause);
  await expect.soft(alertIn(app)).toContainText(new RegExp(`line ${line}\\b`, 'i'), { timeout: 1000 });
}

test("an editor's save applies live: in place, by rename, deleted and made again", async ({ launch }) => {
  const app = await launch('basic', { settings: holding('mod+n') });
  const path = app.settingsFile;
  await expectNewTabOn(app, 'N');

  await writeFile(path, holding('mod+b'));
  await expectNewTabOn(app, 'B');
  await writeFile(`${path}~`, holding('mod+g'));
  await rename(`${path}~`, path);
  await expectNewTabOn(app, 'G');
  await rm(path);
  await expectNewTabOn(app, 'T');
  await writeFile(path, Buffer.from(`\ufeff${holding('Ctrl + J')}`, 'utf16le'));
  await expectNewTabOn(app, 'J');
  expect(await problemsIn(app.page)).toEqual([]);

  await writeFile(path, '{ "overrides": {\n  "tab.close": "ctlr+d",\n  "tab.new": "mod+n"\n} }');
  await expectNewTabOn(app, 'N');
  await expectProblem(app, 'entry', 'Did you mean "ctrl"?', 2, 16);
});

for (const [name, content, ...problem] of [
  ['a syntax error', BROKEN, 'A comma is missing.', 3, 3],
  ['a newer version', NEWER, 'have version 2', 2, 14],
]) {
  test(`${name} is explained, costs no settings, and is copied before an edit`, async ({ keyboard, launch }) => {
    const app = await launch('basic', { settings: content });
    const path = app.settingsFile;
    await expectProblem(app, 'file', ...problem);
    await expectNewTabOn(app, 'T');

    await writeFile(path, holding('mod+n'));
    await expectNewTabOn(app, 'N');
    await expect(alertIn(app)).toHaveCount(0);

    await writeFile(path, content);
    await expectProblem(app, 'file', ...problem);
    await expectNewTabOn(app, 'N');

    await app.restart();
    await expectProblem(app, 'file', ...problem);
    await expectNewTabOn(app, 'N');
    expect(await readFile(path, 'utf8')).toBe(content);

    await settingsPage(app.page, keyboard).rebind('Close Tab', 'Ctrl+KeyD');
    await expect(alertIn(app)).toHaveCount(0);
    expect(await readFile(`${path}.1.bak`, 'utf8')).toBe(content);
    expect(await readFile(path, 'utf8')).toMatch(/^\/\/ mine\n.*"tab.new": "mod\+n", "tab.close": "\w+\+d"/s);
  });
}

test('a save that fails rejects, shows, and is taken back', async ({ keyboard, launch }) => {
  const app = await launch('basic', { settings: holding('mod+n') });
  await untilReady(app);
  // The app goes by the permission bits, so this holds for root too.
  await chmod(app.settingsFile, 0o444);
  await settingsPage(app.page, keyboard).rebind('New Tab', 'Ctrl+KeyB');
  await expect(alertIn(app)).toContainText('The file is read-only.');
  expect(await rebindIn(app.page, 'tab.new', 'mod+g')).toBe(
    'keybindings.json could not be written. The file is read-only.',
  );
  expect(await problemsIn(app.page)).toMatchObject([{ kind: 'save' }]);
  await expectNewTabOn(app, 'N');
  expect(await readFile(app.settingsFile, 'utf8')).toBe(holding('mod+n'));

  await chmod(app.settingsFile, 0o644);
  expect(await rebindIn(app.page, 'tab.new', 'mod+g')).toBe('saved');
  await expect(alertIn(app)).toHaveCount(0);
  await expectNewTabOn(app, 'G');
});
