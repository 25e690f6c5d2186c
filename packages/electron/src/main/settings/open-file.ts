import { existsSync } from 'node:fs';
import * as electron from 'electron';
import type { SettingsFile } from './settings-file.ts';

/** Opens the settings file in the user's editor, or shows it in its folder where nothing opens JSON. */
export async function openInEditor(path: string, file: SettingsFile): Promise<void> {
  if (!existsSync(path)) await file.save({});
  // On Linux the promise can last as long as the editor does.
  void electron.shell.openPath(path).then((failure) => failure && electron.shell.showItemInFolder(path));
}
