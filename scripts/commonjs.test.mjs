import { expect, test } from 'vitest';
import { run } from './command.mjs';

const evaluate = (code, ...flags) => JSON.parse(run(process.execPath, [...flags, '-p', code], { stdio: 'pipe' }));
const likeOldNode = '--no-experimental-require-module';

test('requiring keywright loads no UI code, and needs no ES module', () => {
  const files = evaluate("require('keywright'), JSON.stringify(Object.keys(require.cache))", likeOldNode);
  expect(files.some((file) => file.endsWith('index.cjs'))).toBe(true);
  expect(files.filter((file) => /[\\/](lit[\w-]*|fuzzysort|model-[\w-]+\.cjs|ui\.cjs)([\\/]|$)/.test(file))).toEqual(
    [],
  );
});

test('the React and testing entries need no ES module either', () => {
  const code = `JSON.stringify([typeof require('keywright/react').usePalette, require('keywright/testing').keyEvent('z', { layout: 'de' }).code])`;
  expect(evaluate(code, likeOldNode)).toEqual(['function', 'KeyY']);
});

test('the required UI entry works on the required registry', () => {
  const code = `
    const shortcuts = require('keywright').createShortcuts({ commands: { a: { title: 'Save' }, b: { title: 'Quit' } }, storage: null });
    for (const id of ['a', 'b']) shortcuts.on(id, () => {});
    const palette = require('keywright/ui').createPaletteModel(shortcuts, { history: null });
    palette.show('sav');
    JSON.stringify(palette.getState().rows.map(({ item }) => item.title))`;
  expect(evaluate(code)).toEqual(['Save']);
});
