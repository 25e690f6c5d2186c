import { setupShortcuts } from 'keywright/main';
import { logRun } from '../log-run.ts';
import { openWindow } from '../open-window.ts';
import { commands } from './commands.ts';

void setupShortcuts({ commands }).then((service) => {
  service.on('app.show', (args) => logRun(`show ${args}`));
  const submenu = [
    { id: 'first', command: 'tab.select', args: 0 },
    { id: 'last', command: 'tab.select', args: -1, label: 'Last Tab' },
    { id: 'any', command: 'tab.select' },
    { id: 'wrap', command: 'view.wrap' },
    { id: 'dark', command: 'theme.dark', type: 'radio' },
    { id: 'light', command: 'theme.light', type: 'radio' },
    { id: 'list', command: 'list.find' },
    { id: 'text', command: 'text.find' },
    { id: 'page', command: 'plugin.page' },
    { id: 'main', command: 'plugin.main', label: 'From Main' },
  ] as const;
  service.setApplicationMenu([{ label: '&File', submenu }]);
  Object.assign(globalThis, { service, openWindow, logRun });
  return openWindow('index.html', { webviewTag: true });
});
