import type { WebContents, WebFrameMain } from 'electron';
import * as electron from 'electron';
import type { LayoutReport } from '../../../core/src/bridge.ts';
import { messageOf, type SavedSettings, type SettingsEdit } from '../../../core/src/settings.ts';
import { CHANNELS, type Reply, type Snapshot } from '../channels.ts';
import { readEdit } from './edit-message.ts';
import type { Sender } from './trust.ts';

/** One value that pages follow. */
export interface Topic<T> {
  /** Sends the value to every page of the app, and to those that ask later. */
  publish(value: T): void;
}

/** Main's end of the bridge. */
export interface IpcServer {
  settings: Topic<SavedSettings>;
  layout: Topic<LayoutReport>;
  close(): void;
}

function senderOf(contents: WebContents, frame: WebFrameMain | null): Sender {
  // A frame that has navigated away or been destroyed is `null` in new releases.
  if (!frame || frame !== contents.mainFrame || contents.getType() === 'webview') return { url: '', place: 'embedded' };
  const isWindow = electron.BrowserWindow.fromWebContents(contents)?.webContents === contents;
  return { url: frame.url, place: isWindow ? 'window' : 'view' };
}

/** Answers the app's pages from now on. A request waits until its value has been published. */
export function serveIpc(
  refusalOf: (sender: Sender) => string | undefined,
  save: (edit: SettingsEdit) => Promise<void>,
): IpcServer {
  const { ipcMain, webContents } = electron;
  let closed = false;

  function handle<T>(channel: string, answer: (message: unknown) => Promise<Snapshot<T>>): void {
    ipcMain.handle(channel, async (event, message: unknown): Promise<Reply<T>> => {
      try {
        const error = refusalOf(senderOf(event.sender, event.senderFrame));
        return error ? { error } : await answer(message);
      } catch (error) {
        return { error: messageOf(error) };
      }
    });
  }

  // Nothing is kept for a window, so a reload or a close leaves nothing behind.
  function push(channel: string, snapshot: Snapshot<unknown>): void {
    for (const contents of webContents.getAllWebContents()) {
      try {
        const frame = contents.mainFrame;
        if (!contents.isCrashed() && !refusalOf(senderOf(contents, frame))) frame.send(channel, snapshot);
      } catch {
        // The frame is going away. The page that replaces it will ask.
      }
    }
  }

  function createTopic<T>(channel: string): Topic<T> & { latest(): Promise<Snapshot<T>> } {
    let resolveFirst: (snapshot: Snapshot<T>) => void;
    let latest = new Promise<Snapshot<T>>((resolve) => {
      resolveFirst = resolve;
    });
    handle(channel, () => latest);
    return {
      latest: () => latest,
      publish(value) {
        // A counter would start again with a new service, while open pages remember the old one's.
        const snapshot = { revision: process.hrtime.bigint(), value };
        resolveFirst(snapshot);
        latest = Promise.resolve(snapshot);
        if (!closed) push(channel, snapshot);
      },
    };
  }

  let settings: ReturnType<typeof createTopic<SavedSettings>>;
  try {
    settings = createTopic(CHANNELS.settings);
  } catch (cause) {
    // Electron allows one handler on a channel, which also catches a second copy of this module.
    const message = 'setupShortcuts() was called twice. Share the service that it returned, or dispose() that first.';
    throw new Error(message, { cause });
  }
  handle(CHANNELS.save, (message) => save(readEdit(message)).then(settings.latest));

  return {
    settings,
    layout: createTopic(CHANNELS.layout),
    close() {
      closed = true;
      for (const channel of Object.values(CHANNELS)) ipcMain.removeHandler(channel);
    },
  };
}
