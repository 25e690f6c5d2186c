import { describe, expect, test } from 'vitest';
import { MODIFIER_SIDES, NAMED_KEYS, POINTER_KEYS, POSITIONS } from '../../../core/src/syntax/key-names.ts';
import { ar, de, es, fr, ja, ko, ptBR, ru, zhCN } from '../../../locales/src/index.ts';
import { createShortcuts } from '../../../renderer/src/index.ts';
import { getLayout } from '../../../testing/src/index.ts';
import { createCheatsheetModel, createSettingsModel } from '../index.ts';

/** A command for each binding. Ids and titles have no words, so only its keys can find it. */
function setUp(bindings, platform = 'linux', locale = undefined) {
  const idOf = (keys) => `§${'·'.repeat(bindings.indexOf(keys))}`;
  const commands = Object.fromEntries(bindings.map((keys) => [idOf(keys), { title: '§', keys }]));
  const layout = getLayout('us', platform);
  const shortcuts = createShortcuts({
    commands,
    platform,
    layout,
    locale,
    target: null,
    storage: null,
    onClash: 'allow',
  });
  for (const id of Object.keys(commands)) shortcuts.on(id, () => {});
  const [settings, sheet] = [createSettingsModel(shortcuts), createCheatsheetModel(shortcuts)];
  const keysOf = (id) => commands[id].keys;
  return {
    labelOf: (keys) => shortcuts.explain(idOf(keys))[0].label,
    onSheet: new Set(sheet.all().map(({ id }) => keysOf(id))),
    inSettings(query) {
      settings.setQuery(query);
      return settings.getState().groups.flatMap(({ ids }) => ids.map(keysOf));
    },
    inSheet(query) {
      sheet.setQuery(query);
      while (sheet.getState().hasMore) sheet.showMore();
      return sheet.getState().rows.map(({ id }) => keysOf(id));
    },
  };
}

const modifiers = ['ctrl', 'shift', 'alt', 'meta'];
const sides = [...MODIFIER_SIDES.keys()];
const named = [...NAMED_KEYS.keys(), ...POINTER_KEYS.keys()];
/** Each list is short enough to be searched at once, and no binding in it shadows another. */
const LISTS = [
  named,
  named.map((key) => `ctrl+shift+${key}`),
  [...POSITIONS.values()].map((key) => `alt+${key}`),
  [...modifiers, ...sides],
  [...modifiers, ...sides].map((key) => `${key} ${key}`),
  [...MODIFIER_SIDES].flatMap(([side, own]) => modifiers.filter((it) => it !== own).map((it) => `${it}+${side}`)),
  ['ctrl+right ctrl+capslock', 'meta+left meta+pageup', 'ctrl+printscreen numpadadd', 'ctrl+numpadadd numlock'],
].flatMap((list) => [list.slice(0, 200), list.slice(200)].filter((part) => part.length));

describe.each(['windows', 'mac', 'linux'])('on %s', (platform) => {
  test.each(Object.entries({ en: undefined, ar, de, es, fr, ja, ko, ptBR, ru, zhCN }))(
    'every key is found by its label in %s, and by its English one',
    (_, locale) => {
      const missed = [];
      for (const list of LISTS) {
        const [local, english] = [setUp(list, platform, locale), setUp(list, platform)];
        expect(local.onSheet.size).toBeGreaterThan(0);
        for (const keys of list) {
          for (const label of new Set([local.labelOf(keys), english.labelOf(keys)])) {
            if (!local.inSettings(label).includes(keys)) missed.push(`${keys} by ${label} in Settings`);
            // The sheet lists only keys that work.
            if (local.onSheet.has(keys) && !local.inSheet(label).includes(keys)) missed.push(`${keys} by ${label}`);
          }
        }
      }
      expect(missed).toEqual([]);
    },
    30_000,
  );
});

test.each([
  ['Right Ctrl', undefined, ['[ControlRight]']],
  ['right control', undefined, ['[ControlRight]']],
  ['Strg rechts', de, ['[ControlRight]']],
  ['右Ctrl', ja, ['[ControlRight]']],
  ['right c', undefined, ['[ControlRight]']],
  ['ctrl', undefined, ['[ControlRight]', '[ControlLeft]', 'ctrl+right', 'ctrl+printscreen', 'ctrl+[']],
  ['ctrl+→', undefined, ['ctrl+right']],
  ['ctrl+right', undefined, ['ctrl+right']],
  ['ctrl+left', undefined, []],
  ['print scr', undefined, ['ctrl+printscreen']],
  ['Strg+Print Screen', de, ['ctrl+printscreen']],
  ['caps lock', undefined, ['capslock']],
])('%s finds no other keys in Settings', (query, locale, found) => {
  const all = ['[ControlRight]', '[ControlLeft]', '[AltRight]', 'ctrl+right', 'ctrl+printscreen', 'ctrl+[', 'capslock'];
  expect(setUp(all, 'linux', locale).inSettings(query)).toEqual(found);
});

test.each([
  ...['ctrl-b', 'Ctrl B', 'ctrl+b', 'CONTROL-B', 'ctrl - b', 'ｃｔｒｌ－ｂ'].map((query) => [query, 'ctrl+b']),
  ...['Strg-B', 'strg b', 'steuerung-b', 'ctrl-b'].map((query) => [query, 'ctrl+b', 'linux', de]),
  ['umschalt-ctrl-x', 'ctrl+shift+x', 'linux', de],
  ['strg-bild auf', 'ctrl+pageup', 'linux', de],
  ['ctrl--', 'ctrl+-'],
  ['ctrl-k ctrl-o', 'ctrl+k ctrl+o'],
  ...['cmd-j', 'cmd j', '⌘-J'].map((query) => [query, 'meta+j', 'mac']),
  ['⌘-', 'meta+-', 'mac'],
])('%s finds just %s, in Settings and in the cheat sheet', (query, keys, platform, locale) => {
  const others = ['ctrl+b', 'alt+b', 'ctrl+shift+x', 'ctrl+pageup', 'ctrl+-', 'ctrl+k ctrl+o'];
  const { inSettings, inSheet } = setUp([...others, 'meta+j', 'meta+-', 'meta+plus'], platform, locale);
  expect([inSettings(query), inSheet(query)]).toEqual([[keys], [keys]]);
});
