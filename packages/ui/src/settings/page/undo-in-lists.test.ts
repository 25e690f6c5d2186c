import { afterEach, expect, test, vi } from 'vitest';
import { bareRegistry } from '../../../../renderer/src/fixtures/registry.mjs';
import { stubFile } from '../fixtures/storages.mjs';
import { createSettingsModel } from './model.ts';

afterEach(() => vi.unstubAllGlobals());

const item = (command, keys = 'f2') => `{ "keys": "${keys}", "command": "${command}" }`;
const fileOf = (lines) => `{\n  "bindings": [\n${lines.join('\n')}\n  ]\n}\n`;
const withCommas = (ids) => ids.map((id, index) => [id, item(id) + (index < ids.length - 1 ? ',' : '')]);

const STYLES = {
  'above their entries': (ids) => fileOf(withCommas(ids).map(([id, json]) => `    // ${id}\n    ${json}`)),
  'beside their entries': (ids) => fileOf(withCommas(ids).map(([id, json]) => `    ${json} // ${id}`)),
};

async function start(text) {
  const file = stubFile(text);
  const { shortcuts } = bareRegistry({ a: null, b: null, c: null, n: null }, { storage: undefined });
  await shortcuts.ready;
  return { file, shortcuts, model: createSettingsModel(shortcuts) };
}

const cases = Object.keys(STYLES).flatMap((style) => ['a', 'b', 'c'].map((id) => [id, style]));

test.each(cases)('a change of %s is undone where the user has moved it, with comments %s', async (id, style) => {
  const write = STYLES[style];
  const { file, model } = await start(write(['a', 'b', 'c']));
  await model.change(id, 'f2', 'f3');
  const byHand = write(['c', 'n', 'a', 'b']);
  await file.write(byHand.replace(item(id), item(id, 'f3')));
  expect([await model.undo(), file.read()]).toEqual([true, byHand]);
});

test.each(cases)('a deleted %s comes back to its comment after a hand edit, with comments %s', async (id, style) => {
  const original = STYLES[style](['a', 'b', 'c']);
  const { file, model } = await start(original);
  await model.remove(id, 'f2');
  const byHand = (text) => text.replace('[\n', `[\n    ${item('n', 'f9')},\n    ${item('n', 'f9')},\n`);
  await file.write(byHand(file.read()));
  expect([await model.undo(), file.read()]).toEqual([true, byHand(original)]);
});

test('an added entry goes, and the order that the user gave the others decides the key', async () => {
  const write = STYLES['above their entries'];
  const { file, model, shortcuts } = await start(write(['a', 'b']));
  await model.add('c', 'f2');
  await file.write(write(['b', 'c', 'n', 'a']).replace('    // c\n', ''));
  expect([await model.undo(), file.read()]).toEqual([true, write(['b', 'n', 'a'])]);
  expect(shortcuts.conflicts().map(({ winner }) => winner.id)).toEqual(['a', 'a']);
});

test('all models of a registry share one Undo, and those of another registry do not', async () => {
  const { shortcuts, model } = await start('{}');
  const seen = [];
  const stop = createSettingsModel(shortcuts).subscribe(({ canUndo }) => seen.push(canUndo));
  await model.add('a', 'f2');
  expect(createSettingsModel(bareRegistry({ a: null }).shortcuts).getState().canUndo).toBe(false);
  expect(await createSettingsModel(shortcuts).undo()).toBe(true);
  stop();
  expect([shortcuts.label('a'), seen.filter((one, index) => one !== seen[index - 1])]).toEqual([
    '',
    [false, true, false],
  ]);
});
