import type { WebContents } from 'electron';
import * as electron from 'electron';
import {
  type EntryChange,
  type EntryStorage,
  type LayoutReport,
  messageOf,
  type PageStatus,
  phraseOf,
  type SavedSettings,
} from '../../../../core/src/internal.ts';
import {
  CHANNELS,
  type CommandChanges,
  type HostState,
  type Order,
  type Reply,
  type Snapshot,
} from '../../channels.ts';
import { readCommandChanges } from './command-message.ts';
import { readChanges, readEdit } from './edit-message.ts';
import { openGate } from './gate.ts';
import { explainMissingBridges } from './missing-bridge.ts';
import { readRun, readStatus } from './page-messages.ts';
import { senderOf } from './sender.ts';
import type { Trust } from './trust.ts';

/** One value that pages follow. */
export interface Topic<T> {
  /** Sends the value to every page of the app, and to those that ask later. */
  publish(value: T): void;
}

/** Main's end of the bridge. */
export interface IpcServer {
  settings: Topic<SavedSettings>;
  layout: Topic<LayoutReport>;
  host: Topic<HostState>;
  /** Sends an order to one page, if it is still the app's own. */
  send(page: WebContents, order: Order): void;
  close(): void;
}

/** What main does for a request that has passed the checks. */
export interface Requests extends Pick<EntryStorage, 'save' | 'revert'> {
  open(): Promise<void>;
  status(page: WebContents, status: PageStatus | null, commands: CommandChanges | undefined): void;
  run(id: string, args: unknown, page: WebContents): void;
}

/** Answers the app's pages from now on. A request waits until its value has been published. */
export function serveIpc(refusalOf: Trust, requests: Requests): IpcServer {
  const { ipcMain, webContents } = electron;
  let closed = false;

  function handle(channel: string, answer: (message: unknown, page: WebContents) => unknown): void {
    ipcMain.handle(channel, async (event, message: unknown): Promise<unknown> => {
      try {
        const error = refusalOf(senderOf(event.sender, event.senderFrame));
        return error ? { error } : await answer(message, event.sender);
      } catch (error) {
        return { error: messageOf(error), phrase: phraseOf(error) };
      }
    });
  }

  function send(contents: WebContents, channel: string, message: unknown): void {
    try {
      const frame = contents.mainFrame;
      if (!closed && !contents.isCrashed() && !refusalOf(senderOf(contents, frame))) frame.send(channel, message);
    } catch {
      // The frame is going away. The page that replaces it will ask.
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
        // Nothing is kept for a window, so a reload or a close leaves nothing behind.
        for (const contents of webContents.getAllWebContents()) send(contents, channel, snapshot);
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
  const answerEdit = async (changes: readonly EntryChange[]): Promise<Reply<SavedSettings>> => ({
    ...(await settings.latest()),
    changes,
  });
  handle(CHANNELS.save, (message) => requests.save(readEdit(message)).then(answerEdit));
  handle(CHANNELS.revert, (message) => requests.revert(readChanges(message)).then(answerEdit));
  handle(CHANNELS.open, () => requests.open());
  handle(CHANNELS.status, (message, page) => requests.status(page, readStatus(message), readCommandChanges(message)));
  handle(CHANNELS.run, (message, page) => {
    const { id, args } = readRun(message);
    requests.run(id, args, page);
  });

  const gate = openGate();
  if (gate) gate.trust = refusalOf;
  const stopExplaining = explainMissingBridges(refusalOf);

  return {
    settings,
    layout: createTopic(CHANNELS.layout),
    host: createTopic(CHANNELS.host),
    send: (page, order) => send(page, CHANNELS.order, order),
    close() {
      closed = true;
      stopExplaining();
      for (const channel of Object.values(CHANNELS)) ipcMain.removeHandler(channel);
    },
  };
}
