import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands, relocate: true });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) shortcuts.on(id, () => logRun(id));

Object.assign(window, { shortcuts });
for (const element of document.querySelectorAll('keywright-settings')) Object.assign(element, { shortcuts });
