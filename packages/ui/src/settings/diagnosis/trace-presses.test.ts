import { expect, test, vi } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { tracePresses } from './trace-presses.ts';

const commands = {
  undo: { title: 'Undo', keys: 'mod+z' },
  saveAll: { title: 'Save All', keys: 'mod+k s' },
  bold: { title: 'Bold', keys: 'mod+b', when: 'editing' },
  reveal: { title: 'Reveal', keys: 'mod+k r', when: 'saved' },
  zoom: { title: 'Zoom', keys: 'mod+j z', when: 'saved' },
  define: { title: 'Define', keys: 'g d', when: 'saved' },
  mute: { title: 'Mute', keys: 'm' },
  next: { title: 'Next', keys: 'tab' },
};
const ctrl = (key) => ({ key, code: `Key${key.toUpperCase()}`, ctrlKey: true });

function setUp(before = () => {}) {
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null });
  const ran = vi.fn();
  for (const id of Object.keys(commands)) shortcuts.on(id, ran);
  before(shortcuts);
  let steps = [];
  const stop = tracePresses(shortcuts, (traces) => (steps = traces));
  const summariesAfter = (event) => {
    shortcuts.handle(event);
    return steps.map(({ summary }) => summary);
  };
  const verdictAfter = (...events) => {
    for (const event of events) shortcuts.handle(event);
    return steps.at(-1).verdict;
  };
  return { shortcuts, ran, stop, summariesAfter, verdictAfter };
}

test('a press is traced and runs nothing, until tracing stops', () => {
  const { shortcuts, ran, stop, summariesAfter } = setUp();
  expect(summariesAfter(ctrl('z'))).toEqual([expect.stringMatching(/"Undo".*it runs/)]);
  expect(summariesAfter(ctrl('b'))).toEqual([expect.stringMatching(/"Bold".*it works only when “editing” applies/)]);
  expect(summariesAfter({ key: 'Control', code: 'ControlLeft', ctrlKey: true })[0]).toContain('Bold');
  expect(ran).not.toHaveBeenCalled();
  stop();
  shortcuts.handle(ctrl('z'));
  expect(ran).toHaveBeenCalledOnce();
});

test('a sequence is followed step by step, and a stray key starts afresh', () => {
  const { ran, summariesAfter } = setUp();
  expect(summariesAfter(ctrl('k'))).toEqual([expect.stringContaining('waits for its next key')]);
  expect(summariesAfter({ key: 's', code: 'KeyS' })[1]).toMatch(/"Save All".*it runs/);
  summariesAfter(ctrl('k'));
  expect(summariesAfter(ctrl('z'))).toEqual([expect.stringContaining('Undo')]);
  expect(ran).not.toHaveBeenCalled();
});

test('a pause of the app itself is reported', () => {
  expect(setUp((shortcuts) => shortcuts.pause()).summariesAfter(ctrl('z'))).toEqual(['Shortcuts are paused.']);
});

test('Tab is left to the page, and Ctrl+Tab is not', () => {
  const { ran, summariesAfter } = setUp();
  const tab = { key: 'Tab', code: 'Tab', preventDefault: vi.fn() };
  expect(summariesAfter(tab)).toEqual([]);
  expect(tab.preventDefault).not.toHaveBeenCalled();
  expect(summariesAfter({ ...tab, ctrlKey: true })).toHaveLength(1);
  expect(tab.preventDefault).toHaveBeenCalled();
  expect(ran).not.toHaveBeenCalled();
});

const plain = (key) => ({ ...ctrl(key), ctrlKey: false });

test.each([
  ['Reveal', ctrl('k'), 'r'],
  ['Zoom', ctrl('j'), 'z'],
  ['Define', plain('g'), 'd'],
])('the sequence of %s, whose condition is false, names both', (title, first, second) => {
  const text = expect.stringMatching(`^This is the shortcut for "${title}". It does not work right now.*saved`);
  expect(setUp().verdictAfter(first, plain(second))).toEqual({ text, isClear: false });
});

test('a key that text fields keep is not shown as running, even after a sequence that never began', () => {
  const { verdictAfter, summariesAfter } = setUp();
  const text = 'This is the shortcut for "Mute". It does not work while you are in a text field.';
  expect(verdictAfter(plain('g'), plain('m'))).toEqual({ text, isClear: false });
  expect(summariesAfter(plain('m'))).toEqual([expect.stringContaining('works only outside text fields')]);
});

test('no run is promised, and a handler that declined its last press is told of', () => {
  expect(setUp().verdictAfter(ctrl('z'))).toEqual({ text: 'This is the shortcut for "Undo".', isClear: true });
  const { verdictAfter } = setUp((shortcuts) => {
    shortcuts.register({ pin: { title: 'Pin', keys: 'mod+p' } });
    shortcuts.on('pin', () => false);
    shortcuts.handle(ctrl('p'));
  });
  expect(verdictAfter(ctrl('p'))).toEqual({ text: expect.stringContaining('had nothing to do'), isClear: false });
});
