import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Invocation, RegisteredHandler } from './handlers.ts';

/**
 * The time between a command's start and the release of its key, for a command with `keyup` handlers.
 * Once a start has run, exactly one end is owed, however the hold is let go.
 */
export class Hold {
  /** Set when no handler took the start. Then the end is all there is, and it runs only at a real release. */
  isEndOnly = false;
  readonly ends: readonly RegisteredHandler[];
  private readonly args: unknown;
  private invocation: Invocation;
  private isUp = false;
  private isStarting = false;
  private isOwed = false;

  constructor(ends: readonly RegisteredHandler[], args: unknown, invocation: Invocation) {
    this.ends = ends;
    this.args = args;
    this.invocation = invocation;
  }

  get isUnderWay(): boolean {
    return this.isStarting || this.isOwed;
  }

  /** Runs a start. The hold may be let go meanwhile, or long before if the start was debounced. */
  start(run: () => boolean): boolean {
    for (const end of this.ends) end.pace.payUp();
    this.isStarting = true;
    const took = run();
    this.isStarting = false;
    this.isOwed ||= took;
    if (this.isUp) this.payEnd();
    return took;
  }

  /** The key has come up. Returns whether a handler took that. */
  release(event: KeyEventLike | undefined): boolean {
    if (this.isUp) return false;
    this.letGo(event);
    return this.isUnderWay ? this.payEnd() : this.isEndOnly && this.runEnd(false);
  }

  /** The key will not be heard coming up. */
  interrupt(): void {
    this.letGo(undefined);
    this.payEnd();
  }

  private letGo(event: KeyEventLike | undefined): void {
    this.isUp = true;
    if (this.invocation.event) this.invocation = { ...this.invocation, event };
  }

  private payEnd(): boolean {
    if (this.isStarting || !this.isOwed) return false;
    this.isOwed = false;
    return this.runEnd(true);
  }

  private runEnd(isOwed: boolean): boolean {
    return this.ends.some((end, index) => {
      const run = (): boolean => end.call(this.args, this.invocation);
      // The handler that the start counted on is called even as it leaves.
      return end.isRemoved ? isOwed && index === 0 && run() : end.pace.request(run, isOwed);
    });
  }
}
