import { type Audience, type Command, conditionInWords, type Keymap } from '../../../core/src/internal.ts';
import { fold } from '../base/fold.ts';
import { type KeyQuery, parseKeyQuery } from '../base/key-query.ts';

/** What the user has typed into the search field, read both as words and as a chord. */
export interface Query extends KeyQuery {
  /** Whether the text from `wordsOf` has every word. */
  matchesWords(words: string): boolean;
}

/** All the text that finds a command, without case or accents. */
export function wordsOf(keymap: Keymap, command: Command): string {
  const { id, definition } = command;
  const { title, category, description, keywords, when } = definition;
  const { contextTitles, locale } = keymap;
  // Without titles the names say as much, and "app" would find every condition by its "applies".
  const inWords = (condition: Command['when']): string | undefined =>
    contextTitles && conditionInWords(condition, contextTitles, locale);
  const words = [title, category, description, keywords?.join(' '), when, inWords(command.when)];
  for (const binding of keymap.unmovedBindingsOf(id)) {
    const { entry } = binding;
    if (entry) words.push(entry.title, entry.when, inWords(binding.when));
  }
  return fold(`${words.join(' ')} ${id}`);
}

export function parseQuery(text: string, audience: Audience): Query {
  const words = fold(text).split(/\s+/).filter(Boolean);
  return {
    ...parseKeyQuery(text, audience),
    // This runs for every command at each keystroke, so it makes no closures.
    matchesWords(all) {
      for (const word of words) if (!all.includes(word)) return false;
      return true;
    },
  };
}
