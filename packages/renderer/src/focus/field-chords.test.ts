import { expect, test } from 'vitest';
import { auditKeymap, keyEvent } from '../../../testing/src/index.ts';
import { reviewKeys } from '../../../ui/src/settings/recording/review.ts';
import { bareRegistry, commandsOf, handledRegistry } from '../fixtures/registry.mjs';
import { traceKey } from '../index.ts';

const target = { localName: 'input', type: 'text', id: 'query' };

test.each([
  [
    'linux',
    'mod+shift+backspace mod+backspace mod+delete mod+left mod+shift+end',
    'mod+shift+delete alt+left mod+z mod+a mod+insert',
  ],
  ['windows', 'mod+backspace mod+shift+right', 'alt+backspace mod+y mod+v'],
  ['mac', 'mod+backspace mod+shift+left ctrl+e ctrl+k alt+left', 'mod+k mod+z mod+c ctrl+g'],
])('on %s a field keeps %s from a default, and not %s', (platform, kept, taken) => {
  const all = `${kept} ${taken}`;
  const { ran } = handledRegistry(Object.fromEntries(all.split(' ').map((keys) => [keys, keys])), { platform });
  expect(ran(all, { target }).join(' ')).toBe(taken);
  expect(ran(all).join(' ')).toBe(all);
});

test("`inFields`, a global key and the user's own key take such a chord", async () => {
  const { shortcuts, ran } = handledRegistry({
    always: { keys: 'mod+left', inFields: true },
    named: { keys: 'mod+right', inFields: 'query' },
    elsewhere: { keys: 'mod+up', inFields: 'other' },
    global: { keys: 'mod+down', global: true },
    chosen: 'f2',
    copied: 'mod+end',
  });
  await shortcuts.rebind('chosen', 'mod+home');
  await shortcuts.rebind('copied', ['mod+end', 'f3']);
  expect(ran('mod+left mod+right mod+up mod+down mod+home mod+end', { target })).toEqual([
    'always',
    'named',
    'global',
    'chosen',
  ]);
});

test('explain, the trace, the audit and the recorder agree', () => {
  const keys = 'mod+shift+backspace';
  const note = 'In a text field, Ctrl+Shift+Backspace deletes text instead.';
  const { shortcuts } = handledRegistry({ wipe: keys, other: 'f2' });
  const trace = (options) => traceKey(shortcuts, keyEvent(keys, { platform: 'linux', ...options }));
  const audit = (inFields) =>
    auditKeymap(commandsOf({ wipe: { keys, inFields } }), { layouts: 'us', platform: 'linux' });
  expect(shortcuts.explain('wipe')).toMatchObject([{ status: 'ok', note }]);
  expect(trace().exceptions).toEqual([note]);
  expect(trace({ target }).summary).toContain('stays in the text field');
  expect(audit()).toMatchObject([{ severity: 'warning', occurrences: [{ reason: note }, { reason: note }] }]);
  expect([audit(true), audit(false)]).toEqual([[], []]);
  expect(reviewKeys(shortcuts, 'wipe', keys).warnings).toEqual([{ kind: 'types' }]);
  expect(reviewKeys(shortcuts, 'other', keys).warnings).toEqual([{ kind: 'editing', use: 'delete' }]);
});

test("a handler's `inFields` counts as the command's does", () => {
  const { shortcuts, log } = bareRegistry({ go: 'mod+left' });
  expect(reviewKeys(shortcuts, 'go', 'j').warnings).toEqual([{ kind: 'types' }]);
  shortcuts.on('go', log('go'), { inFields: true });
  expect(reviewKeys(shortcuts, 'go', 'j').warnings).toEqual([]);
  expect(shortcuts.explain('go')[0].note).toBeUndefined();
});
