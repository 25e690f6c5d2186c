import { expect, test, vi } from 'vitest';
import { createShortcuts } from '../../renderer/src/index.ts';
import { createPaletteModel } from '../../ui/src/palette/model.ts';
import { drivePalette } from './index.ts';

function setUp(items, options) {
  const shortcuts = createShortcuts({ commands: { save: { title: 'Save' } }, target: null, storage: null });
  const save = vi.fn();
  shortcuts.on('save', save);
  return {
    save,
    palette: drivePalette(createPaletteModel(shortcuts, { history: null, sources: [{ items }] }), options),
  };
}

test('a test opens the palette, types, waits for a source and chooses by title', async () => {
  const { palette, save } = setUp(async () => [{ id: 'a', title: 'Savannah', disabled: true }]);
  await expect(palette.type('s')).rejects.toThrow('Call open() first');
  await palette.open();
  expect(await palette.type('sav')).toEqual(['Save', 'Savannah']);
  await expect(palette.choose('Quit')).rejects.toThrow('no row "Quit". It lists ["Save","Savannah"]');
  await expect(palette.choose('Savannah')).rejects.toThrow('is disabled');
  expect(await palette.choose('Save')).toEqual([]);
  expect(save).toHaveBeenCalledOnce();
});

test('a source that never answers is an error, not a hang', async () => {
  await expect(setUp(() => new Promise(() => {}), { timeout: 30 }).palette.open()).rejects.toThrow(
    'did not answer in 30 ms. It lists ["Save"].',
  );
});

test('the error for a missing row names a source that failed, and counts the rows that it leaves out', async () => {
  const failing = setUp(() => Promise.reject(new Error('Offline'))).palette;
  await failing.open();
  await expect(failing.choose('Note')).rejects.toThrow('It lists ["Save"]. A source failed: Offline');
  const long = setUp(Array.from({ length: 30 }, (_, at) => ({ id: `${at}`, title: `Note ${at}` }))).palette;
  await long.open();
  await expect(long.choose('Quit')).rejects.toThrow('"Note 18"] and 11 more.');
});
