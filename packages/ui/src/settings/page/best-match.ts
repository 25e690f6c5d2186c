import { keymapOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { fold } from '../../base/fold.ts';
import type { SettingsState } from './list-model.ts';

/** The command that a search most likely means: the one whose title fits best, and of those the first in the list. */
export function bestMatch(shortcuts: Shortcuts, { query, pressed, groups }: SettingsState): string | undefined {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (!words.length) return pressed ? groups[0]?.ids[0] : undefined;
  const keymap = keymapOf(shortcuts);
  const typed = words.join(' ');
  const fits: ((title: string) => boolean)[] = [
    (title) => title === typed,
    (title) => title.startsWith(typed),
    (title) => words.every((word) => ` ${title}`.includes(` ${word}`)),
    (title) => words.every((word) => title.includes(word)),
    () => true,
  ];
  let best: { id?: string; rank: number } = { rank: fits.length };
  for (const id of groups.flatMap(({ ids }) => ids)) {
    const title = fold(keymap.command(id)?.definition.title ?? '');
    const rank = fits.findIndex((isFit) => isFit(title));
    if (rank < best.rank) best = { id, rank };
  }
  return best.id;
}
