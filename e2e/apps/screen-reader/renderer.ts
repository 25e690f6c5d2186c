import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) shortcuts.on(id, () => logRun(id));

Object.assign(window, { shortcuts });
for (const element of document.querySelectorAll('main > *')) Object.assign(element, { shortcuts });
