import type { WebContents } from 'electron';
import { isActive, isTrue, type Keymap } from '../../../../core/src/internal.ts';
import type { Pages } from '../ipc/pages.ts';
import type { MainHandlers } from './main-handlers.ts';
import { hasGlobalKey } from './main-situation.ts';

/** Who gets a command. */
export interface Choice {
  /** The page to send it to. Absent if main runs it without one. */
  readonly page: WebContents | undefined;
  /** Whether main has the handler. A page then applies its own rules, and passes the command back. */
  readonly isForMain: boolean;
}

/**
 * The one answer to "who gets this command?", for a key, a menu click and whether an item is enabled. `from` is where
 * the user acts, by default where focus is.
 */
export type ChoosePage = (id: string, from?: WebContents) => Choice | undefined;

interface Chooser {
  readonly choose: ChoosePage;
  /** Whether the window's other pages make a condition false that is true in this one. */
  isHeldUp(id: string, page: WebContents): boolean;
}

export function createChooser(
  pages: Pages,
  handlers: MainHandlers,
  keymap: (page: WebContents | undefined) => Keymap,
): Chooser {
  /** Main's handlers belong to no one page, so their conditions read what any of them has set, the nearest first. */
  const isTrueIn = (id: string, turn: readonly WebContents[]): boolean => {
    const context = turn.flatMap((page) => [...(pages.statusOf(page)?.context ?? [])]).reverse();
    return isTrue(keymap(turn[0]).command(id)?.when, new Map(context));
  };

  return {
    isHeldUp: (id, page) => isTrueIn(id, [page]) && !isTrueIn(id, pages.inTurn(page)),
    choose(id, from) {
      const turn = pages.inTurn(from);
      const ready = turn.filter((page) => pages.statusOf(page)?.available.has(id));
      const page = ready.find((page) => !pages.statusOf(page)?.relayed.has(id));
      if (page) return { page, isForMain: false };
      if (!handlers.has(id)) return undefined;
      // The outermost, since the focused page may hang.
      if (ready.length)
        return turn.length === 1 || isTrueIn(id, turn) ? { page: ready.at(-1), isForMain: true } : undefined;

      // Where there is a page, it decides. Only a global command also runs without it, and no modal layer blocks that.
      const [first] = turn;
      const command = keymap(first).command(id);
      if (!command || (first && !hasGlobalKey(keymap(first), id))) return undefined;
      const context = (first && pages.statusOf(first)?.context) ?? new Map();
      return isActive(command, { layers: [], context }) ? { page: undefined, isForMain: true } : undefined;
    },
  };
}
