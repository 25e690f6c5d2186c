import { expect, test, vi } from 'vitest';
import { getLayout } from '../../../testing/src/index.ts';
import { createShortcuts, traceKey } from '../index.ts';

const germanSlash = { key: '/', code: 'Digit7', ctrlKey: true, shiftKey: true };
const f5 = { key: 'F5', code: 'F5' };

function setUp(commands) {
  const options = { layout: getLayout('de'), platform: 'linux', matchByTypedKey: true, target: null, storage: null };
  return createShortcuts({ commands, onClash: 'allow', ...options });
}

test('a trace lists the chords tried, the one that won and why, and runs nothing', () => {
  const shortcuts = setUp({
    comment: { title: 'Comment', keys: 'mod+/' },
    list: { title: 'List', keys: 'mod+shift+7' },
  });
  const handler = vi.fn();
  for (const id of ['comment', 'list']) shortcuts.on(id, handler);
  const trace = traceKey(shortcuts, germanSlash);
  expect(trace.tried).toEqual([
    { keys: 'ctrl+shift+[Digit7]', why: 'the physical key', commands: [] },
    { keys: 'ctrl+shift+7', why: 'what the key types', commands: [{ id: 'list', won: true, outcome: 'it runs' }] },
    { keys: 'ctrl+shift+/', why: 'what the key types', commands: [] },
    {
      keys: 'ctrl+/',
      why: 'what the key types',
      commands: [{ id: 'comment', won: false, outcome: '"List" goes first' }],
    },
  ]);
  expect(trace).toMatchObject({
    layout: 'German',
    result: { action: 'run', id: 'list', keys: 'mod+shift+7' },
    summary: '"List" has ctrl+shift+7 (what the key types), and it runs.',
  });
  expect(JSON.parse(JSON.stringify(trace))).toEqual(trace);
  expect(handler).not.toHaveBeenCalled();
});

test.each([
  ['nothing handles it right now', {}, null],
  ['it works only when “a” applies and “b” applies', { when: 'a && b' }, {}],
  ['it works only in a part of the app that is not open', { layer: 'dialog' }, {}],
  ['it is disabled', {}, { enabled: false }],
  ['focus is outside the part of the page that handles it', {}, { within: () => ({}) }],
  ['the key stays in the text field', { inFields: false }, {}],
])('a bound key that does nothing says: %s', (outcome, definition, options) => {
  const shortcuts = setUp({ go: { title: 'Go', keys: 'f5', ...definition } });
  if (options) shortcuts.on('go', () => {}, options);
  const { summary, result } = traceKey(shortcuts, { ...f5, target: { localName: 'textarea' } });
  expect([summary, result]).toEqual([`"Go" has f5 (the name of the key), but ${outcome}.`, null]);
});

test('a trace names a modal layer, a pause, an input method and an unbound press', () => {
  const shortcuts = setUp({ go: { title: 'Go', keys: 'f5' } });
  shortcuts.on('go', () => {});
  expect(traceKey(shortcuts, germanSlash).summary).toBe('No command is bound to this press.');
  expect(traceKey(shortcuts, { ...f5, keyCode: 229 }).summary).toBe('The press belongs to an input method.');
  shortcuts.pushLayer('dialog', { modal: true });
  expect(traceKey(shortcuts, f5).summary).toContain('it does not work while another part of the app is open');
  shortcuts.pause();
  expect(traceKey(shortcuts, f5).summary).toBe('Shortcuts are paused.');
});

test('a trace follows a sequence', () => {
  const shortcuts = setUp({ go: { title: 'Go', keys: 'f5 mod+/' } });
  shortcuts.on('go', () => {});
  expect(traceKey(shortcuts, f5).summary).toContain('it waits for its next key');
  shortcuts.handle(f5);
  expect(traceKey(shortcuts, germanSlash).summary).toBe('"Go" has ctrl+/ (what the key types), and it runs.');
  shortcuts.dispose();
});

test('a trace names the element that prevented or stopped a bound key, now and later', () => {
  const shortcuts = setUp({ go: { title: 'Go', keys: 'f5' }, stop: { title: 'Stop', keys: 'f6' } });
  for (const id of ['go', 'stop']) shortcuts.on(id, () => {});
  const target = { localName: 'canvas', id: 'board' };
  const takerOf = (event) => traceKey(shortcuts, event).takenBy;
  const now = { element: 'the canvas "board"', id: 'go', keys: 'f5', earlier: false };
  expect(takerOf({ ...f5, target, cancelBubble: true })).toMatchObject(now);
  expect(traceKey(shortcuts, { ...f5, target, defaultPrevented: true })).toMatchObject({ result: null, takenBy: now });

  // The registry's own preventDefault is not an element's.
  const own = { ...f5, target, preventDefault: () => (own.defaultPrevented = true) };
  shortcuts.handle(own);
  shortcuts.handle({ ...f5, target, type: 'keyup' });
  expect([takerOf(own), takerOf(f5)]).toEqual([undefined, undefined]);
  shortcuts.handle({ ...f5, target, defaultPrevented: true });
  expect(takerOf(f5)).toMatchObject({ ...now, earlier: true });

  // The first keyup after a blur may end a press in another window.
  const f6 = { key: 'F6', code: 'F6' };
  shortcuts.handle({ type: 'blur' });
  shortcuts.handle({ ...f6, target, type: 'keyup' });
  expect(takerOf(f6)).toBeUndefined();
  shortcuts.handle({ ...f6, target, type: 'keyup' });
  expect(takerOf(f6)).toMatchObject({ id: 'stop', earlier: true });
});

test('a trace is in the present locale, down to the words of a condition', () => {
  const shortcuts = createShortcuts({
    commands: { run: { title: 'Run', keys: 'f5', when: 'editing && !busy' }, quit: { title: 'Quit', keys: 'escape' } },
    contextTitles: { editing: 'im Editor' },
    platform: 'linux',
    target: null,
    storage: null,
  });
  shortcuts.on('quit', () => {});
  expect(traceKey(shortcuts, f5).summary).toContain('it works only when im Editor and “busy” does not apply');
  shortcuts.setLocale({
    tag: 'de',
    conditions: { and: (parts) => parts.join(' und '), not: (title) => `nicht ${title}` },
    traceMeanings: { named: () => 'Name der Taste' },
    traceOutcomes: { condition: ({ when }) => `Bedingung: ${when}` },
    traceSummaries: { lost: ({ title, why, outcome }) => `${title} (${why}). ${outcome}.` },
    traceElements: { page: () => 'die Seite' },
    traceTakers: { now: ({ title, element }) => `${title}: ${element} war schneller.` },
    keptKeys: { dialog: () => 'Ein Dialog behält die Taste.' },
  });
  expect(traceKey(shortcuts, f5).summary).toBe('Run (Name der Taste). Bedingung: im Editor und nicht busy.');
  const escapeKey = { key: 'Escape', code: 'Escape' };
  expect(traceKey(shortcuts, escapeKey).exceptions).toContain('Ein Dialog behält die Taste.');
  expect(traceKey(shortcuts, { ...escapeKey, defaultPrevented: true }).summary).toBe('Quit: die Seite war schneller.');
});
