import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { root } from '../scripts/command.mjs';
import { noDisplayReason } from './support/display.ts';
import { expect, test } from './support/test.ts';

const read = async (file) => JSON.parse(gunzipSync(await readFile(file)).toString());
const record = (...args) =>
  promisify(execFile)(process.execPath, [join(root, 'scripts/record-layouts.mjs'), ...args], { timeout: 60_000 });

test.skip(noDisplayReason !== undefined, noDisplayReason);

test('the recording script resumes a run, and reproduces the committed recordings', async ({ makeFolder }) => {
  const committed = await read(join(root, 'packages/renderer/src/fixtures/xkb-layouts.json.gz'));
  const file = join(await makeFolder(), 'layouts.json.gz');
  const earlier = { id: 'de', name: 'From an interrupted run' };
  await writeFile(`${file}.partial`, `${JSON.stringify(earlier)}\n{"id":"us-dvorak","na`);

  await record(file, 'de', 'us-dvorak', 'us-intl');

  const [resumed, dvorak, international] = await read(file);
  expect(resumed).toEqual(earlier);
  expect(dvorak.presses).toEqual(committed.find(({ id }) => id === 'us-dvorak').presses);
  // Releases of xkeyboard-config differ in the rarer AltGr characters.
  const { presses } = committed.find(({ id }) => id === 'us-intl');
  expect(Object.keys(international.presses)).toEqual(Object.keys(presses));
  expect(international.presses.ctrl).toEqual(presses.ctrl);
  expect(international.presses.altgr).toContainEqual(presses.altgr.find(([code]) => code === 'KeyE'));
  expect(international.map.KeyE).toMatchObject({ value: 'e', withAltGr: 'é' });
  expect(existsSync(`${file}.partial`)).toBe(false);
});

test('the recording script names a layout that it does not know', async ({ makeFolder }) => {
  const file = join(await makeFolder(), 'layouts.json.gz');
  await expect(record(file, 'us-dvorack')).rejects.toThrow('Unknown layout "us-dvorack"');
});
