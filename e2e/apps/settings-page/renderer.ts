import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands, presets } from './commands.ts';

const violations: string[] = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

const shortcuts = createShortcuts({ commands, presets });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) shortcuts.on(id, () => logRun(id));

Object.assign(window, { shortcuts, violations });
for (const element of document.querySelectorAll('keywright-settings')) Object.assign(element, { shortcuts });
