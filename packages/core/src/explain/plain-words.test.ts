import { expect, test } from 'vitest';
import * as core from '../internal.ts';

const JARGON = /\b(binding|handle[rs]|override|layer|chord|modifier|focus|caret|grab|portal|object|string|JSON)/i;
const tables = { ...core };
const anyValues = new Proxy({}, { get: () => 'x' });

test.each(['BINDING', 'KEPT', 'GLOBAL', 'FILE', 'STORAGE', 'SETTINGS'])('the %s reasons have no jargon', (table) => {
  const sentences = Object.entries(tables[`${table}_REASONS`])
    // Only an app's code, or someone who writes "args" by hand, can cause this one.
    .filter(([code]) => code !== 'entry-args')
    // The names of the file's fields are in quotes.
    .map(([, say]) => say(anyValues).replace(/"[^"]*"/g, ''));
  expect(sentences.filter((sentence) => JARGON.test(sentence))).toEqual([]);
});
