import { describe, expect, test } from 'vitest';
import { getLayout } from '../../../testing/src/index.ts';
import { createShortcuts, describeKeys } from '../index.ts';

function setUp(commands, layout, matchByTypedKey, platform = 'linux') {
  const define = (id, value) => ({ title: id, ...(value.when ? value : { keys: value }) });
  return createShortcuts({
    commands: Object.fromEntries(Object.entries(commands).map(([id, value]) => [id, define(id, value)])),
    layout: layout && getLayout(layout, platform),
    platform,
    matchByTypedKey,
    onClash: 'allow',
    target: null,
    storage: null,
  });
}

describe('a label shows what to press on this layout', () => {
  test.each([
    ['de', true, 'mod+/', 'Ctrl+Shift+7'],
    ['de', true, 'mod+z', 'Ctrl+Z'],
    ['de', false, 'mod+z', 'Ctrl+Y'],
    ['de', false, 'mod+/', 'Ctrl+-'],
    ['de', true, 'mod+[', 'Ctrl+Ü'],
    ['de', true, 'mod+]', 'Ctrl+AltGr+9'],
    ['de', true, 'mod+=', 'Ctrl+Shift+0'],
    ['de', false, 'mod+-', 'Ctrl+ß'],
    ['de', false, 'mod+ö', 'Ctrl+Ö'],
    ['de', true, 'mod+[KeyY]', 'Ctrl+Z'],
    ['us(dvorak)', false, 'mod+t', 'Ctrl+Y'],
    ['us(dvorak)', true, 'mod+t', 'Ctrl+T'],
    ['fr', true, 'mod+1', 'Ctrl+1'],
    ['fr', false, 'mod+1', 'Ctrl+1'],
    ['fr', false, 'mod+q', 'Ctrl+A'],
    ['ru', true, 'mod+z', 'Ctrl+Z'],
    ['ru', false, 'mod+z', 'Ctrl+Z'],
    ['ru', true, 'mod+,', 'Ctrl+,'],
    ['ru', false, 'mod+/', 'Ctrl+/'],
    ['il', true, 'mod+w', 'Ctrl+W'],
    ['gr', true, 'mod+q', 'Ctrl+Q'],
    ['tr', false, 'mod+i', 'Ctrl+ı'],
    ['us', true, 'mod+<', 'Ctrl+Shift+,'],
    ['us', true, 'mod+plus', 'Ctrl+Shift+='],
    ['us', true, 'mod+k mod+pagedown', 'Ctrl+K Ctrl+Page Down'],
    ['us', true, 'meta+alt+left', 'Super+Alt+←'],
    ['us', true, 'shift+f5', 'Shift+F5'],
    ['us', true, 'mod+numpad1', 'Ctrl+Numpad 1'],
    ['us', true, 'mod+[Enter]', 'Ctrl+Enter'],
    ['us', true, 'alt', 'Alt'],
    [null, true, 'mod+plus', 'Ctrl++'],
    [null, true, 'mod+ü', 'Ctrl+Ü'],
    [null, false, 'mod+plus', 'Ctrl+Shift+='],
  ])('%s, by typed key %s: %s is %s', (layout, typed, keys, label) => {
    expect(setUp({ go: keys }, layout, typed).label('go')).toBe(label);
  });
});

test.each([
  ['mac', 'mod+shift+p', { label: '⇧⌘P', caps: [['⇧', '⌘', 'P']], spoken: 'Shift Command P', aria: 'Shift+Meta+P' }],
  ['mac', 'alt+enter', { label: '⌥↩', caps: [['⌥', '↩']], spoken: 'Option Enter', aria: 'Alt+Enter' }],
  [
    'windows',
    'meta+left',
    { label: 'Win+←', caps: [['Win', '←']], spoken: 'Windows Left Arrow', aria: 'Meta+ArrowLeft' },
  ],
  [
    'linux',
    ['mod+k /', 'mod+space', 'f1'],
    { label: 'Ctrl+K /', caps: [['Ctrl', 'K'], ['/']], spoken: 'Control K, then Slash', aria: 'Control+Space F1' },
  ],
])('on %s, %s has every form', (platform, keys, description) => {
  expect(describeKeys(setUp({ go: keys }, null, false, platform), 'go')).toEqual(description);
});

describe('conflicts are about presses', () => {
  const commands = { comment: 'ctrl+/', list: 'ctrl+shift+7' };

  test('ctrl+/ and ctrl+shift+7 collide on German', () => {
    const shortcuts = setUp(commands, 'de', true);
    const reason = 'Ctrl+Shift+7 runs "list" instead.';
    expect(shortcuts.conflicts()).toEqual([
      { id: 'comment', keys: 'ctrl+/', winner: { id: 'list', keys: 'ctrl+shift+7' }, label: 'Ctrl+Shift+7', reason },
    ]);
    expect(shortcuts.explain('comment')).toMatchObject([{ status: 'shadowed', reason }]);
    expect(shortcuts.label('comment')).toBe('');
  });

  test('they do not on US, nor on German by position', () => {
    expect(setUp(commands, 'us', true).conflicts()).toEqual([]);
    expect(setUp(commands, 'de', false).conflicts()).toEqual([]);
  });

  test('a binding that loses one press is shown with another that works', () => {
    const shortcuts = setUp({ zoomOut: 'ctrl+-', tab6: 'ctrl+6' }, 'fr', true);
    expect([shortcuts.label('zoomOut'), shortcuts.label('tab6'), shortcuts.conflicts()]).toEqual([
      'Ctrl+-',
      'Ctrl+Shift+6',
      [],
    ]);
  });

  test('a binding that loses only in some context still works, and says when', () => {
    const shortcuts = setUp({ run: { keys: 'f5', when: 'debugging' }, reload: 'f5' }, 'us', true);
    expect(shortcuts.explain('reload')).toMatchObject([
      { status: 'ok', reason: 'F5 runs "run" instead when “debugging” applies.' },
    ]);
    expect(shortcuts.conflicts()).toHaveLength(1);
  });

  test('two conditions that cover every context between them shadow a third binding', () => {
    const shortcuts = setUp({ a: { keys: 'f5', when: 'x' }, b: { keys: 'f5', when: '!x' }, c: 'f5' }, 'us', true);
    expect(['a', 'b', 'c'].map((id) => shortcuts.explain(id)[0].status)).toEqual(['ok', 'ok', 'shadowed']);
  });
});

test('an unreachable binding says why, and the label is that of the next one', () => {
  const shortcuts = setUp({ go: ['mod+ü', 'mod+g'] }, 'us', true);
  expect(shortcuts.explain('go')[0]).toMatchObject({
    status: 'unreachable',
    presses: [],
    reason: 'No key types Ü on this layout.',
  });
  expect(shortcuts.label('go')).toBe('Ctrl+G');
});
