import type { WebContents, WebFrameMain } from 'electron';
import * as electron from 'electron';
import type { Sender } from './trust.ts';

/** Where the top frame of these contents is. */
export function placeOf(contents: WebContents): Sender['place'] {
  if (contents.getType() === 'webview') return 'embedded';
  return electron.BrowserWindow.fromWebContents(contents)?.webContents === contents ? 'window' : 'view';
}

/** A frame as main knows it, whatever the frame says of itself. */
export function senderOf(contents: WebContents, frame: WebFrameMain | null): Sender {
  // A frame that has navigated away or been destroyed is `null` in new releases.
  if (!frame || frame !== contents.mainFrame) return { url: '', place: 'embedded' };
  return { url: frame.url, place: placeOf(contents) };
}
