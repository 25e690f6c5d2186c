// @vitest-environment happy-dom
import { afterEach, expect, test, vi } from 'vitest';
import { createShortcuts } from '../../../renderer/src/index.ts';
import { getLayout } from '../../../testing/src/index.ts';
import '../index.ts';

const commands = {
  comment: { title: 'Comment', keys: 'mod+/' },
  redo: { title: 'Redo', keys: 'mod+y' },
  undo: { title: '<b>Undo</b>', keys: 'mod+z' },
};

/** A storage that answers and saves when the test says so. */
function manualStorage() {
  const storage = { saves: [] };
  storage.subscribe = (listener) => {
    storage.report = (saved) => listener({ overrides: [], problems: [], ...saved });
    return () => {};
  };
  storage.save = (edit) => new Promise((resolve, reject) => storage.saves.push({ edit, resolve, reject }));
  return storage;
}

function setUp(id, { strings, platform = 'linux', ...options } = {}) {
  const layout = id && getLayout(id, platform);
  const shortcuts = createShortcuts({ commands, layout, platform, target: null, storage: null, ...options });
  const offer = document.body.appendChild(document.createElement('keywright-layout-offer'));
  Object.assign(offer, { shortcuts, strings });
  const part = (name) => offer.shadowRoot.querySelector(`[part~=${name}]`);
  const text = async (name = 'example') => {
    await new Promise((resolve) => setTimeout(resolve));
    return part(name)?.textContent;
  };
  return { shortcuts, offer, part, text };
}

afterEach(() => document.body.replaceChildren());

test.each([
  ['de', 'Ctrl+Y'],
  ['fr', 'Ctrl+W'],
  ['us(dvorak)', 'Ctrl+;'],
])('on %s the example is the label before and after the answer', async (id, before) => {
  const { shortcuts, part, text } = setUp(id);
  expect(await text()).toContain(`, <b>Undo</b> is ${before} because it keeps its US position. It would be Ctrl+Z.`);
  expect(shortcuts.label('undo')).toBe(before);
  part('letters').click();
  expect([await text(), shortcuts.label('undo')]).toEqual([undefined, 'Ctrl+Z']);
});

test.each(['us', 'gb', 'ru', 'gr', 'il', null])('layout %s moves no letter, so nobody is asked', async (id) => {
  expect(await setUp(id).text()).toBeUndefined();
});

test('only a bound letter that follows the preference, and works either way, is a reason to ask', async () => {
  const { shortcuts, text } = setUp('de', {
    commands: { comment: commands.comment, walk: { title: 'Walk', keys: 'alt+z', match: 'position' } },
  });
  expect(await text()).toBeUndefined();
  const unregister = shortcuts.register({ redo: commands.redo });
  expect(await text()).toContain('Redo is Ctrl+Z');
  await shortcuts.rebind('redo', 'f4');
  expect(await text()).toBeUndefined();
  unregister();
  shortcuts.register({ undo: commands.undo, thief: { title: 'Thief', keys: 'mod+[KeyZ]' } });
  expect(await text()).toBeUndefined();
  shortcuts.register({ zen: { title: 'Zen', keys: 'mod+k z' } });
  expect(await text()).toContain('Zen is Ctrl+K Y because it keeps its US position. It would be Ctrl+K Z.');
});

test('a layout that is only a guess gives no example', async () => {
  const { shortcuts, text } = setUp('us');
  shortcuts.handle({ key: 'z', code: 'KeyY' });
  expect([shortcuts.getState().layoutSource, shortcuts.label('redo')]).toEqual(['presses', 'Ctrl+Z']);
  expect(await text()).toBeUndefined();
});

test("where the app's default is the typed key, it says so, and keeping that is saved too", async () => {
  const storage = manualStorage();
  const { part, text } = setUp('de', { matchByTypedKey: true, storage });
  storage.report();
  expect(await text()).toContain('is Ctrl+Z because it follows its letter. It would be Ctrl+Y in its US position.');
  part('letters').click();
  expect(storage.saves.map(({ edit }) => edit)).toEqual([{ matchByTypedKey: true }]);
});

test('it warns of the shortcuts that would lose their key', async () => {
  const { text } = setUp('de', { platform: 'windows', commands: { ...commands, at: { title: 'At', keys: 'mod+\\' } } });
  expect(await text()).toMatch(/It would be Ctrl\+Z\. 1 shortcut would have no key\.$/);
});

test('it waits for the settings, and follows a choice that changes no key', async () => {
  const storage = manualStorage();
  const { text } = setUp('de', { storage });
  expect(await text()).toBeUndefined();
  storage.report({ problems: [{ kind: 'file', message: 'Unreadable.' }] });
  expect(await text()).toBeUndefined();
  storage.report();
  expect(await text()).toContain('Undo');
  storage.report({ matchByTypedKey: false });
  expect(await text()).toBeUndefined();
  storage.report();
  expect(await text()).toContain('Undo');
});

test('it stays as it is while saving, takes one answer at a time, and reports a failure', async () => {
  const storage = manualStorage();
  const { part, text } = setUp('de', { storage });
  storage.report();
  const example = await text();
  part('letters').click();
  part('positions').click();
  expect([await text(), storage.saves.length]).toEqual([example, 1]);
  storage.report({ problems: [{ kind: 'file', message: 'Unreadable.' }] });
  storage.saves[0].reject(new Error('The disk is full.'));
  expect([await text('error'), await text()]).toEqual(['Your answer could not be saved. The disk is full.', example]);

  part('positions').click();
  expect(await text('error')).toBeUndefined();
  storage.report({ matchByTypedKey: false });
  storage.saves[1].resolve();
  await vi.waitFor(() => expect(part('bar')).toBeNull());
});

test('its words, key caps and spoken keys can be replaced', async () => {
  const { offer, text } = setUp('us(dvorak)', {
    strings: {
      exampleByPosition: (_layout, _title, now, then) => `${now} → ${then}`,
      keyCap: (cap) => cap.replace('Ctrl', 'Strg'),
      spokenKeys: (spoken) => spoken.replace('Control', 'Steuerung'),
    },
  });
  expect(await text()).toBe('Strg+; → Strg+Z');
  expect(offer.shadowRoot.querySelector('#spoken').textContent).toBe('Steuerung Semicolon → Steuerung Z');
});
