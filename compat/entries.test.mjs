// @vitest-environment happy-dom
// The entries of release 2 that have no types, and so no frozen program.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import names from './release-2/exports.json';

const textOf = (entry) => readFileSync(createRequire(import.meta.filename).resolve(entry), 'utf8');

test('keywright/browser puts the registry and the elements on a global', () => {
  new Function(textOf('keywright/browser'))();
  const wanted = [...names.keywright.values, ...names['keywright/ui'].values];
  expect(wanted.filter((name) => globalThis.Keywright[name] === undefined)).toEqual([]);
});

test.each(['preload-script', 'keybindings.schema.json', 'package.json'])('keywright/%s is there', (entry) => {
  expect(textOf(`keywright/${entry}`)).not.toBe('');
});
