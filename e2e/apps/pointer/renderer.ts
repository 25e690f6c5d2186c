import 'keywright/ui';
import { createShortcuts, listenInFrame, listenInWindow } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts({ commands });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) shortcuts.on(id, () => logRun(id));
shortcuts.on('talk', () => logRun('end'), { keyup: true });

for (const frame of document.querySelectorAll('iframe')) listenInFrame(shortcuts, frame);
for (const element of document.querySelectorAll('keywright-settings')) Object.assign(element, { shortcuts });
const popOut = (): unknown => listenInWindow(shortcuts, window.open('', '', 'width=500,height=400'));
Object.assign(window, { shortcuts, popOut });
