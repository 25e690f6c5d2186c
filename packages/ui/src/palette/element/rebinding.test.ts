// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { createSettingsModel } from '../../index.ts';

test("Enter in the palette's recorder takes the keys from another command, and Undo takes that back", async () => {
  const commands = { save: { title: 'Save', keys: 'f2' }, open: { title: 'Open', keys: 'f3' } };
  const shortcuts = createShortcuts({ commands, storage: null });
  shortcuts.on('save', () => {});
  const palette = Object.assign(document.createElement('keywright-palette'), { shortcuts });
  document.body.append(palette);
  const find = (selector) => vi.waitUntil(() => palette.shadowRoot.querySelector(selector));
  const labels = () => ['save', 'open'].map((id) => shortcuts.explain(id).map(({ label }) => label));

  await palette.updateComplete;
  palette.show('save');
  (await find('[part~=rebind]')).click();
  await vi.waitUntil(() => shortcuts.getState().recording);
  for (const key of ['F3', 'Enter']) window.dispatchEvent(new KeyboardEvent('keydown', { key, code: key }));
  await find('[part~=saved]');
  expect(labels()).toEqual([['F3'], []]);

  await createSettingsModel(shortcuts).undo();
  expect(labels()).toEqual([['F2'], ['F3']]);
  palette.remove();
  shortcuts.dispose();
});
