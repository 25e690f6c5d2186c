import type { HandlerOptions } from './handlers.ts';

/** Applies a handler's `throttle` and `debounce`. A run that is owed, as the end of a hold is, is never dropped. */
export class Pace {
  private readonly options: HandlerOptions;
  private throttledUntil = 0;
  private waiting: { run(): boolean; isOwed: boolean; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(options: HandlerOptions) {
    this.options = options;
  }

  /** Calls `run` now, later or never. Returns whether the command counts as taken. */
  request(run: () => boolean, isOwed = false): boolean {
    const { throttle, debounce } = this.options;
    if (debounce) {
      this.clear();
      const timer = setTimeout(() => {
        this.waiting = undefined;
        run();
      }, debounce);
      this.waiting = { run, isOwed, timer };
      return true;
    }
    if (throttle && !isOwed && performance.now() < this.throttledUntil) return true;
    const took = run();
    if (throttle && took) this.throttledUntil = performance.now() + throttle;
    return took;
  }

  /** Makes a waiting run now, if it is owed. */
  payUp(): void {
    if (this.waiting?.isOwed) this.clear();
  }

  /** Drops a waiting run, or makes it now if it is owed. */
  clear(): void {
    const { waiting } = this;
    this.waiting = undefined;
    clearTimeout(waiting?.timer);
    if (waiting?.isOwed) waiting.run();
  }
}
