import { expect, test } from 'vitest';
import { auditKeymap } from '../../../testing/src/index.ts';
import { bareRegistry } from '../fixtures/registry.mjs';

test('an empty string is no key, in commands and in rebind', async () => {
  const { shortcuts } = bareRegistry(
    {
      none: { title: 'None', keys: '' },
      some: { title: 'Some', keys: ['', 'Ctrl-K, Ctrl-S'] },
      here: { title: 'Here', keys: { linux: '', default: 'f2' } },
    },
    { platform: 'linux' },
  );
  const keysOf = (id) => shortcuts.explain(id).map(({ keys }) => keys);
  expect(['none', 'some', 'here'].map(keysOf)).toEqual([[], ['ctrl+k ctrl+s'], []]);
  await shortcuts.rebind('some', '');
  expect(keysOf('some')).toEqual([]);
});

const BY_PLATFORM = {
  always: { title: 'Always', keys: 'f2' },
  mac: { title: 'Mac', keys: ['f2', 'f3'], when: 'isMac' },
  other: { title: 'Other', bindings: [{ keys: 'f3', when: '!isMac' }] },
};

test.each([
  ['mac', 'mac', 'mac', 'shadowed'],
  ['linux', 'always', 'other', 'ok'],
])('on %s the platform names decide presses and shadows, and stay out of the context', (platform, f2, f3, status) => {
  const { shortcuts } = bareRegistry(BY_PLATFORM, { platform, onClash: 'allow' });
  const ran = [];
  for (const id of Object.keys(BY_PLATFORM)) shortcuts.on(id, () => void ran.push(id));
  for (const key of ['F2', 'F3']) shortcuts.handle({ type: 'keydown', key, code: key });
  expect(ran).toEqual([f2, f3]);
  expect(shortcuts.explain('always')[0].status).toBe(status);
  expect(shortcuts.getState().context.size).toBe(0);
  const shadowed = auditKeymap(BY_PLATFORM, { layouts: 'us', platform }).filter(({ kind }) => kind === 'shadowed');
  expect(shadowed.map(({ id }) => id)).toEqual(status === 'ok' ? [] : ['always']);
});

test("bindings for different platforms do not clash, and an app's own value for a platform name wins", () => {
  const { mac, other } = BY_PLATFORM;
  const { shortcuts } = bareRegistry({ mac, other }, { platform: 'linux', onClash: 'throw' });
  shortcuts.on('mac', () => {});
  expect(shortcuts.run('mac')).toBe(false);
  shortcuts.setContext('isMac', true);
  expect(shortcuts.run('mac')).toBe(true);
});

test('a label passes over a binding whose condition is for another platform', () => {
  const bindings = [
    { keys: 'f2', when: 'isMac' },
    { keys: 'f3', when: '!isMac' },
  ];
  const labelOn = (platform) => bareRegistry({ go: { title: 'Go', bindings } }, { platform }).shortcuts.label('go');
  expect(['mac', 'linux'].map(labelOn)).toEqual(['F2', 'F3']);
});
