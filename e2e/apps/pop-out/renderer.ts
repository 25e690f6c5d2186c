import 'keywright/ui';
import * as library from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = library.createShortcuts({ commands, sequenceTimeout: 5000 });
for (const id of ['tab.new', 'list.next', 'file.saveAll'] as const) shortcuts.on(id, () => logRun(id));
shortcuts.on('canvas.pan', () => logRun('start'));
shortcuts.on('canvas.pan', () => logRun('end'), { keyup: true });

let popOut: Window | null = null;
shortcuts.on('pane.find', () => logRun('pane.find'), { within: () => popOut?.document.querySelector('section') });

function popOutTo(url: string): void {
  popOut = window.open(url, '', 'width=800,height=600');
  Object.assign(window, { popOut, undo: library.listenInWindow(shortcuts, popOut) });
}

for (const element of document.querySelectorAll('aside > *')) Object.assign(element, { shortcuts });
Object.assign(window, { shortcuts, library, popOutTo, held: library.watchHeldKeys(shortcuts) });
