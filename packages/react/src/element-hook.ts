import { useState } from 'react';
import { addElement, declarationsOf, type ElementOptions } from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useLiveOptions } from './live-options.ts';
import { type CommandId, useShortcuts } from './provider.ts';
import { rankInTurn, useTurn } from './render-order.ts';
import { useSelection } from './selection.ts';
import { useKeymapChanges } from './state-hooks.ts';

/** A `ref` that makes a command click or focus its element, and keeps the element's `aria-keyshortcuts` current. */
export function useCommandRef(id: CommandId, options: ElementOptions = {}): (element: HTMLElement | null) => void {
  const shortcuts = useShortcuts();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const live = useLiveOptions(options);
  const turn = useTurn(element);
  const { keymap } = declarationsOf(shortcuts);
  const isKnown = useSelection(useKeymapChanges(), () => keymap().command(id) !== undefined, false);
  useCommitEffect(() => {
    // The command can leave between the render and this effect.
    if (!element || !isKnown || !keymap().command(id)) return;
    return rankInTurn(shortcuts, `handler ${id}`, turn, addElement(shortcuts, id, element, live));
  }, [shortcuts, keymap, id, element, isKnown, turn, live]);
  return setElement;
}
