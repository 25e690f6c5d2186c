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
    'did not answer in 30 ms',
  );
});
