import type { App, Event } from 'electron';
import { atMost } from '../system/at-most.ts';
import type { SettingsFile } from './settings-file.ts';

/** How long a stalled disk may hold up quitting. */
const QUIT_MS = 5000;

/** Keeps the app from quitting in the middle of an edit, or of an editor's save that crossed one. Returns its undo. */
export function saveBeforeQuit(app: App, file: SettingsFile): () => void {
  let waited = false;
  const onQuit = (event: Event): void => {
    const saving = waited || event.defaultPrevented ? undefined : file.finishing();
    waited = saving !== undefined;
    if (!saving) return;
    event.preventDefault();
    void atMost(QUIT_MS, saving).then(() => app.quit());
  };
  app.on('will-quit', onQuit);
  return () => void app.off('will-quit', onQuit);
}
