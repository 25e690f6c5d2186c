import { setTimeout as sleep } from 'node:timers/promises';

/** Milliseconds that any one wait of the harness may take. */
export const timeLimit = 20_000;

/** Rejects, naming `what`, if the promise does not settle in time. */
export async function within<T>(what: string, promise: Promise<T>, limit = timeLimit): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`Waited ${limit / 1000} s for ${what}.`)), limit);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Asks again until `check` is true. An error counts as "not yet", and is the cause if time runs out. */
export async function until(what: string, check: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + timeLimit;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      if (await within(what, check())) return;
    } catch (error) {
      cause = error;
    }
    await sleep(20);
  }
  throw new Error(`Waited ${timeLimit / 1000} s for ${what}.`, { cause });
}
