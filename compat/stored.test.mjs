// @vitest-environment happy-dom
// What release 2 stored opens whole, and an edit loses none of it.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createShortcuts, importLegacySettings } from 'keywright';
import { drivePalette, getLayout, press } from 'keywright/testing';
import { createPaletteModel, createSettingsModel } from 'keywright/ui';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../apps/desktop/src/renderer/model/storage.ts';
import { openSettings } from '../packages/electron/src/main/settings/open-settings.ts';

const stored = join(import.meta.dirname, 'release-2/stored');
const textOf = (...path) => readFileSync(join(...path), 'utf8');
const { commands, presets } = JSON.parse(textOf(stored, 'commands.json'));
const local = JSON.parse(textOf(stored, 'local-storage.json'));

const greeting = { text: 'Grüße, 世界 "…"', lines: [1, 2] };
const OVERRIDES = {
  'tab.close': [],
  'tab.new': ['mod+n', 'f2'],
  'nav.back': ['mouseback'],
  'view.split': ['mod+k mod+[KeyY]'],
  'edit.comment': ['mod+ö'],
  'plugin.gone': ['mod+shift+p'],
};
const BINDINGS = [
  { command: 'tab.select', keys: 'ctrl+1', args: 0 },
  { command: 'tab.select', keys: 'mod+9', args: -1, when: 'editorFocus' },
  { command: 'text.insert', keys: 'ctrl+alt+d', args: greeting, title: 'Insert Greeting' },
  { command: 'window.show', keys: 'mod+shift+n', global: true },
  { command: 'view.zoomIn', keys: 'meta+up', platform: 'mac' },
];

beforeEach(() => {
  localStorage.clear();
  for (const [key, value] of Object.entries(local)) localStorage.setItem(key, value);
});

/** A registry on a German keyboard. Without `storage`, it uses localStorage. */
async function start(storage) {
  const layout = getLayout('de', 'linux');
  const shortcuts = createShortcuts({ commands, presets, platform: 'linux', layout, target: null, storage });
  onTestFinished(() => shortcuts.dispose());
  await shortcuts.ready;
  return shortcuts;
}

