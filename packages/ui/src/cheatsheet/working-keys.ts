import {
  type Binding,
  commandsOf,
  createLabelTest,
  isActive,
  type Keymap,
  situationWith,
} from '../../../core/src/internal.ts';
import {
  focusedElement,
  handlingOf,
  keymapOf,
  listeningOf,
  PageFocus,
  type RegisteredHandler,
  type Shortcuts,
} from '../../../renderer/src/internal.ts';

/** What could run at one moment and one place. */
export interface WorkingKeys {
  has(id: string): boolean;
  /** The bindings that would run a command there, on the current keymap. */
  of(id: string): Binding[];
}

/**
 * Notes what can run now, with focus on `element`. An overlay has to ask before it opens: it takes focus and pushes a
 * layer, which changes the answers of `within`, `enabled` and `when`.
 */
export function captureWorkingKeys(shortcuts: Shortcuts, element: Element | null = focusedElement()): WorkingKeys {
  const live = handlingOf(shortcuts).situationAt(new PageFocus({ target: element }, listeningOf(shortcuts).target));
  const handlers = new Map<string, readonly RegisteredHandler[]>();
  for (const command of commandsOf(keymapOf(shortcuts))) {
    if (isActive(command, live)) handlers.set(command.id, live.handlers.get(command.id) ?? []);
  }
  const { field, control, isBehindDialog } = live.focus;
  const situation = situationWith(live, { handlers, focus: { field, control, isBehindDialog }, paused: false });
  let test: { keymap: Keymap; version: number; runsHere: (binding: Binding) => boolean } | undefined;

  return {
    has: (id) => Boolean(handlers.get(id)?.length),
    of(id) {
      const keymap = keymapOf(shortcuts);
      if (test?.keymap !== keymap || test.version !== keymap.version) {
        test = { keymap, version: keymap.version, runsHere: createLabelTest(keymap, situation) };
      }
      return keymap.bindingsOf(id).filter(test.runsHere);
    },
  };
}
