import { expect, test } from 'vitest';
import { createShortcuts } from '../../../../renderer/src/index.ts';
import { bestMatch } from './best-match.ts';
import { createSettingsModel } from './model.ts';

const commands = {
  close: { title: 'Close', description: 'Asks whether to save all' },
  auto: { title: 'Autosave' },
  quick: { title: 'Quick Save' },
  all: { title: 'Save All' },
  save: { title: 'Save' },
};

test.each([
  [' SAVE ', 'save'],
  ['sav', 'all'],
  ['all save', 'all'],
  ['ave', 'auto'],
  ['whether', 'close'],
  ['nothing', undefined],
  [' ', undefined],
])('the best match for "%s" is %s', (query, id) => {
  const shortcuts = createShortcuts({ commands, platform: 'linux', target: null, storage: null });
  const model = createSettingsModel(shortcuts);
  model.setQuery(query);
  expect(bestMatch(shortcuts, model.getState())).toBe(id);
});
