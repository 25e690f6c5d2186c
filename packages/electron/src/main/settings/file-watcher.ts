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
  stop(): void;
}

/** Calls `onChange` after the file may have changed. It does not keep the process alive. */
export function createFileWatcher(path: string, onChange: () => void): FileWatcher {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;

  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MS).unref();
  };

  // A watch on the file itself would end with the first save by rename.
  function watchFolderOf(file: string): FSWatcher[] {
    try {
      // On Windows, some releases of libuv abort the process at an event in a folder that is named by its short path.
      const watcher = watch(realpathSync.native(dirname(file)), { persistent: false }, (_event, name) => {
        if (!name || name.toLowerCase() === basename(file).toLowerCase()) changed();
      });
      return [watcher.on('error', changed)];
    } catch {
      return [];
    }
  }

  // Polling covers what has no events: a network drive, a folder that is not there yet, a system out of watches.
  watchFile(path, { persistent: false, interval: POLL_MS }, changed);

  return {
    async aim() {
      const target = await followLinks(path).catch(() => path);
      if (stopped) return;
      const old = watchers;
      watchers = [...new Set([path, target])].flatMap(watchFolderOf);
      for (const watcher of old) watcher.close();
    },
    stop() {
      stopped = true;
      clearTimeout(timer);
      unwatchFile(path, changed);
      for (const watcher of watchers) watcher.close();
    },
  };
}
