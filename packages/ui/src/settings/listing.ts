import type { Command, Keymap, Stroke } from '../../../core/src/internal.ts';
import { keymapOf, type Shortcuts } from '../../../renderer/src/internal.ts';
import type { Spelling } from '../base/key-query.ts';
import { commandsAt } from './pressed-keys.ts';
import { parseQuery, wordsOf } from './query.ts';
import { isChangedHere } from './stored-bindings.ts';
import { createSurvey } from './survey.ts';

export const FILTERS = ['all', 'changed', 'conflicts', 'unbound', 'unreachable'] as const;

/** Which commands the list keeps. `conflicts` keeps both sides of each conflict. */
export type SettingsFilter = (typeof FILTERS)[number];

/** The listed commands of one category. Those with no category come last, under `''`. */
export interface SettingsGroup {
  readonly category: string;
  readonly ids: readonly string[];
}

/** How many commands each filter keeps, whatever the search. A count is absent until it is known. */
export type SettingsCounts = { readonly [Filter in SettingsFilter]?: number };

/** The commands of a registry, ready to be searched and counted. */
export interface Listing {
  /** Catches up with the registry. Returns whether its commands or their keys had changed. */
  refresh(): boolean;
  select(query: string, strokes: readonly Stroke[], filter: SettingsFilter): SettingsGroup[];
  counts(): SettingsCounts;
  busy(): boolean;
  /** Stops the idle work, until the next `refresh`. */
  rest(): void;
}

interface Entry {
  readonly command: Command;
  words?: string;
  spellings?: readonly Spelling[];
  /** The search in which its words last failed. More letters cannot make them match. */
  missedIn?: number;
}

export function createListing(shortcuts: Shortcuts, onSurveyed: () => void): Listing {
  const survey = createSurvey(() => {
    // Without these searches, the first keystroke in a long list fills in every entry and misses its frame.
    for (const text of ['e', 'ex', 'alt+', 'alt+s', 'alt+sh']) listing.select(text, [], 'all');
    onSurveyed();
  });
  let keymap: Keymap = keymapOf(shortcuts);
  let version = -1;
  let searched = '';
  let search = 0;
  let commands: Command[] = [];
  let categories = new Map<string, Entry[]>();

  const keeps: Record<SettingsFilter, (command: Command) => boolean> = {
    all: () => true,
    changed: (command) => isChangedHere(keymap, command),
    conflicts: survey.inConflict,
    unbound: ({ id }) => !keymap.bindingsOf(id).length,
    unreachable: (command) => survey.of(command)?.unreachable ?? false,
  };

  const listing: Listing = {
    refresh() {
      const current = keymapOf(shortcuts);
      if (current === keymap && current.version === version) return false;
      keymap = current;
      version = current.version;
      commands = keymapOf(shortcuts).listed();
      categories = new Map();
      for (const command of commands) {
        const { category = '' } = command.definition;
        // Every field is there from the start, so that all entries have one shape and the search loop stays fast.
        const entry: Entry = { command, words: undefined, spellings: undefined, missedIn: -1 };
        if (!categories.get(category)?.push(entry)) categories.set(category, [entry]);
      }
      const loose = categories.get('');
      if (loose && categories.delete('')) categories.set('', loose);
      survey.start(keymap, commands);
      return true;
    },
    select(text, strokes, filter) {
      const query = text.trim() ? parseQuery(text, keymap) : undefined;
      const pressed = strokes.length ? commandsAt(keymap, strokes) : undefined;
      if (!text.startsWith(searched)) search++;
      searched = text;
      const isFound = (entry: Entry): boolean => {
        if (!query) return true;
        if (entry.missedIn !== search) {
          entry.words ??= survey.of(entry.command)?.words ?? wordsOf(keymap, entry.command);
          if (query.matchesWords(entry.words)) return true;
          entry.missedIn = search;
        }
        if (!query.mayBeKeys) return false;
        entry.spellings ??= survey.of(entry.command)?.spellings;
        return entry.spellings?.some(query.matchesKeys) ?? false;
      };
      const isKept = keeps[filter];
      const groups: SettingsGroup[] = [];
      for (const [category, entries] of categories) {
        const ids: string[] = [];
        for (const entry of entries) {
          const { command } = entry;
          if (isKept(command) && (pressed?.has(command.id) ?? true) && isFound(entry)) ids.push(command.id);
        }
        if (ids.length) groups.push({ category, ids });
      }
      return groups;
    },
    counts() {
      const known = survey.done ? FILTERS : (['all', 'changed', 'unbound'] as const);
      return Object.fromEntries(known.map((filter) => [filter, commands.filter(keeps[filter]).length]));
    },
    busy: () => !survey.done,
    rest() {
      survey.stop();
      if (!survey.done) version = -1;
    },
  };
  return listing;
}
