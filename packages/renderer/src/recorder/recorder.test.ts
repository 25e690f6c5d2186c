import { expect, onTestFinished, test, vi } from 'vitest';
import { createRecorder, createShortcuts } from '../index.ts';

const dvorakT = { key: 't', code: 'KeyK', ctrlKey: true };
const enter = { key: 'Enter', code: 'Enter' };

function setUp(options) {
  const commands = { go: { title: 'Go', keys: 'mod+t' }, walk: { title: 'Walk', match: 'position' } };
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null, ...options });
  const go = vi.fn();
  shortcuts.on('go', go);
  const recorder = createRecorder(shortcuts);
  const record = (events, recordOptions) => {
    const result = recorder.start(recordOptions);
    for (const event of events) shortcuts.handle(event);
    return result;
  };
  return { shortcuts, recorder, record, go };
}

test.each([
  [true, 'mod+t'],
  [false, 'mod+k'],
])('with matchByTypedKey %s, Dvorak Ctrl+T records as %s and then runs', async (matchByTypedKey, keys) => {
  const { shortcuts, record, go } = setUp({ matchByTypedKey });
  expect(await record([dvorakT, enter])).toBe(keys);
  expect(go).not.toHaveBeenCalled();
  await shortcuts.rebind('go', keys);
  shortcuts.handle(dvorakT);
  expect(go).toHaveBeenCalledOnce();
});

test("a command's own match mode decides how its keys are recorded", async () => {
  expect(await setUp({ matchByTypedKey: true }).record([dvorakT, enter], { id: 'walk' })).toBe('mod+k');
});

test('a Cyrillic press is stored under its Latin letter', async () => {
  const { record } = setUp({ matchByTypedKey: true });
  expect(await record([{ key: 'я', code: 'KeyZ', ctrlKey: true }], { maxSteps: 1 })).toBe('mod+z');
});

test('steps make a sequence; modifiers, repeats and IME presses add none', async () => {
  const noise = [
    { key: 'Shift', code: 'ShiftLeft', shiftKey: true },
    { ...dvorakT, repeat: true },
    { ...enter, keyCode: 229 },
  ];
  expect(await setUp().record([dvorakT, ...noise, { key: 's', code: 'KeyS' }, enter])).toBe('mod+k s');
});

test('Escape cancels, and both it and Enter can still be bound', async () => {
  const { record, recorder } = setUp();
  expect(await record([dvorakT, { key: 'Escape', code: 'Escape' }])).toBeNull();
  expect(await record([enter, enter])).toBe('enter');
  const result = recorder.start({ maxSteps: 1 });
  recorder.add('escape');
  expect(await result).toBe('escape');
});

test('held modifiers show until they are released or the window blurs', () => {
  const { record, recorder, shortcuts } = setUp();
  record([
    { key: 'Control', code: 'ControlLeft', ctrlKey: true },
    { key: 'Shift', code: 'ShiftLeft', ctrlKey: true, shiftKey: true },
  ]);
  expect(recorder.getState().held).toEqual(['Ctrl', 'Shift']);
  shortcuts.handle({ type: 'keyup', key: 'Shift', code: 'ShiftLeft', ctrlKey: true });
  expect(recorder.getState().held).toEqual(['Ctrl']);
  shortcuts.handle({ type: 'blur' });
  expect(recorder.getState().held).toEqual([]);
});

test('disposing of the registry cancels a recording', async () => {
  const { record, shortcuts } = setUp();
  const result = record([dvorakT]);
  shortcuts.dispose();
  expect(await result).toBeNull();
  expect(shortcuts.getState()).toMatchObject({ recording: false, paused: false });
});

test('with Sticky Keys, a tap of Ctrl and a later K are one chord', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { record, shortcuts } = setUp();
  const ctrl = { key: 'Control', code: 'ControlLeft' };
  const result = record(
    [
      { ...ctrl, ctrlKey: true },
      { ...ctrl, type: 'keyup' },
    ],
    { maxSteps: 1 },
  );
  vi.advanceTimersByTime(900);
  shortcuts.handle({ key: 'k', code: 'KeyK', ctrlKey: true });
  expect(await result).toBe('mod+k');
});
