import { type Command, LIMITS, messageOf, type Platform, parseCommands } from '../../../../core/src/internal.ts';
import type { CommandChanges } from '../../channels.ts';

/** How a command stands in one page. */
export interface PageCommand extends Pick<Command, 'order' | 'isScoped'> {
  /** Set if the page has defined it itself. */
  readonly own: Command | undefined;
  /** That definition as it was sent. */
  readonly text: string | undefined;
}

/** What one page has told main of its commands. */
export interface PageCommands {
  readonly byId: ReadonlyMap<string, PageCommand>;
  /** Takes in the changes, and returns a sentence for each command that it had to leave out. */
  apply(changes: CommandChanges): string[];
}

/** In characters of JSON. */
const MAX_DEFINITION = 256 * 1024;
const MAX_PAGE = 16 * 1024 * 1024;

const sizeOf = (id: string, text: string | undefined): number => id.length + (text?.length ?? 0);

const isShallow = (value: unknown, depth: number): boolean =>
  typeof value !== 'object' || !value || (depth > 0 && Object.values(value).every((it) => isShallow(it, depth - 1)));

function parseDefinition(id: string, text: string, platform: Platform): Command | undefined {
  if (text.length > MAX_DEFINITION) throw new Error('Its definition is larger than 256 kB.');
  const definition = JSON.parse(text);
  if (!isShallow(definition, LIMITS.depth)) throw new Error(`Its definition has more than ${LIMITS.depth} levels.`);
  return parseCommands({ [id]: definition }, platform)[0];
}

/** Whether two pages have the same commands, and so the same keymap. */
export function areAlike(a: PageCommands | undefined, b: PageCommands | undefined): boolean {
  if (!a || !b || a.byId.size !== b.byId.size) return a === b;
  return [...a.byId].every(([id, { order, isScoped, text }]) => {
    const other = b.byId.get(id);
    return other?.order === order && other.isScoped === isScoped && other.text === text;
  });
}

/** `isSetUp` tells the ids of `setupShortcuts`, for which main's own definitions stay in force. */
export function createPageCommands(platform: Platform, isSetUp: (id: string) => boolean): PageCommands {
  const byId = new Map<string, PageCommand>();
  let total = 0;

  const remove = (id: string): void => {
    const known = byId.get(id);
    if (known) total -= sizeOf(id, known.text);
    byId.delete(id);
  };

  return {
    byId,
    apply({ set, removed }) {
      const problems: string[] = [];
      for (const id of removed) remove(id);
      for (const { id, order, isScoped, definition } of set) {
        remove(id);
        try {
          const text = isSetUp(id) ? undefined : definition;
          const size = sizeOf(id, text);
          if (byId.size >= LIMITS.commands || total + size > MAX_PAGE) {
            throw new Error(`Main keeps at most ${LIMITS.commands} commands and 16 MB for a page.`);
          }
          const own = text === undefined ? undefined : parseDefinition(id, text, platform);
          byId.set(id, { order, isScoped, own, text });
          total += size;
        } catch (error) {
          problems.push(`The page's command "${id}" works only in that page. ${messageOf(error)}`);
        }
      }
      return problems;
    },
  };
}
