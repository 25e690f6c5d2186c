import {
  declarationsOf,
  focusAround,
  handlingOf,
  type RegisteredHandler,
  type Shortcuts,
} from '../../../renderer/src/internal.ts';
import { provideCommand } from '../base/element-command.ts';

/** The commands that open a palette. */
export interface Openers {
  command: string;
  title: string;
  category: string;
  /** Those that lead to a page. */
  pages: readonly string[];
  /** Those that ask for parameters. */
  asking: readonly string[];
}

/** Handles the commands that open a palette: at its top with no id, or else at that command. Returns its undo. */
export function handleOpeners(shortcuts: Shortcuts, openers: Openers, open: (id?: string) => void): () => void {
  const { keymap } = declarationsOf(shortcuts);
  const { addHandler, handlersOf } = handlingOf(shortcuts);
  const { command, title, category, pages, asking } = openers;
  const release = provideCommand(shortcuts, command, { title, category, keys: 'mod+shift+p' }, () => open());

  const registrations = pages.map((id) => addHandler(id, () => open(id)));
  for (const id of asking) {
    // There is no point in asking unless one of the app's own handlers would take the answer.
    const takesAnswer = (handler: RegisteredHandler): boolean =>
      handler.options.priority !== Infinity && handler.isReady(focusAround());
    const ask = (args: unknown): unknown => args === keymap().command(id)?.definition.args && open(id);
    registrations.push(addHandler(id, ask, { priority: Infinity, enabled: () => handlersOf(id).some(takesAnswer) }));
  }

  return () => {
    for (const { remove } of registrations) remove();
    release();
  };
}
