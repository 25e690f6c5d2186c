/** A held key first repeats after a delay in this range, on the usual settings of Windows and X11. */
const MIN_DELAY_MS = 180;
const MAX_DELAY_MS = 1100;
/** Further repeats come closer together than this. */
const INTERVAL_MS = 120;
/** A key that has been silent for this long is up. It is generous, because a busy process hears of repeats late. */
const SILENCE_MS = 250;

/**
 * Runs `run` once for a held key. Electron reports neither repeats nor releases, so a report that comes when the first
 * repeat would is held back for a moment, to see whether more follow.
 */
export function oncePerPress(run: () => void): { report(): void; cancel(): void } {
  let last = -Infinity;
  let isHeld = false;
  let timer: NodeJS.Timeout | undefined;

  const cancel = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const report = (): void => {
    const gap = performance.now() - last;
    last = performance.now();
    isHeld = timer !== undefined || (isHeld && gap < SILENCE_MS);
    if (isHeld) cancel();
    else if (gap < MIN_DELAY_MS || gap > MAX_DELAY_MS) run();
    else {
      timer = setTimeout(() => {
        cancel();
        run();
      }, INTERVAL_MS);
    }
  };
  return { report, cancel };
}
