import { expect, test } from 'vitest';
import { heldFor, keyboards } from '../../../renderer/src/fixtures/recordings.mjs';
import { handledRegistry } from '../../../renderer/src/fixtures/registry.mjs';
import { auditKeymap, getLayout, layoutIds, press } from '../../../testing/src/index.ts';
import { createSettingsModel } from '../../../ui/src/settings/page/model.ts';

const start = (commands, id, options = {}) => {
  const { platform = 'linux' } = options;
  return handledRegistry(commands, {
    layout: getLayout(id, platform),
    matchByTypedKey: true,
    relocate: true,
    ...options,
  });
};
const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const CHORDS = [
  ...letters.flatMap((letter) => [`ctrl+${letter}`, `ctrl+shift+${letter}`]),
  ...[..."0123456789`-=[]\\;',./"].map((sign) => `ctrl+${sign}`),
  ...['alt+b', 'alt+w', 'j', '/', '?'],
];
const EVERYTHING = Object.fromEntries(CHORDS.map((keys) => [keys, keys]));

test('a dead key moves to where a US keyboard has it, is listed first with a reason, and is not stored', () => {
  const { shortcuts, ran } = start({ next: 'mod+]' }, 'de', { platform: 'windows' });
  expect(shortcuts.explain('next')).toMatchObject([
    { status: 'ok', label: 'Ctrl++', reason: 'Ctrl+] does not work on this layout, so the shortcut has moved.' },
    { status: 'unreachable', keys: 'mod+]' },
  ]);
  expect([ran({ code: 'BracketRight', ctrl: true }), shortcuts.getState().overrides.size]).toEqual([['next'], 0]);
  expect(start({ next: 'mod+]' }, 'de', { platform: 'windows', relocate: false }).shortcuts.label('next')).toBe('');
});

test.each([
  ['Ctrl+Alt that is AltGr', { it: 'ctrl+alt+q' }, 'de', 'windows', /Shift\+Q$/],
  ['one step of a sequence', { it: 'mod+k mod+]' }, 'de', 'windows', /^Ctrl\+K Ctrl\+\+$/],
  ['a key that the layout gives to another command', { it: 'mod+/', list: 'mod+shift+7' }, 'de', 'linux', /^Ctrl\+-$/],
  ['no key that has a second default', { it: ['mod+ü', 'f2'] }, 'us', 'linux', /^F2$/],
  ['no key that two commands spell alike', { it: 'f2', other: 'f2' }, 'us', 'linux', /^$/],
])('it moves %s', (_, commands, id, platform, label) => {
  expect(start(commands, id, { platform, onClash: 'allow' }).shortcuts.label('it')).toMatch(label);
});

test.each([
  ['fr(bepo)', 'linux', 'mod+shift+['],
  ['fr(bepo)', 'windows', 'mod+['],
  ['tr(f)', 'windows', 'mod+\\'],
  ['tr(f)', 'mac', 'mod+shift+['],
])('on %s for %s, %s does not move to a key of text fields or of the system', (id, platform, keys) => {
  const { shortcuts } = start({ it: keys }, id, { platform });
  const [moved] = shortcuts.explain('it');
  expect(moved).toMatchObject({ status: 'ok', reason: expect.stringContaining('has moved') });
  expect(createSettingsModel(shortcuts).reviewKeys('it', moved.keys).warnings).toEqual([]);
});

test('it displaces nothing, and gives way to a later command or to the user', async () => {
  const { shortcuts } = start({ next: 'mod+]', other: 'f2' }, 'de', { platform: 'windows', onClash: 'throw' });
  expect(shortcuts.label('next')).toBe('Ctrl++');
  const remove = shortcuts.register({ zoom: { title: 'Zoom', keys: 'mod+plus', layer: 'viewer' } });
  expect([shortcuts.label('zoom'), shortcuts.label('next')]).toEqual(['Ctrl++', 'Ctrl+Shift++']);
  remove();
  await shortcuts.rebind('other', 'mod+plus x');
  expect([shortcuts.label('next'), shortcuts.conflicts()]).toEqual(['Ctrl+Shift++', []]);
  await shortcuts.rebind('next', 'mod+]');
  expect(shortcuts.label('next')).toBe('');
});

