import type { KeyEventLike } from '../../../core/src/internal.ts';
import type { Invocation, RegisteredHandler } from './handlers.ts';

/** Gives the handlers to try for the end of a start, in order, as things stand. */
export type OwedEnds = () => readonly RegisteredHandler[];

/**
 * The time between a command's start and the release of its key, for a command with `keyup` handlers.
 * Once a start has run, exactly one end is owed, however the hold is let go.
 */
export class Hold {
  /** Set when no handler took the start. Then the end is all there is, and it runs only at a real release. */
  isEndOnly = false;
  /** The ends that could take the press by themselves. */
  private readonly ends: readonly RegisteredHandler[];
  private owedEnds: OwedEnds | undefined;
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

  /** Whether a start has run, and its end has not. */
  get isUnderWay(): boolean {
    return this.isStarting || this.isOwed;
  }

  /** Whether a start has run, and this is the first handler for its end. */
  countsOn(handler: RegisteredHandler): boolean {
    return this.isUnderWay && this.owedEnds?.()[0] === handler;
  }

  /** Runs a start. The hold may be let go meanwhile, or long before if the start was debounced. */
  start(run: () => boolean, ends: OwedEnds): boolean {
    if (!this.isOwed) this.owedEnds = ends;
    for (const end of ends()) end.pace.payUp();
    this.isStarting = true;
    const took = run();
    this.isStarting = false;
    this.isOwed ||= took;
    // Notes an end that the start has enabled, before anything disables it again.
    ends();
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
  interrupt(): boolean {
    this.letGo(undefined);
    return this.payEnd();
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
    const ends = (isOwed && this.owedEnds?.()) || this.ends;
    return ends.some((end, index) => {
      const run = (): boolean => end.call(this.args, this.invocation);
      // The handler that the start counted on is called even as it leaves.
      return end.isRemoved ? isOwed && index === 0 && run() : end.pace.request(run, isOwed);
    });
  }
}
