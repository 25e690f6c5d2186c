import { useState } from 'react';
import { bindElement, type ElementOptions, internalsOf } from '../../renderer/src/internal.ts';
import { useCommitEffect } from './commit-effect.ts';
import { useLiveOptions } from './live-options.ts';
import { type CommandId, useShortcuts } from './provider.ts';
import { addInTurn, useTurn } from './render-order.ts';
import { useSelection } from './selection.ts';

/** A `ref` that makes a command click or focus its element, and keeps the element's `aria-keyshortcuts` current. */
export function useCommandRef(id: CommandId, options: ElementOptions = {}): (element: HTMLElement | null) => void {
  const shortcuts = useShortcuts();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const live = useLiveOptions(options);
  const turn = useTurn(element);
  const { catalog } = internalsOf(shortcuts);
  const isKnown = useSelection(shortcuts.subscribe, () => catalog.get(id) !== undefined, false);
  useCommitEffect(() => {
    if (!element || !isKnown) return;
    // The command can leave between the render and this effect.
    const bind = (): (() => void) => (catalog.get(id) ? bindElement(shortcuts, id, element, live) : () => {});
    return addInTurn(shortcuts, `handler ${id}`, turn, bind);
  }, [shortcuts, catalog, id, element, isKnown, turn, live]);
  return setElement;
}
