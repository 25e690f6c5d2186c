import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { getLayout } from 'keywright/testing';
import { makeChords, spell } from './chords.ts';

const VERBS = 'Open Close Move Copy Rename Toggle Select Format Show Split'.split(' ');
const NOUNS = 'Tab File Line Panel Folder Selection Comment Window Terminal Bookmark Note'.split(' ');

const frame = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Milliseconds to open the element, and for each keystroke; each with style and layout. */
export async function measure(
  size: number,
  queries: string[],
  isSheet = false,
): Promise<Record<string, number | number[]>> {
  const entries = makeChords(size).map((chord, index) => {
    const title = `${VERBS[index % VERBS.length]} ${NOUNS[index % NOUNS.length]} ${index}`;
    return [`c${index}`, { title, category: `Group ${index % 40}`, keys: spell(chord) }] as const;
  });
  const commands = Object.fromEntries(entries);
  const shortcuts = createShortcuts({ commands, layout: getLayout('de'), storage: null });
  // An app has compiled its keymap and drawn some text before the user reaches Settings.
  document.body.append(Object.assign(document.createElement('h1'), { textContent: shortcuts.label('c0') }));
  // The browser's own work on a new window would compete for the processor.
  await new Promise((resolve) => setTimeout(resolve, 1000));

  for (const [id] of isSheet ? entries : []) shortcuts.on(id, () => {});
  const tag = isSheet ? 'keywright-cheatsheet' : 'keywright-settings';
  let element = document.createElement(tag);
  const show = (): void => {
    document.body.append(Object.assign(element, { shortcuts }));
    if ('show' in element) element.show();
  };
  const time = async (task: () => void): Promise<number> => {
    const start = performance.now();
    task();
    while (!(await element.updateComplete));
    element.getBoundingClientRect();
    return performance.now() - start;
  };

  const opened = performance.now();
  const open = await time(show);
  const root = element.renderRoot;
  const field = root.querySelector('input[type=search]') as HTMLInputElement;
  if (!root.querySelector('[part=row]')) throw new Error('The page opened with no rows.');

  const type = async (query: string): Promise<number[]> => {
    const times: number[] = [];
    for (const text of [...[...query].map((_, index) => query.slice(0, index + 1)), '']) {
      await frame();
      if (!text && !root.querySelector('[part=row]')) throw new Error(`"${query}" found nothing.`);
      field.value = text;
      times.push(await time(() => field.dispatchEvent(new Event('input'))));
    }
    return times;
  };

  while (root.querySelector('[part=filters]')?.textContent?.includes('…')) {
    if (performance.now() - opened > 30_000) throw new Error('The counts did not arrive in 30 seconds.');
    await frame();
  }
  // The sheet does not show when it has its rows ready; a user takes about this long to start typing.
  if (isSheet) await new Promise((resolve) => setTimeout(resolve, 1500));
  const keystrokes: number[] = [];
  for (const query of queries) keystrokes.push(...(await type(query)));
  element.remove();
  await frame();
  element = document.createElement(tag);
  const again = await time(show);
  return { open, again, keystrokes };
}
