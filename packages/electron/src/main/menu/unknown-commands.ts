import { didYouMean } from '../../../../core/src/internal.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { MenuTemplateItem } from './menu.ts';

/** Tells a misspelt id in a template from a command that has yet to be registered. */
export interface IdCheck {
  /** Throws for an unknown id that is much like one of `setupShortcuts`. Other unknown ids are logged if they stay so. */
  check(template: readonly MenuTemplateItem[]): void;
  dispose(): void;
}

/** How long pages and plug-ins have to register the commands that a menu names. */
const PATIENCE_MS = 10_000;

function idsIn(template: unknown): string[] {
  if (!Array.isArray(template)) return [];
  return template.flatMap(({ command, optional, submenu }: MenuTemplateItem) =>
    command === undefined ? idsIn(submenu) : optional ? [] : [command],
  );
}

export function createIdCheck(runtime: Runtime): IdCheck {
  const awaited = new Map<string, NodeJS.Timeout>();
  /** The ids that have come late, or been logged. */
  const settled = new Set<string>();
  const isKnown = (id: string): boolean => runtime.catalog.command(id, 'all') !== undefined;

  const settle = (id: string): void => {
    clearTimeout(awaited.get(id));
    awaited.delete(id);
    settled.add(id);
  };
  const warn = (id: string): void => {
    settle(id);
    const fix = didYouMean(id, runtime.keymap('all').ids()) ?? 'If it may be missing, give the item "optional: true".';
    console.warn(`Keywright: a menu item names the command "${id}", which nothing has registered. ${fix}`);
  };
  const unwatch = runtime.watch(['commands', 'pages'], () => {
    for (const id of awaited.keys()) if (isKnown(id)) settle(id);
  });

  return {
    check(template) {
      const ids = idsIn(template);
      const unknown = ids.filter((id) => !isKnown(id) && !settled.has(id) && !awaited.has(id));
      const declared = unknown.length ? runtime.commands.map(({ id }) => id) : [];
      for (const id of unknown) {
        if (typeof id !== 'string') throw new TypeError('The "command" of a menu item must be an id, as text.');
        const fix = didYouMean(id, declared);
        if (fix) throw new Error(`Unknown command "${id}". ${fix}`);
      }
      for (const id of new Set(unknown)) awaited.set(id, setTimeout(warn, PATIENCE_MS, id).unref());
      for (const id of ids) if (isKnown(id)) settle(id);
    },
    dispose() {
      unwatch();
      for (const timer of awaited.values()) clearTimeout(timer);
    },
  };
}
