import type { WebContents } from 'electron';
import * as electron from 'electron';

/** Adds listeners by the names of their events. Returns the undo. */
export function listenTo(
  emitter: NodeJS.EventEmitter,
  listeners: Record<string, (...args: never[]) => void>,
): () => void {
  const entries = Object.entries(listeners) as [string, () => void][];
  for (const [name, listener] of entries) emitter.on(name, listener);
  return () => {
    for (const [name, listener] of entries) emitter.off(name, listener);
  };
}

/** Calls `start` for each of the app's contents, now and later, and what it returns when those are destroyed or this is undone. */
export function inEveryContents(start: (contents: WebContents) => () => void): () => void {
  const undos = new Set<() => void>();
  const add = (contents: WebContents): void => {
    const stop = start(contents);
    const undo = (): void => {
      undos.delete(undo);
      unlisten();
      stop();
    };
    const unlisten = listenTo(contents, { destroyed: undo });
    undos.add(undo);
  };
  for (const contents of electron.webContents.getAllWebContents()) add(contents);
  undos.add(
    listenTo(electron.app, { 'web-contents-created': (_event: unknown, contents: WebContents) => add(contents) }),
  );
  return () => {
    for (const undo of undos) undo();
  };
}
