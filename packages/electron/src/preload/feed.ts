import type { IpcRenderer } from 'electron';
import { bridgePhrase, type EntryChange, inWords, type Phrase } from '../../../core/src/internal.ts';
import type { Reply, Snapshot } from '../channels.ts';

/** How long main has to call `setupShortcuts` before the page is told that it has not. */
const GRACE_MS = 1500;

const NOT_SET_UP = bridgePhrase('not-set-up');

/** A value that main owns, as this page knows it. */
export interface Feed<T> {
  subscribe(listener: (value: T) => void): () => void;
  /** Sends a request that may change the value. Resolves with its changes once listeners have seen them. */
  request(channel: string, message?: unknown): Promise<readonly EntryChange[]>;
}

/** Follows `channel` from its first use. `onFailure` may give a value that stands in until main sends one. */
export function createFeed<T>(ipc: IpcRenderer, channel: string, onFailure?: (cause: Phrase) => T): Feed<T> {
  const listeners = new Set<(value: T) => void>();
  let latest: Snapshot<T> | undefined;
  let connection: Promise<void> | undefined;

  function accept(snapshot: Snapshot<T>): void {
    if (latest && snapshot.revision <= latest.revision) return;
    latest = snapshot;
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(snapshot.value);
  }

  // Main's handlers never throw, so a rejection means that there is no handler.
  const ask = (name: string, message?: unknown): Promise<Reply<T>> =>
    ipc.invoke(name, message).catch((error: unknown) => {
      const phrase = /No handler registered/.test(String(error)) ? NOT_SET_UP : bridgePhrase('lost');
      return { error: inWords(phrase), phrase };
    });

  function connect(): Promise<void> {
    connection ??= new Promise((resolve) => {
      const receive = (reply: Reply<T>): void => {
        if (!('error' in reply)) accept(reply);
        else if (!latest && onFailure) accept({ revision: 0n, value: onFailure(reply.phrase ?? reply.error) });
        resolve();
      };
      // A late `setupShortcuts` pushes to every open window, so there is no need to ask again.
      ipc.on(channel, (_event, snapshot: Snapshot<T>) => receive(snapshot));
      void ask(channel).then((reply) => {
        if ('error' in reply && reply.phrase === NOT_SET_UP) setTimeout(receive, GRACE_MS, reply);
        else receive(reply);
      });
    });
    return connection;
  }

  return {
    subscribe(listener) {
      if (typeof listener !== 'function') throw new TypeError('The listener must be a function.');
      // Not `attempt`: the minifier of webpack 5.114 inlines its one use here, and mixes up the two parameters.
      const guarded = (value: T): void => {
        try {
          listener(value);
        } catch (error) {
          console.error(error);
        }
      };
      listeners.add(guarded);
      if (latest) guarded(latest.value);
      void connect();
      return () => void listeners.delete(guarded);
    },
    async request(name, message) {
      await connect();
      const reply = await ask(name, message);
      // Of an error, only the message would cross the context bridge. The page makes one of this with `asError`.
      if (reply && 'error' in reply) throw { message: reply.error, keywrightPhrase: reply.phrase ?? reply.error };
      if (reply) accept(reply);
      return reply?.changes ?? [];
    },
  };
}
