import { setTimeout as delay } from 'node:timers/promises';
import { codeOf, isDenial } from '../system/file-errors.ts';

const PAUSE_MS = 50;
const BUSY = ['EBUSY', 'EAGAIN', 'EMFILE', 'ENFILE'];

/** Whether an error says that a file, or the system, is busy for now. */
export const isBusy = (error: unknown): boolean => BUSY.includes(codeOf(error));

/** Whether an error may pass by itself. Windows also denies access to a file that is open, or is being deleted. */
export const mayPass = (error: unknown): boolean => isBusy(error) || (process.platform === 'win32' && isDenial(error));

/** Runs a step, and runs it again while it fails in a way that may pass. */
export type Patience = <T>(step: () => Promise<T>) => Promise<T>;

/** Patience that all its steps share, and that ends `ms` from now or at `signal`. Every step gets one try. */
export function patienceFor(ms: number, signal?: AbortSignal): Patience {
  const deadline = performance.now() + ms;
  return async (step) => {
    for (;;) {
      try {
        return await step();
      } catch (error) {
        if (!mayPass(error) || performance.now() >= deadline) throw error;
        await delay(PAUSE_MS, undefined, { ref: false, signal }).catch(() => Promise.reject(error));
      }
    }
  };
}

/**
 * Returns a function to tell after each try of `task` whether a lock was in its way. If so, `task` runs again after a
 * pause that doubles up to `longestMs`. The end of a lock makes no file event, so nothing else would.
 */
export function createRetry(
  task: () => void,
  longestMs: () => number,
  signal: AbortSignal,
): (isLocked: boolean) => void {
  let timer: NodeJS.Timeout | undefined;
  let pause = PAUSE_MS;
  signal.addEventListener('abort', () => clearTimeout(timer));
  return (isLocked) => {
    clearTimeout(timer);
    pause = isLocked ? Math.min(2 * pause, longestMs()) : PAUSE_MS;
    if (isLocked && !signal.aborted) timer = setTimeout(task, pause).unref();
  };
}
