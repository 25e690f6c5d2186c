import 'keywright/ui';
import { createShortcuts } from 'keywright';
import { getLayout } from 'keywright/testing';
import { makeChords, spell } from './chords.ts';

const VERBS = 'Open Close Move Copy Rename Toggle Select Format Show Split'.split(' ');
const NOUNS = 'Tab File Line Panel Folder Selection Comment Window Terminal Bookmark Note'.split(' ');

const frame = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Distinct bindings that can all be pressed: every chord on a letter, then sequences that end in one. */
function workingBindings(size: number): string[] {
  const chords = makeChords(14 * 26).map((chord) => spell(chord));
  return Array.from({ length: size }, (_, index) => {
    const round = Math.floor(index / chords.length);
    const prefix = round ? `${['ctrl', 'alt', 'meta'][round % 3]}+f${Math.ceil(round / 3)} ` : '';
    return prefix + chords[index % chords.length];
  });
}

/** Milliseconds to open the element, and for each keystroke; each with style and layout. */
export async function measure(
  queries: string[],
  { size, isSheet = false, mostlyDead = false }: { size: number; isSheet?: boolean; mostlyDead?: boolean },
): Promise<Record<string, number | number[]>> {
  const bindings = mostlyDead ? makeChords(size).map((chord) => spell(chord)) : workingBindings(size);
  const entries = bindings.map((keys, index) => {
    const title = `${VERBS[index % VERBS.length]} ${NOUNS[index % NOUNS.length]} ${index}`;
    return [`c${index}`, { title, category: `Group ${index % 40}`, keys }] as const;
  });
  const commands = Object.fromEntries(entries);
  const shortcuts = createShortcuts({ commands, layout: getLayout('de'), storage: null });
  // An app has compiled its keymap and drawn some text before the user reaches Settings.
  document.body.append(Object.assign(document.createElement('h1'), { textContent: shortcuts.label('c0') }));
  for (const [id] of isSheet ? entries : []) shortcuts.on(id, () => {});
  const tag = isSheet ? 'keywright-cheatsheet' : 'keywright-settings';
  let element = document.createElement(tag);
  const mount = (): void => document.body.append(Object.assign(element, { shortcuts }));
  const show = (): void => {
    if (!element.isConnected) mount();
    if ('show' in element) element.show();
  };
  // The sheet has to be in the page before its key can open it.
  if (isSheet) mount();
  // The browser's own work on a new window would compete for the processor.
  await new Promise((resolve) => setTimeout(resolve, 1000));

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

  while (root.querySelector('[part=filters][aria-busy=true]')) {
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
