import { readFile, writeFile } from 'node:fs/promises';
import { labelOf, savedSettings, untilReady } from './support/registry.ts';
import { resetAll } from './support/settings-page.ts';
import { expect, test } from './support/test.ts';

const ANNOTATED = `{
  "version": 1,
  "overrides": {
    "tab.new": "f2" // as in the old app
  },
  "bindings": [
    { "keys": "f3", "command": "tab.close" }, // left hand
    { "keys": "f4", "command": "nav.back" } // right hand
  ]
}
`;

test('Reset all and Undo leave a file that was written by hand as it was', async ({ launch }) => {
  const app = await launch('basic');
  await untilReady(app);
  await writeFile(app.settingsFile, ANNOTATED);
  await expect.poll(() => labelOf(app, 'tab.new')).toBe('F2');
  await resetAll(app.page);
  await expect.poll(() => savedSettings(app)).toEqual({ version: 1, overrides: {}, bindings: [] });
  await app.page.getByRole('button', { name: 'Undo last change' }).click();
  await expect.poll(() => readFile(app.settingsFile, 'utf8')).toBe(ANNOTATED);
});
