// @vitest-environment happy-dom
import { afterEach, describe, expect, test } from 'vitest';
import { createRecorder, createShortcuts, watchSequence } from '../../renderer/src/index.ts';
import { getLayout } from '../../testing/src/index.ts';
import { layoutNameIn } from './base/layout-name.ts';
import { createCheatsheetModel, createPaletteModel, createSettingsModel } from './index.ts';

const commands = {
  wipe: { title: 'Wipe', keys: 'mod+shift+delete' },
  cut: { title: 'Trim', keys: 'mod+delete' },
  top: { title: 'Top', keys: 'pageup' },
  bottom: { title: 'Bottom', keys: 'alt+pagedown' },
  edit: { title: 'Edit', keys: 'mod+e', when: 'dirty' },
  zoom: { title: 'Zoom', keys: 'mod+numpadadd' },
  prefs: { title: 'Prefs', keys: 'mod+,' },
  chain: { title: 'Chain', keys: 'mod+k space' },
};
const german = {
  tag: 'de',
  keyCaps: {
    ctrl: 'Strg',
    shift: 'Umschalt',
    delete: 'Entf',
    enter: 'Eingabe',
    pageup: 'Bild auf',
    pagedown: 'Bild ab',
    numpadadd: 'Num +',
    space: 'Leertaste',
  },
  spokenKeys: { delete: 'Entfernen' },
  spokenSigns: { ',': 'Komma' },
  settings: { resetAll: 'Alles zurücksetzen', undoLast: 'Rückgängig', whenTitled: (when) => `falls ${when} gilt` },
  recorder: { recordingSave: 'Speichern' },
  transfer: { transferEmpty: 'Die Datei ist leer.' },
  diagnosis: { diagnosisPressed: 'Gedrückt' },
  traceSummaries: { won: ({ title }) => `${title} gewinnt.` },
  palette: { commands: 'Befehle', commandTitle: 'Alle Befehle', placeholder: 'Befehl eingeben' },
  cheatsheet: { commandTitle: 'Kürzel zeigen', commandCategory: 'Hilfe' },
};
const russian = { tag: 'ru', keyCaps: { space: 'Пробел' } };
const japanese = { tag: 'ja', keyCaps: { space: 'スペース', delete: '削除' } };
const korean = { tag: 'ko', keyCaps: { space: '스페이스' } };
const arabic = {
  tag: 'ar-EG',
  dir: 'rtl',
  keyCaps: { space: 'مسافة', pageup: 'صفحة لأعلى' },
  syntax: { located: ({ text, fix }) => `${text}: ${fix}`, 'expect-name': () => 'اسم.' },
  settings: { addShortcut: (title) => `أضف ${title}`, filterName: (filter) => ({ all: 'الكل' })[filter] },
};

function setUp(locale) {
  const layout = getLayout('us');
  const shortcuts = createShortcuts({ commands, platform: 'linux', layout, target: null, storage: null, locale });
  for (const id of Object.keys(commands)) shortcuts.on(id, () => {});
  shortcuts.setContext('dirty', true);
  const add = (name, properties) =>
    Object.assign(document.body.appendChild(document.createElement(`keywright-${name}`)), { shortcuts, ...properties });
  return { shortcuts, add };
}
const drawn = () => new Promise((resolve) => setTimeout(resolve));

afterEach(() => document.body.replaceChildren());

describe('search finds a key by its local or its English name', () => {
  const withCtrl = ['wipe', 'cut', 'edit', 'zoom', 'prefs', 'chain'];
  test.each([
    [german, 'Strg', withCtrl],
    [german, 'ctrl', withCtrl],
    [german, 'strg+umschalt+entf', ['wipe']],
    [german, 'ctrl+shift+delete', ['wipe']],
    [german, 'umschalt + ctrl + entfernen', ['wipe']],
    [german, 'strg+umsch', ['wipe']],
    [german, 'Umsch', ['wipe']],
    [german, 'Bild auf', ['top']],
    [german, 'page up', ['top']],
    [german, 'bild', ['top', 'bottom']],
    [german, 'alt+bild a', ['bottom']],
    [german, 'strg+num +', ['zoom']],
    [german, 'strg+komma', ['prefs']],
    [german, 'strg+k leer', ['chain']],
    [german, 'strg+xyz', []],
    [russian, 'ctrl+k ПРОБ', ['chain']],
    [japanese, 'ｃｔｒｌ＋削除', ['cut']],
    [japanese, '削', ['wipe', 'cut']],
    [korean, 'ctrl+k 스', ['chain']],
    [arabic, 'صفحة لاعلى', ['top']],
  ])('%#: $1', (locale, query, ids) => {
    const { shortcuts } = setUp(locale);
    const [settings, sheet] = [createSettingsModel(shortcuts), createCheatsheetModel(shortcuts)];
    settings.setQuery(query);
    sheet.setQuery(query);
    expect(settings.getState().groups.flatMap((group) => group.ids)).toEqual(ids);
    expect(sheet.getState().rows.map(({ id }) => id)).toEqual(ids);
  });

  test('a letter is that key, and a search follows a change of language', () => {
    const { shortcuts } = setUp();
    const model = createSettingsModel(shortcuts);
    model.setQuery('bild auf');
    expect(model.getState().found).toBe(0);
    shortcuts.setLocale(german);
    expect(model.getState().found).toBe(1);
    model.setQuery('strg+e');
    expect(model.getState().groups).toEqual([{ category: '', ids: ['edit'] }]);
  });
});

