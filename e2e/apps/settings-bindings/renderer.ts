import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands, presets } from './commands.ts';

const contextTitles = {
  editorFocus: 'in the editor',
  terminalFocus: { title: 'in the terminal', not: 'outside the terminal' },
  readOnly: 'read-only',
};
const shortcuts = createShortcuts({ commands, presets, contextTitles });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) {
  shortcuts.on(id, (args) => logRun(args === undefined ? id : `${id} ${JSON.stringify(args)}`));
}

Object.assign(window, { shortcuts });
for (const element of document.querySelectorAll('keywright-settings')) Object.assign(element, { shortcuts });
