import { expect, onTestFinished, test, vi } from 'vitest';
import { bareRegistry, commandsOf, handledRegistry } from '../fixtures/registry.mjs';
import { createRecorder, watchCommands, watchHeldKeys, watchSequence } from '../index.ts';
import { lifecycleOf } from '../registry/parts.ts';

const error = new Error('broken');
const fail = () => {
  throw error;
};

function withBrokenListener(options) {
  const onError = vi.fn();
  const registry = handledRegistry({ go: 'f2', docs: 'g d' }, { onError, ...options });
  const later = vi.fn();
  registry.shortcuts.subscribe(fail);
  registry.shortcuts.subscribe(later);
  return { ...registry, onError, latest: () => later.mock.lastCall[0] };
}

test('a listener that throws is reported, and a layer still comes and goes', () => {
  const { shortcuts, onError, latest, ran } = withBrokenListener();
  const pop = shortcuts.pushLayer('dialog', { modal: true });
  expect([latest().layers.length, ran('f2')]).toEqual([1, []]);
  pop();
  expect([latest().layers.length, ran('f2')]).toEqual([0, ['go']]);
  expect(onError.mock.calls).toEqual(Array(3).fill([error, '']));
});

test('a listener that throws does not keep an edit from being saved, or from being taken back', async () => {
  const save = vi.fn().mockRejectedValue(new Error('The disk is full.'));
  const subscribe = (listener) => void listener({ overrides: [], problems: [] });
  const { shortcuts, latest, ran } = withBrokenListener({ storage: { subscribe, save } });
  await expect(shortcuts.rebind('go', 'f3')).rejects.toThrow('The disk is full.');
  expect([save.mock.calls.length, latest().overrides.size, ran('f2')]).toEqual([1, 0, ['go']]);
});

test('a listener that throws does not hold up the start', async () => {
  let answer;
  const subscribe = (listener) => {
    answer = listener;
  };
  const { shortcuts, latest } = withBrokenListener({ storage: { subscribe } });
  answer({ overrides: [], problems: [] });
  await shortcuts.ready;
  expect(latest().ready).toBe(true);
});

test.each([watchCommands, watchSequence, watchHeldKeys])('a listener of %o that throws harms no press', (watch) => {
  const onError = vi.fn();
  const { shortcuts, ran } = handledRegistry({ docs: 'g d' }, { onError });
  watch(shortcuts).subscribe(fail);
  shortcuts.register(commandsOf({ other: 'f6' }));
  expect(ran('g d')).toEqual(['docs']);
  expect(onError.mock.calls.length).toBeGreaterThan(1);
});

test("a recorder's listener that throws does not leave the registry paused", async () => {
  const { shortcuts, ran } = handledRegistry({ go: 'f2' }, { onError() {} });
  const recorder = createRecorder(shortcuts);
  recorder.subscribe(fail);
  const recording = recorder.start({ maxSteps: 1 });
  ran('f3');
  expect([await recording, ran('f2')]).toEqual(['f3', ['go']]);
});

test('an onError that throws goes to the console', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { shortcuts, latest } = withBrokenListener({ onError: fail });
  shortcuts.setContext('a', 1);
  expect([latest().context.get('a'), logged.mock.calls.length]).toEqual([1, 2]);
});

test('a listener never sees half of a change', () => {
  const { shortcuts, ran } = handledRegistry({ docs: 'g d' });
  ran('g');
  const seen = [];
  shortcuts.subscribe(({ paused, recording, pending }) => seen.push([paused, recording, pending.length]));
  createRecorder(shortcuts).start();
  expect(seen).toEqual([
    [false, false, 1],
    [true, true, 0],
  ]);
});

test('a listener that answers every change with another is stopped', () => {
  const onError = vi.fn();
  const { shortcuts } = bareRegistry({}, { onError });
  let count = 0;
  shortcuts.subscribe(() => shortcuts.setContext('count', count++));
  shortcuts.setContext('a', true);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringContaining('stopped') }), '']]);
});

test('a listener hears only of its topics', () => {
  const { shortcuts } = bareRegistry({ go: 'f2' });
  const heard = [];
  for (const topic of ['handlers', 'context', 'commands'])
    lifecycleOf(shortcuts).watch([topic], () => heard.push(topic));
  shortcuts.setContext('a', true);
  shortcuts.on('go', () => {});
  shortcuts.pushLayer('dialog');
  expect(heard).toEqual(['context', 'handlers']);
});

test('a watched command list is not made anew for each of a burst of changes, and ends up right', async () => {
  const ids = Array.from({ length: 1000 }, (_, index) => `c${index}`);
  const { shortcuts } = bareRegistry(Object.fromEntries(ids.map((id) => [id, null])));
  const listener = vi.fn();
  watchCommands(shortcuts).subscribe(listener);
  for (const id of ids) shortcuts.on(id, () => {});
  await Promise.resolve();
  expect(listener.mock.calls.length).toBeLessThan(100);
  expect(listener.mock.lastCall[0].every(({ available }) => available)).toBe(true);
});
