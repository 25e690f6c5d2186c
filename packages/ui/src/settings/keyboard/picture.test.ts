import { expect, test } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { declarationsOf } from '../../../../renderer/src/internal.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { describeKeyboard } from './picture.ts';
import { neighbourOf } from './shapes.ts';

const commands = {
  undo: { title: 'Undo', keys: 'mod+z' },
  comment: { title: 'Comment', keys: 'mod+/' },
  saveAll: { title: 'Save All', keys: 'mod+k s' },
  suggest: { title: 'Suggest', keys: ['mod+space', 'mod+left'] },
  bold: { title: 'Bold', keys: 'mod+b', when: 'editing' },
  sidebar: { title: 'Sidebar', keys: 'mod+b', when: '!editing' },
};

function setUp(id, options = {}) {
  const layout = id && getLayout(id, options.platform);
  return createShortcuts({ commands, layout, platform: 'linux', target: null, storage: null, ...options });
}

const keyAt = (shortcuts, code, options) =>
  describeKeyboard(shortcuts, options)
    .rows.flat()
    .find((key) => key.code === code);

test.each(
  Object.entries({
    us: 'ansi',
    'us(dvorak)': 'ansi',
    ru: 'ansi',
    de: 'iso',
    fr: 'iso',
    gb: 'iso',
    br: 'iso',
    jp: 'jis',
  }),
)('layout %s is drawn as %s', (id, shape) => {
  expect(describeKeyboard(setUp(id)).shape).toBe(shape);
});

test('a Mac says itself whether its keyboard is ISO', () => {
  const dump = { ...getLayout('us').dump, platform: 'mac' };
  expect(describeKeyboard(setUp({ ...dump, iso: true }, { platform: 'mac' })).shape).toBe('iso');
  expect(describeKeyboard(setUp(dump, { platform: 'mac' })).shape).toBe('ansi');
});

test('every row of every shape is equally wide, and no key is there twice', () => {
  for (const shortcuts of [setUp('br'), setUp('de', { platform: 'windows' }), setUp(null, { platform: 'mac' })]) {
    for (const shape of ['ansi', 'iso', 'jis']) {
      const { rows } = describeKeyboard(shortcuts, { shape });
      expect(rows.map((row) => row.at(-1).x + row.at(-1).width)).toEqual(Array(6).fill(64));
      expect(new Set(rows.flat().map(({ code }) => code)).size).toBe(rows.flat().length);
    }
  }
});

test('legends show what Shift types, and the Latin letter on Russian', () => {
  expect(keyAt(setUp('de'), 'Digit7').legends).toEqual({ main: '7', shifted: '/', latin: '' });
  expect(keyAt(setUp('de'), 'Minus').legends).toEqual({ main: 'ß', shifted: '?', latin: '' });
  expect(keyAt(setUp('de'), 'KeyY').legends).toEqual({ main: 'Z', shifted: '', latin: '' });
  expect(keyAt(setUp('ru'), 'KeyZ').legends).toEqual({ main: 'Я', shifted: '', latin: 'Z' });
});

test('taken keys follow the preference and the modifiers', async () => {
  const shortcuts = setUp('de');
  expect(keyAt(shortcuts, 'KeyZ')).toMatchObject({ status: 'command', spoken: 'Control Y', uses: [{ id: 'undo' }] });
  await shortcuts.setMatchByTypedKey(true);
  expect(keyAt(shortcuts, 'KeyZ').status).toBe('free');
  expect(keyAt(shortcuts, 'KeyY').uses).toMatchObject([{ id: 'undo' }]);
  expect(keyAt(shortcuts, 'Digit7').status).toBe('free');
  expect(keyAt(shortcuts, 'Digit7', { modifiers: ['shift', 'ctrl'] }).uses).toMatchObject([{ id: 'comment' }]);
  for (const code of ['Space', 'ArrowLeft']) expect(keyAt(shortcuts, code).uses).toMatchObject([{ id: 'suggest' }]);
});

test('a Mac starts with Command, and has it beside the space bar', () => {
  const shortcuts = setUp(null, { platform: 'mac' });
  expect(keyAt(shortcuts, 'KeyZ')).toMatchObject({ status: 'command', caps: ['⌘', 'Z'] });
  expect(neighbourOf(describeKeyboard(shortcuts).rows, 'Space', 'ArrowLeft')).toBe('MetaLeft');
});

test('sequences, menu keys and conflicts are told apart', async () => {
  const shortcuts = setUp('us');
  declarationsOf(shortcuts).addCommands({ 'menu:reload': { title: 'Reload', keys: 'mod+r' } }, 'menu');
  expect(keyAt(shortcuts, 'KeyK')).toMatchObject({ status: 'sequence', uses: [{ label: 'Ctrl+K S' }] });
  expect(keyAt(shortcuts, 'KeyR').status).toBe('menu');
  expect(keyAt(shortcuts, 'KeyB')).toMatchObject({ status: 'command', useCount: 2 });
  await shortcuts.rebind('comment', 'mod+z');
  expect(keyAt(shortcuts, 'KeyZ')).toMatchObject({ status: 'conflict', uses: [{ id: 'comment' }, { id: 'undo' }] });
});

test.each(['ansi', 'iso', 'jis'])('the arrows reach every key of %s, and stop at the edge', (shape) => {
  const { rows } = describeKeyboard(setUp('us'), { shape });
  const reached = new Set(['KeyA']);
  for (const code of reached) {
    for (const way of ['Up', 'Down', 'Left', 'Right']) reached.add(neighbourOf(rows, code, `Arrow${way}`));
  }
  expect(reached).toEqual(new Set(rows.flat().flatMap(({ code }) => code || [])));
  expect(neighbourOf(rows, 'KeyA', 'ArrowUp')).toBe('KeyQ');
  expect(neighbourOf(rows, 'Escape', 'ArrowUp')).toBe('Escape');
  expect(neighbourOf(rows, 'KeyA', 'Enter')).toBeUndefined();
});

test.each([
  ['linux', 'ctrl', 'KeyC', 'editing'],
  ['linux', 'alt', 'Tab', 'system'],
  ['linux', 'meta', 'KeyL', 'system'],
  ['linux', 'alt', 'Backspace', undefined],
  ['windows', 'alt', 'Backspace', 'editing'],
  ['windows', 'alt', 'F4', 'system'],
  ['windows', 'ctrl', 'KeyJ', undefined],
  ['windows', 'ctrl', 'KeyZ', undefined],
  ['windows', 'ctrl', 'KeyQ', 'app'],
  ['mac', 'meta', 'KeyQ', 'system'],
  ['mac', 'meta', 'KeyV', 'editing'],
  ['mac', 'ctrl', 'KeyE', 'editing'],
  ['mac', 'alt', 'F4', undefined],
])('on %s, %s with %s is kept by %s', (platform, modifier, code, kind) => {
  const options = { modifiers: [modifier], reservedKeys: { 'ctrl+q': 'Quits.' } };
  expect(keyAt(setUp('us', { platform }), code, options).keptBy?.kind).toBe(kind);
});
