import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { entriesOf } from '../../../../core/src/internal.ts';
import { BLANK_SETTINGS, parseSettings, writeEntries } from './settings-text.ts';

const editSettings = (text, edit) => writeEntries(text, entriesOf(edit));

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
// The two keywords are VS Code's. Strict mode rejects any other that is unknown.
const ajv = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas'], allowUnionTypes: true });
const validate = ajv.compile(JSON.parse(read('../../../../../keybindings.schema.json')));
const keys = (count) => Array.from({ length: count }, (_, index) => `ctrl+${String.fromCodePoint(0x4e00 + index)}`);

test.each([
  ['the version 1 fixture', read('fixtures/keybindings-v1.json')],
  ['the fixture with bindings', read('fixtures/keybindings-v1-bindings.json')],
  ['the fixture with removals', read('fixtures/keybindings-v1-removed.json')],
  ['a blank file', BLANK_SETTINGS],
  [
    'what edits write',
    editSettings('', { matchByTypedKey: false, set: [0, 1, 2, 100].map((n) => [`c${n}`, keys(n)]) }),
  ],
  ['unknown fields', '{ "$schema": "./keybindings.schema.json", "mine": [1] }'],
])('the schema and the app both accept %s', (_name, text) => {
  validate(parse(text));
  expect(validate.errors).toBeNull();
  expect(parseSettings(text).problems).toEqual([]);
});

function appObjects(text) {
  try {
    return parseSettings(text).problems.length > 0;
  } catch {
    return true;
  }
}

test.each([
  ['a list', []],
  ['a newer version', { version: 2 }],
  ['a preference in quotes', { matchByTypedKey: 'true' }],
  ['a list of overrides', { overrides: [] }],
  ['a number as a binding', { overrides: { a: 1 } }],
  ['an object as a binding', { overrides: { a: { key: 'f1' } } }],
  ['a blank binding', { overrides: { a: ' ' } }],
  ['null in a list', { overrides: { a: ['f1', null] } }],
  ['too long a binding', { overrides: { a: 'f1'.padEnd(257) } }],
  ['a number as a preset', { preset: 1 }],
  ['an object of bindings', { bindings: {} }],
  ['an object of removals', { removed: {} }],
  ['a removal with no keys', { removed: [{ command: 'a' }] }],
  ['a binding with no command', { bindings: [{ keys: 'f1' }] }],
  ['an unknown platform', { bindings: [{ keys: 'f1', command: 'a', platform: 'win32' }] }],
  ['a condition that is not text', { bindings: [{ keys: 'f1', command: 'a', when: true }] }],
  ['too many bindings', { overrides: { a: keys(101) } }],
])('the schema and the app both reject %s', (_name, document) => {
  expect([validate(document), appObjects(JSON.stringify(document))]).toEqual([false, true]);
});
