import { setTimeout as delay } from 'node:timers/promises';

/** Waits for `work`, but no longer than `ms`. */
export const atMost = (ms: number, work: Promise<void>): Promise<void> =>
  Promise.race([work, delay(ms, undefined, { ref: false })]);