test('in Settings a moved key can be changed or removed, and is never saved', async () => {
  const { shortcuts } = start({ next: 'mod+]' }, 'de', { platform: 'windows' });
  const model = createSettingsModel(shortcuts);
  const [{ keys }] = model.row('next').bindings;
  await model.change('next', keys, 'f2');
  expect(shortcuts.getState().bindings).toEqual([{ keys: 'f2', command: 'next' }]);
  expect(shortcuts.explain('next').map(({ keys }) => keys)).toEqual(['mod+]', 'f2']);
  await model.undo();
  await model.remove('next', keys);
  expect(shortcuts.explain('next')).toEqual([]);
});

test('the audit takes the option', () => {
  const audit = (relocate) =>
    auditKeymap({ it: { title: 'It', keys: 'mod+ü' } }, { layouts: 'us', mode: 'typed', relocate });
  expect([audit(false)[0].severity, audit(true)[0].severity]).toEqual(['error', 'warning']);
});

test.each(['linux', 'mac', 'windows'])(
  'on %s, every command has a working label of its own on every bundled layout',
  { timeout: 180_000 },
  (platform) => {
    const wrong = [];
    let moved = 0;
    for (const id of layoutIds()) {
      const { shortcuts, ran } = start(EVERYTHING, id, { platform });
      // On Linux there are real presses to try.
      const recorded =
        platform === 'linux' && keyboards.find((each) => each.id === id.replace('(', '-').replace(')', ''));
      for (const chord of CHORDS) {
        const [{ status, presses, keys, label }] = shortcuts.explain(chord);
        if (keys === chord && status === 'ok') continue;
        const event = status === 'ok' && recorded && recorded.event(heldFor(presses[0]), presses[0].code);
        if (event) shortcuts.handle(event);
        else if (status === 'ok') press(shortcuts, presses);
        const isShared = CHORDS.some((other) => other !== chord && shortcuts.label(other) === label);
        if (ran().join() !== chord || isShared) wrong.push(`${id}: ${chord} as ${label}${isShared ? ', shared' : ''}`);
        moved++;
      }
      shortcuts.dispose();
    }
    expect(wrong).toEqual([]);
    expect(moved).toBeGreaterThan(50);
  },
);

test.each([
  ['de', 'windows', true],
  ['de', 'windows', false],
  ['al', 'windows', true],
  ['fr', 'windows', true],
  ['in(iipa)', 'mac', true],
])('on %s for %s, a keymap that uses every letter four times has room (typed: %s)', (id, platform, matchByTypedKey) => {
  const chords = [
    ...letters.flatMap((letter) => ['mod', 'mod+shift', 'mod+alt', 'alt'].map((mods) => `${mods}+${letter}`)),
    ...[..."0123456789`-=[]\\;',./"].map((sign) => `mod+${sign}`),
  ];
  const commands = Object.fromEntries(chords.map((keys) => [keys, keys]));
  const { shortcuts, ran } = start(commands, id, { platform, matchByTypedKey });
  expect(chords.filter((chord) => !shortcuts.label(chord))).toEqual([]);
  for (const chord of chords) press(shortcuts, shortcuts.explain(chord)[0].presses);
  expect(ran()).toEqual(chords);
});

test('on Windows, a Ctrl+Alt letter whose other chords are taken keeps its letter, also in a text field', () => {
  const commands = { it: 'ctrl+alt+q', quit: 'ctrl+shift+q', other: 'ctrl+alt+shift+q' };
  const { shortcuts, ran } = start(commands, 'de', { platform: 'windows' });
  expect(shortcuts.label('it')).toBe('Alt+Shift+Q');
  const target = { nodeType: 1, localName: 'input', tagName: 'INPUT', type: 'text', getAttribute: () => null };
  shortcuts.handle({ type: 'keydown', key: 'Q', code: 'KeyQ', altKey: true, shiftKey: true, target });
  expect(ran()).toEqual(['it']);
});
