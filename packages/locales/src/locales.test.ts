import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { handledRegistry } from '../../renderer/src/fixtures/registry.mjs';
import { describeKeys, traceKey } from '../../renderer/src/index.ts';
import { getLayout } from '../../testing/src/index.ts';
import { createSettingsModel } from '../../ui/src/settings/page/model.ts';
import { ar, de, es, fr, ja, ko, ptBR, ru, zhCN } from './index.ts';

const commands = { wipe: 'mod+shift+delete', dead: 'mod+ñ', play: 'space' };
const start = (options) =>
  handledRegistry(commands, { layout: getLayout('us'), matchByTypedKey: true, ...options }).shortcuts;

test.each([
  ['linux', 'Strg+Umschalt+Entf'],
  ['windows', 'Strg+Umschalt+Entf'],
  ['mac', '⇧⌘⌦'],
])('on %s, German mod+shift+delete is %s', (platform, label) => {
  expect(start({ platform, locale: de }).label('wipe')).toBe(label);
});

test('setLocale applies at once, and search finds a key by either name', () => {
  const shortcuts = start();
  const model = createSettingsModel(shortcuts);
  const found = (query) => {
    model.setQuery(query);
    return model.getState().groups.flatMap(({ ids }) => ids);
  };
  expect(found('пробел')).toEqual([]);
  shortcuts.setLocale(ru);
  expect([found('пробел'), found('space')]).toEqual([['play'], ['play']]);
  shortcuts.setLocale(de);
  expect(['Strg', 'strg+umschalt+entf', 'ctrl+shift+delete'].map(found)).toEqual([
    ['wipe', 'dead'],
    ['wipe'],
    ['wipe'],
  ]);
  shortcuts.setLocale(null);
  expect(shortcuts.label('wipe')).toBe('Ctrl+Shift+Delete');
});

test("an app's own locale falls back on English, and a bad one names its fault", () => {
  const shortcuts = start({ locale: { tag: 'nl', keyCaps: { delete: 'Wis' } } });
  expect([shortcuts.label('wipe'), shortcuts.explain('dead')[0].reason]).toEqual([
    'Ctrl+Shift+Wis',
    'No key types Ñ on this layout.',
  ]);
  expect(() => shortcuts.setLocale('de')).toThrow('keywright/locales');
  expect(() => shortcuts.setLocale({ tag: 'de_DE' })).toThrow('"de_DE"');
});

describe.each(Object.entries({ de, fr, es, ptBR, ru, ja, ko, zhCN, ar }))('%s', (_, locale) => {
  test('words reasons and speech, and leaves aria-keyshortcuts alone', () => {
    const [english, own] = [start(), start({ locale })];
    expect(own.explain('dead')[0].reason).toContain('Ñ');
    expect(own.explain('dead')[0].reason).not.toBe(english.explain('dead')[0].reason);
    expect(describeKeys(own, 'wipe').spoken).toContain(locale.spokenKeys.delete);
    expect(describeKeys(own, 'wipe').aria).toBe('Control+Shift+Delete');
  });

  const whyNot = (command, contextTitles, open) => {
    const { shortcuts } = handledRegistry({ go: { keys: 'f5', ...command } }, { locale, contextTitles });
    if (open) shortcuts.pushLayer(open, { modal: true });
    return traceKey(shortcuts, { type: 'keydown', key: 'F5', code: 'F5' }).summary;
  };

  test('words a condition that has no titles, with no code and no English', () => {
    const summary = whyNot({ when: 'sidebarOpen && !isWindows && !(x in y) && !(z > 2) && !busy' });
    expect(summary).toContain('sidebar open');
    expect(summary).not.toMatch(/sidebarOpen|isWindows|[&!>]|appl(y|ies)|\bis\b|the system/);
  });

  test("names a layer by the app's title, and never by its id", () => {
    const titles = { 'layer:x1': 'Ω' };
    const { inLayer } = locale.settings;
    const titled = [whyNot({ layer: 'x1' }, titles), whyNot({}, titles, 'x1'), inLayer('x1', 'Ω')];
    const untitled = [whyNot({ layer: 'x1' }), whyNot({}, {}, 'x1'), inLayer('x1')];
    for (const sentence of titled) expect(sentence).toContain('Ω');
    for (const sentence of [...titled, ...untitled]) expect(sentence).not.toMatch(/x1|undefined/);
  });

  test('gives no two keys one cap', () => {
    const caps = Object.values(locale.keyCaps);
    expect(caps.filter((cap, index) => caps.indexOf(cap) !== index)).toEqual([]);
  });
});

test("in Arabic, the cap of one side's modifier runs right to left, though it starts with a Latin word", () => {
  const capsIn = (locale) =>
    handledRegistry({ go: 'shift+[ControlRight]' }, { layout: getLayout('us'), locale }).shortcuts.explain('go')[0]
      .caps;
  expect(capsIn(ar)).toEqual([['\u2067Ctrl الأيمن\u2069', 'Shift']]);
  expect(capsIn({ tag: 'he', dir: 'rtl' })).toEqual([['Right Ctrl', 'Shift']]);
});

test('Russian and Arabic count in their own forms', () => {
  const forms = (locale, counts) =>
    new Set(counts.map((count) => locale.settings.found(count).replace(/\p{N}/gu, ''))).size;
  expect([forms(ru, [1, 2, 5, 21]), forms(ar, [1, 2, 3, 11]) >= 3, forms(ja, [1, 2, 5])]).toEqual([3, true, 1]);
});

test('an app that imports one locale ships no other', async () => {
  const { metafile } = await build({
    stdin: { contents: "export { de } from './index.ts';", resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const shipped = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(shipped.map((path) => path.split('/').at(-1)).sort()).toEqual(['de.ts', 'grammar.ts']);
});
