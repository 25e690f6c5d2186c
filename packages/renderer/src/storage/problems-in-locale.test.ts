import { afterEach, expect, test, vi } from 'vitest';
import { errorInWords, parseJson, parseWhen, readUserBinding } from '../../../core/src/internal.ts';
import { de } from '../../../locales/src/index.ts';
import { createShortcuts } from '../index.ts';

const commands = { 'tab.new': { title: 'New Tab', keys: 'mod+t' }, 'tab.close': { title: 'Close Tab', keys: 'mod+w' } };
const start = (options) => createShortcuts({ commands, platform: 'linux', target: null, ...options });
const messages = (shortcuts) => shortcuts.getState().problems.map(({ message }) => message);

/** Says a code and its values. */
const echo = (code) => [code, (values) => `${code}(${Object.values(values).join('|')})`];
const section = (name) => [name, Object.fromEntries(Object.keys(de[name]).map(echo))];
const locale = { tag: 'eo', ...Object.fromEntries(['syntax', 'entries', 'json', 'storage'].map(section)) };

function thrownBy(step) {
  try {
    step();
  } catch (error) {
    return error;
  }
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([
  [() => parseWhen('a & b'), SyntaxError, 'located(unexpected(&)|a & b||did-you-mean(&&)|3)'],
  [() => parseWhen('a =~ b', 'x'), SyntaxError, 'located(bad-pattern()|a =~ b|x|pattern-slashes()|6)'],
  [() => readUserBinding({ command: 'x', keys: 'a', wehn: 'b' }), Error, 'entry-field(x|wehn|when)'],
  [() => parseJson('{"a" 1}'), Error, 'ColonExpected()'],
])('an error keeps its class and its English, and has words in a locale: %#', (step, kind, words) => {
  const error = thrownBy(step);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(/^[A-Z]\w* .+\./);
  expect([errorInWords(error, locale), errorInWords(error, undefined)]).toEqual([words, error.message]);
});

test("an app's own error stays as it is, and what a locale lacks is English", () => {
  expect(errorInWords(Object.assign(new Error('Offline.'), { phrase: 'Not Found' }), locale)).toBe('Offline.');
  expect(errorInWords({ message: 'Offline.' }, locale)).toBe('Offline.');
  expect(errorInWords(null, locale)).toBe('null');
  const error = thrownBy(() => parseWhen('a & b'));
  expect(errorInWords(error, { tag: 'eo', syntax: { located: 'no function' } })).toBe(error.message);
  expect(errorInWords(error, { tag: 'eo', syntax: { located: ({ fix }) => `! ${fix}` } })).toBe('! Did you mean "&&"?');
});

test("the problems of an app's storage follow the locale, and have only their public fields", async () => {
  const own = { kind: 'file', message: 'The server is slow.' };
  const failure = new Error('Offline.');
  const storage = {
    subscribe(listener) {
      listener({ overrides: [['tab.new', ['ctlr+s']]], preset: 'vim', problems: [own] });
      return () => {};
    },
    save: () => Promise.reject(failure),
  };
  const shortcuts = start({ storage });
  await expect(shortcuts.rebind('tab.close', 'f2')).rejects.toBe(failure);
  await expect(shortcuts.setPreset(null)).rejects.toThrow('needs saveAll');
  const english = shortcuts.getState().problems;

  shortcuts.setLocale(locale);
  expect(shortcuts.getState().problems).toStrictEqual([
    own,
    { kind: 'entry', message: 'located(unknown-modifier(ctlr)|ctlr+s|tab.new|did-you-mean(ctrl)|1)' },
    { kind: 'entry', message: 'unknown-preset(vim)' },
    { kind: 'save', message: 'not-saved(cannot-hold(preset))' },
    { kind: 'save', message: 'earlier-not-saved(Close Tab|0|overrides|Offline.)' },
  ]);
  shortcuts.setLocale(null);
  expect(shortcuts.getState().problems).toStrictEqual(english);
});

test('so do an unreadable localStorage and a storage that does not answer', () => {
  vi.useFakeTimers();
  vi.stubGlobal('localStorage', { getItem: () => '{"version":2}' });
  expect(messages(start({ locale }))).toEqual(['unread(version(2|1))']);
  vi.stubGlobal('localStorage', { getItem: () => '{' });
  expect(messages(start({ locale }))).toEqual([expect.stringMatching(/^unread\(not-json\(/)]);

  const waiting = start({ storage: { subscribe: () => () => {} } });
  waiting.setLocale(locale);
  expect(waiting.getState().ready).toBe(false);
  vi.advanceTimersByTime(3000);
  expect(messages(waiting)).toEqual(['unread(no-answer())']);
});
