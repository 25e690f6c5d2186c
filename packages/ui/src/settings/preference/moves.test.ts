import { expect, test } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { describePreference } from './moves.ts';

const commands = {
  comment: { title: 'Comment', keys: 'mod+/' },
  redo: { title: 'Redo', keys: 'mod+y' },
  undo: { title: 'Undo', keys: 'mod+z' },
  tab: { title: 'New Tab', keys: ['mod+t', 'f5'] },
  walk: { title: 'Walk', keys: 'alt+z', match: 'position' },
};

function setUp(id, options = {}) {
  const layout = id && getLayout(id, options.platform);
  return createShortcuts({ commands, layout, platform: 'linux', target: null, storage: null, ...options });
}

test('on German, Undo is the example, and moves back when the switch is on', async () => {
  const shortcuts = setUp('de');
  expect(describePreference(shortcuts)).toEqual({ moved: 3, lost: 0, example: { title: 'Undo', from: 'Y', to: 'Z' } });
  await shortcuts.setMatchByTypedKey(true);
  expect(describePreference(shortcuts)).toEqual({ moved: 3, lost: 0, example: { title: 'Undo', from: 'Z', to: 'Y' } });
});

test('a symbol is the example when no letter moves', () => {
  const shortcuts = setUp('de', { commands: { comment: commands.comment } });
  expect(describePreference(shortcuts).example).toEqual({ title: 'Comment', from: '-', to: '/' });
});

test.each(['us', null])('nothing moves on layout %s', (id) => {
  expect(describePreference(setUp(id))).toEqual({ moved: 0, lost: 0, example: null });
});

test.each([
  [false, { moved: 0, lost: 1 }],
  [true, { moved: 1, lost: 0 }],
])('a default that the switch kills is lost only if it is not relocated (%s)', (relocate, counts) => {
  const shortcuts = setUp('de', {
    platform: 'windows',
    relocate,
    commands: { next: { title: 'Next', keys: 'mod+]' } },
  });
  expect(describePreference(shortcuts)).toMatchObject(counts);
});

test('the answer is kept until the commands change', () => {
  const shortcuts = setUp('de');
  expect(describePreference(shortcuts)).toBe(describePreference(shortcuts));
  shortcuts.register({ zen: { title: 'Zen', keys: 'mod+k z' } });
  expect(describePreference(shortcuts).moved).toBe(4);
});

test.each([
  ['de', 'linux'],
  ['de', 'windows'],
  ['fr', 'windows'],
  ['ru', 'linux'],
  ['jp', 'linux'],
  ['us(dvorak)', 'linux'],
])('the counts on %s for %s are what the switch really does', async (id, platform) => {
  const keys = [..."aqwz19`-=[]\\;',./"].flatMap((key) => [`mod+${key}`, `alt+shift+${key}`]);
  const many = Object.fromEntries(keys.map((chord) => [chord, { title: chord, keys: chord, layer: chord }]));
  const shortcuts = setUp(id, { platform, commands: many });
  const presses = () => keys.map((chord) => JSON.stringify(shortcuts.explain(chord)[0].presses));
  for (const on of [true, false]) {
    const before = presses();
    const { moved, lost } = describePreference(shortcuts);
    await shortcuts.setMatchByTypedKey(on);
    const changed = presses().filter((now, index) => now !== before[index]);
    expect(changed.length).toBeGreaterThan(0);
    expect(lost).toBe(changed.filter((now) => now === '[]').length);
    expect(moved + lost).toBe(changed.length);
  }
});
