import { expect, test } from 'vitest';
import { bindKeys, createShortcuts } from '../../../../renderer/src/index.ts';
import { declarationsOf } from '../../../../renderer/src/internal.ts';
import { getLayout, press } from '../../../../testing/src/index.ts';
import { suggestFreeKeys } from './free-key.ts';
import { reviewKeys } from './review.ts';

const commands = {
  go: { title: 'Go', keys: ['mod+g', 'f3'] },
  comment: { title: 'Toggle Comment', keys: ['mod+/', 'f6'] },
  tab: { title: 'New Tab', keys: 'mod+t' },
  saveAll: { title: 'Save All', keys: 'mod+k s' },
  close: { title: 'Close', keys: 'mod+d', layer: 'dialog' },
};

const setUp = (layout = 'us', platform = 'linux') =>
  createShortcuts({
    commands,
    platform,
    layout: getLayout(layout, platform),
    matchByTypedKey: true,
    target: null,
    storage: null,
  });

test('a conflict is found by press, and a reassign takes only that binding, in one edit', () => {
  const review = reviewKeys(setUp('de'), 'go', 'mod+shift+7', 'mod+g');
  expect(review.conflicts).toEqual([{ id: 'comment', title: 'Toggle Comment' }]);
  const removed = [{ to: { keys: 'mod+g', command: 'go' } }];
  const edit = { reset: [], set: [], bindings: [{ to: { keys: 'mod+shift+7', command: 'go' } }], removed };
  expect(review.keepBoth).toEqual(edit);
  expect(review.reassign).toEqual({ ...edit, removed: [{ to: { keys: 'mod+/', command: 'comment' } }, ...removed] });
  expect(reviewKeys(setUp('us'), 'go', 'mod+shift+7').conflicts).toEqual([]);
  expect(reviewKeys(setUp('us'), 'go', 'mod+d').conflicts).toEqual([]);
});

test('going back to the default keys is a reset, and keys that the command has are not doubled', async () => {
  const shortcuts = setUp();
  expect(reviewKeys(shortcuts, 'go', 'f3').keepBoth).toEqual({ reset: [], set: [] });
  await shortcuts.rebind('tab', 'f7');
  expect(reviewKeys(shortcuts, 'tab', 'mod+t', 'f7').keepBoth).toEqual({ reset: ['tab'], set: [] });
});

test.each([
  ['linux', 'us', 'mod+e', []],
  ['linux', 'us', 'alt+f4', [{ kind: 'system' }]],
  ['linux', 'us', 'mod+e alt+tab', [{ kind: 'system' }]],
  ['windows', 'us', 'meta+l', [{ kind: 'system' }]],
  ['mac', 'us(dvorak)', 'mod+[KeyX]', [{ kind: 'system' }]],
  ['mac', 'us', 'mod+l', []],
  ['linux', 'ru', 'mod+c', [{ kind: 'editing' }]],
  ['linux', 'us', 'mod+left', [{ kind: 'editing', use: 'move' }]],
  ['linux', 'us', 'mod+backspace', [{ kind: 'editing', use: 'delete' }]],
  ['linux', 'de', 'mod+[KeyY]', [{ kind: 'editing', use: 'undo' }]],
  ['linux', 'us', 'alt+backspace', []],
  ['linux', 'us', 'mod+e mod+z', []],
  ['windows', 'us', 'alt+backspace', [{ kind: 'editing', use: 'undo' }]],
  ['windows', 'us', 'mod+shift+end', [{ kind: 'editing', use: 'move' }]],
  ['windows', 'us', 'mod+insert', [{ kind: 'editing' }]],
  ['mac', 'us', 'mod+left', [{ kind: 'editing', use: 'move' }]],
  ['mac', 'us', 'ctrl+e', [{ kind: 'editing', use: 'move' }]],
  ['mac', 'us', 'mod+backspace', [{ kind: 'editing', use: 'delete' }]],
  ['mac', 'us', 'mod+shift+z', [{ kind: 'editing', use: 'undo' }]],
  ['mac', 'us', 'mod+y', []],
  ['mac', 'us', 'alt+left', [{ kind: 'types' }]],
  ['mac', 'us', 'mod+tab', [{ kind: 'system' }]],
  ['linux', 'us', 'j', [{ kind: 'types' }]],
  ['linux', 'us', 'escape', []],
  ['linux', 'us', 'mod+k', [{ kind: 'delay', title: 'Save All' }]],
  ['linux', 'us', 'mod+t x', [{ kind: 'delay', title: 'New Tab' }]],
  ['linux', 'us', 'mod+r', [{ kind: 'menu', title: 'Reload' }]],
  ['linux', 'us', 'f8', [{ kind: 'local' }]],
  ['linux', 'us', 'f9', [{ kind: 'app', reason: 'Dictation' }]],
  ['linux', 'us', 'mod+ü', [{ kind: 'unreachable', reason: 'No key types Ü on this layout.' }]],
])('on %s %s, %s warns of %j', (platform, layout, keys, warnings) => {
  const shortcuts = setUp(layout, platform);
  declarationsOf(shortcuts).addCommands({ 'menu:reload': { title: 'Reload', keys: 'mod+r' } }, 'menu');
  bindKeys(shortcuts, 'f8', () => {});
  const review = reviewKeys(shortcuts, 'go', keys, undefined, { f9: 'Dictation' });
  expect([review.warnings, review.conflicts]).toEqual([warnings, []]);
});

test('what a key takes from text fields depends on whether the command runs in them', () => {
  const shortcuts = setUp();
  shortcuts.register({ never: { title: 'Never', inFields: false }, always: { title: 'Always', inFields: true } });
  expect(reviewKeys(shortcuts, 'never', 'mod+z').warnings).toEqual([]);
  expect(reviewKeys(shortcuts, 'always', 'left').warnings).toEqual([{ kind: 'editing', use: 'type' }]);
});

test('a reason is also given with its keys in words', () => {
  const review = reviewKeys(setUp('ru'), 'go', 'mod+¨');
  expect(review.explanation.reason).toBe('No key types ¨ on this layout.');
  expect(review.spokenReason).toBe('No key types Diaeresis on this layout.');
});

test.each(['us', 'de', 'ru', 'th', 'us(dvorak)'])(
  'on %s the key offered for a dead binding is free, and works',
  async (layout) => {
    const shortcuts = setUp(layout);
    await shortcuts.rebind('comment', 'mod+ŋ');
    const { keys } = suggestFreeKeys(shortcuts, 'comment', 'mod+ŋ');
    expect(keys).toBe('mod+shift+t');
    await shortcuts.rebind('comment', keys);
    shortcuts.on('comment', () => {});
    expect([press(shortcuts, keys), shortcuts.conflicts()]).toEqual([true, []]);
  },
);
