import { Terminal } from '@xterm/xterm';
import * as keywright from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const capture = new URLSearchParams(location.search).has('capture');
const shortcuts = keywright.createShortcuts({ commands, capture, sequenceTimeout: 1500 });
const options: Record<string, keywright.HandlerOptions> = {
  'view.zoom': { repeat: true },
  'pane.find': { within: () => document.querySelector('main') },
};
for (const id of Object.keys(commands) as (keyof typeof commands)[]) {
  const handler = (): boolean => {
    logRun(id);
    return id !== 'pane.declined';
  };
  shortcuts.on(id, handler, options[id]);
}
shortcuts.on('voice.talk', () => logRun('voice.stop'), { keyup: true });

Object.assign(window, { shortcuts, library: keywright, Terminal });