function copyOf(name) {
  const folder = mkdtempSync(join(tmpdir(), 'keywright-stored-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(stored, name), folder, { recursive: true });
  return folder;
}

/** Opens a `userData` folder as the main process does, makes an edit if there is one, and starts a registry on it. */
async function startOn(folder, { edit, migrate } = {}) {
  let saved;
  const { file } = openSettings({ migrate }, folder, (next) => {
    saved = next;
  });
  await file.ready;
  if (edit) await file.save(edit);
  await file.close();
  const subscribe = (listener) => {
    listener(saved);
    return () => {};
  };
  return start({ subscribe, save: vi.fn(), saveAll: vi.fn() });
}

function expectWhole(shortcuts, added = {}) {
  const { overrides, bindings, preset, matchByTypedKey } = shortcuts.getState();
  expect(Object.fromEntries(overrides)).toEqual({ ...OVERRIDES, ...added });
  expect({ bindings, preset, matchByTypedKey }).toEqual({ bindings: BINDINGS, preset: 'emacs', matchByTypedKey: true });

  let ran;
  for (const id of Object.keys(commands)) shortcuts.on(id, (args) => ran.push(args === undefined ? id : [id, args]));
  const runBy = (...presses) => {
    ran = [];
    for (const keys of presses) press(shortcuts, typeof keys === 'string' ? { code: keys, ctrl: true } : keys);
    return ran;
  };
  expect(runBy('KeyN', { code: 'F2' }, 'Semicolon')).toEqual(['tab.new', 'tab.new', 'edit.comment']);
  expect(runBy('KeyK', 'KeyY', 'KeyX', 'KeyS')).toEqual(['view.split', 'file.save']);
  expect(runBy('Digit1', { code: 'KeyD', ctrl: true, alt: true })).toEqual([
    ['tab.select', 0],
    ['text.insert', greeting],
  ]);
  // Removed, replaced by an override, replaced by the preset, outside its condition, and for another platform.
  expect(runBy('KeyW', 'KeyT', 'KeyS', 'Digit9', { code: 'ArrowUp', meta: true })).toEqual([]);
  shortcuts.setContext('editorFocus', true);
  expect(runBy('Digit9')).toEqual([['tab.select', -1]]);
  expect(shortcuts.resolve({ type: 'mousedown', button: 3 })).toMatchObject({ id: 'nav.back' });
  expect(shortcuts.explain('window.show')).toMatchObject([{ keys: 'mod+shift+n', global: true }]);
}

test('keybindings.json opens whole, and an edit adds one line and changes no other', async () => {
  const folder = copyOf('user-data');
  const before = textOf(folder, 'keybindings.json');
  const shortcuts = await startOn(folder);
  expect(shortcuts.getState().problems).toEqual([]);
  expectWhole(shortcuts);
  expect(textOf(folder, 'keybindings.json')).toBe(before);

  await startOn(folder, { edit: { set: [['edit.undo', ['f9']]] } });
  expect(textOf(folder, 'keybindings.json').replace('    "edit.undo": "f9",\n', '')).toBe(before);
  expectWhole(await startOn(folder), { 'edit.undo': ['f9'] });
});

test('the last good copy stands in for a keybindings.json that the user has broken', async () => {
  const folder = copyOf('user-data');
  writeFileSync(join(folder, 'keybindings.json'), '{ "version": 1, "overrides": {');
  const shortcuts = await startOn(folder);
  expect(shortcuts.getState().problems).toMatchObject([{ kind: 'file' }]);
  expectWhole(shortcuts);
});

test("migrated settings stay beside the app's old file, and are not migrated again", async () => {
  const folder = copyOf('migrated-user-data');
  const migrate = vi.fn();
  const shortcuts = await startOn(folder, { migrate, edit: { set: [['edit.undo', ['f9']]] } });
  const expected = { 'file.save': ['f4'], 'tab.new': ['f2'], 'edit.undo': ['f9'] };
  expect(Object.fromEntries(shortcuts.getState().overrides)).toEqual(expected);
  expect(textOf(folder, 'keybindings.json')).toBe(textOf(stored, 'migrated-user-data/keybindings.json'));

  rmSync(join(folder, 'keybindings.keywright.json'));
  expect((await startOn(folder, { migrate })).getState().overrides.size).toBe(0);
  expect(migrate).not.toHaveBeenCalled();
});

test('the settings in localStorage open whole, are not imported over again, and survive an edit', async () => {
  const shortcuts = await start();
  await importLegacySettings(shortcuts);
  expect(shortcuts.getState().problems).toEqual([]);
  expectWhole(shortcuts);
  await shortcuts.rebind('edit.undo', 'f9');
  expectWhole(await start(), { 'edit.undo': ['f9'] });
});

test('an exported file imports whole, and survives an edit and another export', async () => {
  async function imported(file) {
    const shortcuts = await start(null);
    const model = createSettingsModel(shortcuts);
    const { skipped, edit } = model.previewImport(file);
    expect(skipped).toEqual([]);
    expect(await model.apply(edit)).toBe(true);
    return shortcuts;
  }
  const shortcuts = await imported(textOf(stored, 'exported.json'));
  expectWhole(shortcuts);
  await shortcuts.rebind('edit.undo', 'f9');
  expectWhole(await imported(createSettingsModel(shortcuts).exportSettings()), { 'edit.undo': ['f9'] });
});

test("the palette's history orders the commands, and survives another choice", async () => {
  // Uses fade with time, so this is a minute after the last one.
  vi.setSystemTime(JSON.parse(local['keywright.palette']).uses[0][2] + 60_000);
  onTestFinished(() => vi.useRealTimers());
  const shortcuts = await start();
  for (const id of Object.keys(commands)) shortcuts.on(id, () => {});
  async function openAnew() {
    const model = createPaletteModel(shortcuts);
    const driver = drivePalette(model);
    const titles = await driver.open();
    return { titles, choose: (title) => driver.choose(title).finally(() => model.dispose()) };
  }
  const first = await openAnew();
  expect(first.titles.slice(0, 3)).toEqual(['New Tab', 'Split', 'Zoom In']);
  await first.choose('Undo');
  const second = await openAnew();
  expect(second.titles.slice(0, 4)).toEqual(['Undo', 'Split', 'New Tab', 'Zoom In']);
  await second.choose('Undo');
});

test('the notes app opens its notes, tabs and appearance, and they survive an edit', () => {
  const [trip, idea] = JSON.parse(local.notes).notes;
  expect(trip).toMatchObject({ title: 'Reise nach 東京', pinned: true });
  const expected = (notes) => ({
    notes,
    tabs: { open: [{ page: 'note:trip' }, { page: 'note:idea' }, { page: 'settings:keyboard' }], active: 1 },
    theme: 'dark',
    zoom: 110,
    sidebar: false,
    preview: true,
    problem: null,
  });
  const state = openStore(localStorage).getState();
  expect(state).toMatchObject(expected([trip, idea]));
  state.actions.togglePin('idea');
  expect(openStore(localStorage).getState()).toMatchObject(expected([trip, { ...idea, pinned: true }]));
});
