import { expect, test, vi } from 'vitest';
import { press } from '../../../testing/src/index.ts';
import { createShortcuts, isAvailable, runKeys, watchCommands, watchSequence } from '../index.ts';

const commands = {
  save: { title: 'Save', keys: 'f2', when: 'dirty' },
  inbox: { title: 'Inbox', keys: 'g i' },
  drafts: { title: 'Drafts', keys: 'g d x' },
  admin: { title: 'Admin', keys: 'g a', when: 'admin' },
  close: { title: 'Close', keys: 'f2', layer: 'dialog' },
};

function setUp() {
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null });
  const ran = [];
  for (const id of Object.keys(commands)) shortcuts.on(id, () => void ran.push(id));
  return { shortcuts, ran };
}

test('the command list follows rebinds, context and plug-ins, and keeps what did not change', async () => {
  const { shortcuts } = setUp();
  const list = watchCommands(shortcuts);
  const listener = vi.fn();
  list.subscribe(listener);
  const before = list.getState();
  expect(before.map(({ available }) => available)).toEqual([false, true, true, false, false]);

  shortcuts.setContext('unrelated', 1);
  expect(listener).toHaveBeenCalledOnce();
  await shortcuts.rebind('inbox', 'mod+i');
  expect(list.getState()[1]).toMatchObject({ id: 'inbox', changed: true, bindings: [{ label: 'Ctrl+I' }] });
  expect(list.getState()[0]).toBe(before[0]);
  shortcuts.setContext('dirty', true);
  expect(listener.mock.lastCall[0][0].available).toBe(true);

  const unregister = shortcuts.register({ plugin: { title: 'Plug-in' } });
  expect(listener.mock.lastCall[0].at(-1)).toMatchObject({ id: 'plugin', bindings: [], available: false });
  unregister();
  expect(listener.mock.lastCall[0]).toHaveLength(5);
});

test('a pending sequence shows its steps and the endings that would run', () => {
  const { shortcuts, ran } = setUp();
  const seen = [];
  watchSequence(shortcuts).subscribe(({ steps, endings }) =>
    seen.push([steps, endings.map(({ label, id }) => `${label}: ${id}`)]),
  );
  press(shortcuts, 'g d x');
  expect(seen).toEqual([
    [[], []],
    [['G'], ['D X: drafts', 'I: inbox']],
    [['G', 'D'], ['X: drafts']],
    [[], []],
  ]);
  expect(ran).toEqual(['drafts']);
});

test('a binding runs from its string, under the same conditions as from its key', () => {
  const { shortcuts, ran } = setUp();
  expect([runKeys(shortcuts, 'F2'), runKeys(shortcuts, 'g'), runKeys(shortcuts, 'G  I')]).toEqual([false, false, true]);
  shortcuts.setContext('dirty', true);
  runKeys(shortcuts, 'f2');
  shortcuts.pushLayer('dialog');
  runKeys(shortcuts, 'f2');
  shortcuts.pause();
  runKeys(shortcuts, 'f2');
  expect(ran).toEqual(['inbox', 'save', 'close']);
  expect(() => runKeys(shortcuts, 'ctlr+s')).toThrow('Did you mean "ctrl"?');
});

test('a modal layer makes the commands below it unavailable', () => {
  const { shortcuts } = setUp();
  shortcuts.pushLayer('dialog', { modal: true });
  expect(['inbox', 'close', 'unknown'].map((id) => isAvailable(shortcuts, id))).toEqual([false, true, false]);
});
