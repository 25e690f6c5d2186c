import { createShortcuts, traceKey } from 'keywright';
import { logRun } from '../log-run.ts';
import { commands } from './commands.ts';

const shortcuts = createShortcuts<string>({ commands, onClash: 'allow' });
shortcuts.register({ 'plugin.zip': { title: 'Zip', keys: 'mod+j' } });
for (const id of ['tab.close', 'tab.pin', 'page.back', 'page.up', 'page.find', 'plugin.zip']) {
  shortcuts.on(id, () => logRun(id));
}
shortcuts.on('page.bold', () => logRun('page.bold'), { enabled: false });
shortcuts.on('address.clear', () => logRun('address.clear'), { inFields: true });
shortcuts.on('address.go', () => logRun('address.go'), { within: () => document.querySelector('input') });
shortcuts.on('tabs.group', () => logRun('tabs.group'), { within: () => document.querySelector('nav') });
Object.assign(window, { shortcuts, traceKey });
