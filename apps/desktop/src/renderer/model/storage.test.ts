import { expect, test } from 'vitest';
import { openStore } from './storage.ts';
import { currentNoteId, noteById } from './store.ts';

function memory(json?) {
  const items = new Map(json === undefined ? [] : [['notes', json]]);
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

test('notes, tabs and appearance survive a restart, and a blank tab leaves no note', () => {
  const storage = memory();
  const store = openStore(storage);
  const { actions, notes } = store.getState();
  actions.newTab();
  actions.newTab();
  actions.setTitle(currentNoteId(store.getState()), 'Kept');
  actions.setTheme('dark');
  actions.stepZoom(1);

  const state = openStore(storage).getState();
  expect(state).toMatchObject({ theme: 'dark', zoom: 110, tabs: { active: 3 }, problem: null });
  expect(state.notes).toHaveLength(notes.length + 1);
  expect(noteById(state.notes, currentNoteId(state)).title).toBe('Kept');
});

test('undo brings back a note that was just deleted', () => {
  const store = openStore(memory());
  const { actions, notes } = store.getState();
  actions.deleteNote('welcome');
  expect(store.getState().notes).not.toContain(notes[0]);
  actions.undo();
  expect(store.getState().notes).toContain(notes[0]);
  expect(currentNoteId(store.getState())).toBe('welcome');
});

test.each(['{"notes": [', 'null', '{"notes": [{"id": 1}]}'])('damaged data %j is reported and copied', (json) => {
  const storage = memory(json);
  expect(openStore(storage).getState().problem).toMatch('could not be read');
  expect([...storage.items.values()]).toContain(json);
});

test('a full storage is reported until a save succeeds', () => {
  const storage = memory();
  const { setItem } = storage;
  const store = openStore(storage);
  storage.setItem = () => {
    throw new Error('Quota exceeded');
  };
  store.getState().actions.setTitle('welcome', 'Hello');
  expect(store.getState().problem).toMatch('not being saved');
  storage.setItem = setItem;
  store.getState().actions.stepZoom(1);
  expect(store.getState().problem).toBeNull();
  expect(storage.getItem('notes')).toContain('"Hello"');
});
