import { expect, test } from 'vitest';
import { createShortcuts } from '../../../renderer/src/index.ts';
import { createCheatsheetModel, createPaletteModel, createSettingsModel } from '../index.ts';
import { fuzzySearch, LONG } from '../palette/fuzzy.ts';

/** Whether each search finds a title, and what the palette marks in it. */
function search(title, query) {
  const commands = { 0: { title, keys: 'f2' } };
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null });
  shortcuts.on('0', () => {});
  const [settings, sheet] = [createSettingsModel(shortcuts), createCheatsheetModel(shortcuts)];
  const palette = createPaletteModel(shortcuts, { history: null });
  palette.show();
  for (const model of [settings, sheet, palette]) model.setQuery(query);
  const row = palette.getState().rows.find(({ item }) => item.id === '0');
  const pieces = row ? palette.highlight(row) : [];
  const amongMany = (item) =>
    fuzzySearch(query, [...Array.from({ length: LONG }, (_, id) => ({ id: `${id}`, title: '§' })), item]).length === 1;
  return {
    settings: settings.getState().groups.some(({ ids }) => ids.includes('0')),
    sheet: sheet.getState().rows.some(({ id }) => id === '0'),
    longList: amongMany({ id: 'it', title }),
    keyword: amongMany({ id: 'it', title: '§', keywords: [title] }),
    marked: pieces.map(({ text, matched }) => (matched ? `[${text}]` : text)).join(''),
  };
}

test.each([
  ['اعادة', '[إعادة] الضبط'],
  ['إعادة', '[اعادة] الضبط'],
  ['الامر', 'يُنَفِّذ [الأمر]'],
  ['ينفذ', '[ينفّذ] الأمر'],
  ['حفظ', '[حفـــظ] الكل'],
  ["d'édition", 'Mode [d’édition]'],
  ['d’edition', "Mode [d'édition]"],
  ['"neu"', 'Ordner [„Neu“]'],
  ['e-mail', '[E‑Mail] senden'],
  ['lacz', 'Po[łącz]'],
  ['ac', 'İçe [aç]'],
  ['noir', 'Cafe\u0301 [noir]'],
  ['as...', 'Save [As…]'],
  ['now', '💾 Oﬃce… [now]'],
  ['ЕЩЕ', '[Ещё] раз'],
  ['ＰＤＦ', 'Save [PDF]'],
  ['ﾌｧｲﾙ', '[ファイル]を保存'],
  ['ﾀﾞｳﾝ', '[ダウン]ロード'],
  ['ロード', 'ﾀﾞｳﾝ[ﾛｰﾄﾞ]'],
  ['열기', '설정 [열기]'],
  ['서', '[설]정 열기'],
  ['\u2068save\u2069', '[Save] all'],
  ['´', 'Akut [´]'],
  ['schliessen', 'Tab [schließen]'],
  ['ss', 'Grö[ß]e'],
  ['größe', '[GRÖSSE]'],
  ['strasse', '[STRAẞE]'],
  ['oeuvre', '[Œuvre] suivante'],
  ['vaelg', '[Vælg] alt'],
  ['ΕΞΟΔΟΣ', '[Έξοδος]'],
  ['ΑΠΟΣ', '[Αποσ]τολή'],
])('every search finds by %s, and the palette marks %s', (query, marked) => {
  const title = marked.replace(/[[\]]/g, '');
  expect(search(title, query)).toEqual({ settings: true, sheet: true, longList: true, keyword: true, marked });
});

test.each([
  ['´', 'Save all'],
  ['ダウン', 'タウン'],
])('no search finds by %s the title %s', (query, title) => {
  expect(search(title, query)).toEqual({ settings: false, sheet: false, longList: false, keyword: false, marked: '' });
});

test('a capital still starts a word in the palette', () => {
  expect(search('Écrire runningName', 'rn').marked).toBe('Écrire [r]unning[N]ame');
});

test('a query that folds to nothing keeps every item', () => {
  expect(fuzzySearch('\u0640', [{ id: 'a', title: 'حفظ' }])).toHaveLength(1);
});