test('Settings follows the locale at once, with English for gaps and its own strings on top', async () => {
  const { shortcuts, add } = setUp();
  const settings = add('settings', { showKeyboard: true });
  const find = (selector) => settings.shadowRoot.querySelector(selector);
  await drawn();
  expect([settings.lang, find('.frame').lang]).toEqual(['', 'en']);
  find('.row-change').click();
  settings.strings = { undoLast: 'Zurück' };
  await drawn();
  shortcuts.setLocale(german);
  await drawn();
  const { textContent } = settings.shadowRoot;
  for (const words of ['Alles zurücksetzen', 'Zurück', 'Speichern', 'Cancel', 'Keyboard layout: Englisch'])
    expect(textContent).toContain(words);
  expect(textContent).not.toMatch(/Rückgängig|Ctrl/);
  expect([find('.row-when').textContent, find('.row-when code').textContent]).toEqual(['falls dirty gilt', 'dirty']);
  expect(find('[data-code=Delete]').textContent).toBe('Entf');
  settings.strings = { condition: 'wenn' };
  await drawn();
  expect(find('.row-when').textContent).toBe('wenn dirty');
});

test('a trace that is on screen is worded anew', async () => {
  const { shortcuts, add } = setUp();
  const { shadowRoot } = add('settings');
  await drawn();
  shadowRoot.querySelector('[data-item=diagnosis]').click();
  await drawn();
  shadowRoot.querySelector('.diagnosis button').click();
  shortcuts.handle(new KeyboardEvent('keydown', { key: 'e', code: 'KeyE', ctrlKey: true, cancelable: true }));
  shortcuts.setLocale(german);
  await drawn();
  expect(shadowRoot.querySelector('[part=trace]').textContent).toContain('Gedrückt');
  expect(shadowRoot.querySelector('[part=trace-cause]').textContent).toBe('Edit gewinnt.');
});

test('a right-to-left locale sets lang and dir, isolates values, and gives the attributes back', async () => {
  const { shortcuts, add } = setUp(arabic);
  const settings = add('settings', { lang: 'fr' });
  await drawn();
  const find = (selector) => settings.shadowRoot.querySelector(selector);
  expect([settings.lang, settings.dir]).toEqual(['ar-EG', 'rtl']);
  expect(find('.row-add').title).toBe('أضف \u2068Wipe\u2069');
  expect(find('[part=filters] button').textContent.trim()).toBe('الكل ٨');
  expect(createSettingsModel(shortcuts).reviewCondition('edit', '!').error).toBe('\u2068!\u2069: اسم.');
  shortcuts.setLocale(null);
  await drawn();
  expect([settings.lang, settings.hasAttribute('dir')]).toEqual(['fr', false]);
});

test('an open palette follows, with the titles of the commands that elements register', async () => {
  const { shortcuts, add } = setUp();
  const palette = createPaletteModel(shortcuts, { history: null });
  add('cheatsheet');
  await drawn();
  palette.show('>kürzel');
  expect(palette.getState()).toMatchObject({ mode: 'Commands', rows: [] });
  shortcuts.setLocale(german);
  expect([palette.getState().mode, palette.keysFor('rebind').label]).toEqual(['Befehle', 'Strg+Eingabe']);
  await drawn();
  expect(palette.getState().rows).toMatchObject([{ item: { title: 'Kürzel zeigen', group: 'Hilfe' } }]);
  expect(createSettingsModel(shortcuts).row('keywright.palette').title).toBe('Alle Befehle');
});

test('the headless import and recorder follow the locale', () => {
  const { shortcuts } = setUp();
  const recorder = createRecorder(shortcuts);
  void recorder.start();
  recorder.add('ctrl+delete');
  shortcuts.setLocale(german);
  expect(recorder.getState().caps).toEqual([['Strg', 'Entf']]);
  expect(() => createSettingsModel(shortcuts).previewImport('')).toThrow('Die Datei ist leer.');
});

test('the endings of a sequence are sorted as the language sorts', () => {
  const endingsIn = (tag) => {
    const bound = Object.fromEntries(['z', 'ä', 'f10', 'f2'].map((key) => [key, { title: key, keys: `mod+k ${key}` }]));
    const layout = getLayout('de');
    const shortcuts = createShortcuts({
      commands: bound,
      platform: 'linux',
      layout,
      matchByTypedKey: true,
      target: null,
      storage: null,
      locale: { tag },
    });
    for (const id of Object.keys(bound)) shortcuts.on(id, () => {});
    shortcuts.handle({ key: 'k', code: 'KeyK', ctrlKey: true });
    return watchSequence(shortcuts)
      .getState()
      .endings.map(({ id }) => id);
  };
  expect([endingsIn('de'), endingsIn('sv')]).toEqual([
    ['ä', 'f2', 'f10', 'z'],
    ['f2', 'f10', 'z', 'ä'],
  ]);
});

test.each([
  ['German', 'Deutsch'],
  ['French (Switzerland)', 'Französisch (Schweiz)'],
  ['English (Dvorak)', 'Englisch (Dvorak)'],
  ['us(dvorak)', 'us(dvorak)'],
  ['', ''],
])('the layout "%s" is "%s" in German', (name, local) => {
  expect([layoutNameIn(german, name), layoutNameIn(undefined, name)]).toEqual([local, name]);
});
