import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { reparseJson } from '../../../../core/src/internal.ts';
import type { Content, Fault } from './load.ts';

/** How long a file that looks half saved must stay as it is, before it counts as what the user wants. */
export const SETTLE_MS = 1000;

/** Changes when a file is written, or another takes its place. */
export const stampOf = (stats: Stats | undefined): string =>
  stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';

/** Whether a usable text holds no more than comments. The start of a file that is being saved looks the same. */
export const isBlank = (text: string): boolean => !text.trimStart().startsWith('{') && !reparseJson(text);

/** Tells a file that was emptied, deleted or broken from one that an editor is still saving. */
export interface Settling {
  /** Asked after each read. It takes two that find the same, since the file may change during one. */
  isOver(found: Content | Fault): Promise<boolean>;
  /** Forgets the earlier reads. */
  reset(): void;
}

export function createSettling(path: string): Settling {
  let seen: { stamp: string; text: string | undefined; since: number } | undefined;
  return {
    async isOver({ text }) {
      const stats = await stat(path).catch(() => undefined);
      const stamp = stampOf(stats);
      if (seen?.stamp === stamp && seen.text === text) return performance.now() - seen.since >= SETTLE_MS;
      const age = stats ? Math.max(0, Date.now() - stats.mtimeMs) : 0;
      seen = { stamp, text, since: performance.now() - age };
      return false;
    },
    reset() {
      seen = undefined;
    },
  };
}
