import { type Entry, internalsOf, type Shortcuts, siteAt } from '../../../renderer/src/internal.ts';
import { ownCommand } from '../base/own-command.ts';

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
  const { catalog, handlers, store } = internalsOf(shortcuts);
  const { command, title, category, pages, asking } = openers;
  const release = ownCommand(shortcuts, command, { title, category, keys: 'mod+shift+p' }, () => open());

  // `add`, unlike `on`, takes the id of a plug-in's command that has yet to arrive.
  const entries: Entry[] = pages.map((id) => handlers.add(id, () => open(id)));
  for (const id of asking) {
    // There is no point in asking unless one of the app's own handlers would take the answer.
    const enabled = (): boolean => {
      const found = catalog.get(id);
      const isReady = (entry: Entry): boolean =>
        entry.options.priority !== Infinity &&
        entry.isEnabled() &&
        found !== undefined &&
        entry.reaches(found, siteAt());
      return handlers.of(id).some(isReady);
    };
    const ask = (args: unknown): unknown => args === catalog.get(id)?.definition.args && open(id);
    entries.push(handlers.add(id, ask, { priority: Infinity, enabled }));
  }
  store.setState({});

  return () => {
    for (const entry of entries) entry.remove();
    release();
  };
}
