import { type FSWatcher, realpathSync, unwatchFile, watch, watchFile } from 'node:fs';
import { basename, dirname } from 'node:path';
import { followLinks } from './disk.ts';

/** An editor's save is several steps, and the file can be empty or absent between them. */
const QUIET_MS = 60;
const POLL_MS = 2000;

/** Watches one file. */
export interface FileWatcher {
  /** Starts watching, or starts again after the file's folder or link target may have changed. */
  aim(): Promise<void>;
  /** An idle watcher polls only if a folder cannot be watched. */
  setIdle(isIdle: boolean): void;
  stop(): void;
}

/** Calls `onChange` after the file may have changed. It does not keep the process alive. */
export function createFileWatcher(path: string, onChange: () => void): FileWatcher {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  let isIdle = false;
  let hasEvents = false;

  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MS).unref();
  };

  // A watch on the file itself would end with the first save by rename.
  function watchFolderOf(file: string): FSWatcher[] {
    try {
      // On Windows, some releases of libuv abort the process at an event in a folder that is named by its short path.
      const folder = realpathSync.native(dirname(file));
      const watcher = watch(folder, { persistent: false }, (_event, name) => {
        // The folder's own name comes when it is moved or deleted, which ends this watch.
        if (!name || name.toLowerCase() === basename(file).toLowerCase() || name === basename(folder)) changed();
      });
      return [watcher.on('error', changed)];
    } catch {
      return [];
    }
  }

  // Polling covers what has no events: a network drive, a folder that is not there yet, a system out of watches.
  let isPolling = false;
  function pollIfNeeded(): void {
    const isNeeded = !stopped && !(isIdle && hasEvents);
    if (isNeeded === isPolling) return;
    isPolling = isNeeded;
    if (isNeeded) watchFile(path, { persistent: false, interval: POLL_MS }, changed);
    else unwatchFile(path, changed);
  }
  pollIfNeeded();

  return {
    async aim() {
      const target = await followLinks(path).catch(() => path);
      if (stopped) return;
      const old = watchers;
      const files = [...new Set([path, target])];
      watchers = files.flatMap(watchFolderOf);
      hasEvents = watchers.length === files.length;
      for (const watcher of old) watcher.close();
      pollIfNeeded();
    },
    setIdle(isIdleNow) {
      // A new poll knows nothing of the time before it.
      if (isIdle && !isIdleNow && !stopped) changed();
      isIdle = isIdleNow;
      pollIfNeeded();
    },
    stop() {
      stopped = true;
      clearTimeout(timer);
      pollIfNeeded();
      for (const watcher of watchers) watcher.close();
    },
  };
}
