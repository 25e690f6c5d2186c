import { createShortcuts, type UserBinding, watchSequence } from 'keywright';
import { getLayout } from 'keywright/testing';

/** `count` of the user's bindings, on Ctrl+K unless `fields` says otherwise. Each has arguments of its own. */
const entries = (count: number, fields: (index: number) => Partial<UserBinding>) => (): UserBinding[] =>
  Array.from({ length: count }, (_, index) => ({ keys: 'ctrl+k', command: 'other', args: index, ...fields(index) }));

const costly = (index: number): string => `path =~ /(.?){1900}x${index}/`;
const either = (count: number, test: string): string => Array(count).fill(test).join('||');
const ending = (index: number): string => `ctrl+k ${[...index.toString(36).padStart(3, '0')].join(' ')}`;

/** Settings that are within the limits, and as costly for Ctrl+K as they can be made. */
export const FILES = {
  '100 costly patterns': entries(100, (index) => ({ when: costly(index) })),
  '1,000 costly patterns': entries(1000, (index) => ({ when: costly(index) })),
  '10,000 short patterns': entries(10_000, (index) => ({ when: `path =~ /a*x${index}/` })),
  '400 conditions of 3,300 names': entries(400, () => ({ when: either(3300, 'a') })),
  '10,000 conditions of 60 comparisons': entries(10_000, () => ({ when: either(60, 'n>1') })),
  '10,000 searches of a list of 100,000': entries(10_000, () => ({ when: 'path in list' })),
  '10,000 that their handler declines': entries(10_000, () => ({})),
  '10,000 endings, watched': entries(10_000, (index) => ({ keys: ending(index) })),
  '10,000 costly endings, watched': entries(10_000, (index) => ({ keys: ending(index), when: costly(index) })),
  '10,000 rivals for one ending, watched': entries(10_000, (index) => ({ keys: 'ctrl+k 0', when: `!c${index}` })),
};

const PRESSES = 5;

/**
 * Loads a file, and presses Ctrl+K and Escape a few times with a changing context. Returns the milliseconds of the
 * slowest press, and how many problems the user is shown. Throws unless a cheap binding among the others took each.
 */
export async function slowestPress(file: keyof typeof FILES): Promise<{ slowest: number; problems: number }> {
  // The earliest entry is tried last.
  const bindings = [{ keys: 'ctrl+k', command: 'honest', when: 'editor' }, ...FILES[file]().slice(1)];
  const shortcuts = createShortcuts({
    commands: { honest: { title: 'Honest' }, other: { title: 'Other' } },
    layout: getLayout('us'),
    target: null,
    storage: {
      subscribe(listener) {
        listener({ overrides: [], bindings, problems: [] });
        return () => {};
      },
      save: async () => {},
    },
  });
  let taken = 0;
  shortcuts.on('honest', () => void taken++);
  shortcuts.on('other', () => false);
  watchSequence(shortcuts).subscribe(({ endings }) => {
    if (endings.length) taken++;
  });
  shortcuts.setContext('editor', true);
  shortcuts.setContext(
    'list',
    Array.from({ length: 100_000 }, (_, index) => `item${index}`),
  );

  let slowest = 0;
  for (let round = 0; round < PRESSES; round++) {
    shortcuts.setContext('path', `${'a'.repeat(200)}${round}`);
    taken = 0;
    for (const event of [
      { key: 'k', code: 'KeyK', ctrlKey: true },
      { key: 'Escape', code: 'Escape' },
    ]) {
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      shortcuts.handle(event);
      // What the press put off until its end is part of it.
      await Promise.resolve();
      slowest = Math.max(slowest, performance.now() - start);
    }
    if (!taken) throw new Error('Ctrl+K neither ran the cheap binding nor began a sequence.');
  }
  return { slowest, problems: shortcuts.getState().problems.length };
}
