import { app, dialog } from 'electron';
import { setupShortcuts } from 'keywright/main';
import { commands, presets } from '../commands.ts';
import { localeFor } from '../locale.ts';
import { menuTemplate } from './menu.ts';
import { showWindow } from './window.ts';

async function start(): Promise<void> {
  await app.whenReady();
  const setUp = setupShortcuts({ commands, presets, relocate: true, locale: localeFor(app.getLocale()) });
  app.on('second-instance', showWindow);
  app.on('activate', showWindow);
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  showWindow();

  const service = await setUp;
  service.on('app.show', showWindow);
  service.setApplicationMenu(menuTemplate(process.platform === 'darwin'));
}

// A second process could not open the storage that holds the notes.
if (app.requestSingleInstanceLock()) {
  start().catch((error: unknown) => {
    console.error(error);
    dialog.showErrorBox('Notes could not start', String(error));
    app.exit(1);
  });
} else app.quit();
