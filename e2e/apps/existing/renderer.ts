import { createShortcuts, type Shortcuts } from 'keywright';
import Mousetrap from 'mousetrap';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

Mousetrap.bind('mod+j', (event) => {
  if (!event.defaultPrevented) logRun('library j');
});

function start(): Shortcuts {
  const shortcuts = createShortcuts({ commands, capture: true });
  shortcuts.on('save', () => logRun('save'));
  return shortcuts;
}

Object.assign(window, { start, shortcuts: start() });
