import { createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands, presets } from './commands.ts';

const shortcuts = createShortcuts({ commands, presets, onClash: 'allow' });
const context = () => shortcuts.getState().context;
shortcuts.on('tab.select', (index) => logRun(`tab ${index}`));
shortcuts.on('view.wrap', () => !context().get('locked') && shortcuts.setContext('wrap', !context().get('wrap')));
for (const theme of ['dark', 'light']) shortcuts.on(`theme.${theme}`, () => shortcuts.setContext('theme', theme));
for (const id of ['list', 'text']) {
  shortcuts.on(`${id}.find`, () => logRun(id), { within: () => document.getElementById(id) });
}

/** Registers a command whose arguments cannot be cloned. */
function plugIn(title: string, keys: string): () => void {
  const bindings = [{ keys: 'ctrl+alt+p', global: true, args: () => title }];
  const undo = shortcuts.register({ 'plugin.page': { title, keys, args: () => 'own', bindings } });
  shortcuts.on('plugin.page', (args: () => string) => logRun(`page ${args()}`));
  return undo;
}
Object.assign(window, { shortcuts, plugIn });
