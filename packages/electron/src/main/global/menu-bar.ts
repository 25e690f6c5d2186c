import * as electron from 'electron';
import type { Grab } from './plan.ts';

/**
 * The OS keeps a grabbed key from the window, which then sees Alt go down and up alone, and gives its menu bar the focus.
 * Any other key event between the two prevents that, so this sends the release of a key that has no name.
 */
export function keepFocusFromMenuBar({ modifiers }: Grab): void {
  if (process.platform === 'darwin' || !modifiers.includes('alt')) return;
  electron.webContents
    .getFocusedWebContents()
    ?.sendInputEvent({ type: 'keyUp', keyCode: '', modifiers: [...modifiers] });
}
