const VERBS = 'Open Close Move Copy Rename Toggle Select Format Show Split'.split(' ');
const NOUNS = 'Tab File Line Panel Folder Selection Comment Window Terminal Bookmark Note'.split(' ');
const QUERY = 'toggle panel 135';
/** kbar waits 100 ms before it searches. */
const QUIET_MS = 250;

/** The same 10,000 commands for every palette. */
export const titles: string[] = Array.from(
  { length: 10_000 },
  (_, index) => `${VERBS[index % 10]} ${NOUNS[index % 11]} ${index}`,
);

/** A palette under test. */
export interface Subject {
  open(): void;
  /** Holds its input, and its list as `role="listbox"`. */
  root(): ParentNode & Node;
}

const pause = (ms: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms));

/** Milliseconds from the start of a task to the last change that it causes inside `watched`, with style and layout. */
async function time(watched: Node, task: () => void): Promise<number> {
  let end = 0;
  const mark = (): void => {
    document.body.getBoundingClientRect();
    end = performance.now();
  };
  const observer = new MutationObserver(mark);
  observer.observe(watched, { subtree: true, childList: true, characterData: true });
  const start = performance.now();
  task();
  mark();
  do await pause(QUIET_MS);
  while (performance.now() - end < QUIET_MS - 10);
  observer.disconnect();
  return end - start;
}

/** Opens a palette and types into it, letter by letter. Throws unless the right command ends up first. */
export async function keystrokesOf({ open, root }: Subject): Promise<number[]> {
  await pause(500);
  open();
  while (!root().querySelector('[role=option]')) await pause(50);
  await pause(1000);
  const input = root().querySelector('input') as HTMLInputElement;
  const times: number[] = [];
  for (let length = 1; length <= QUERY.length; length++) {
    const type = (): void => {
      // React ignores a value that is assigned on the element itself.
      Reflect.set(HTMLInputElement.prototype, 'value', QUERY.slice(0, length), input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    };
    times.push(await time(root().querySelector('[role=listbox]') as Element, type));
  }
  const first = root().querySelector('[role=option][aria-selected=true]')?.textContent ?? '';
  if (!/Toggle\s+Panel\s+135/.test(first)) throw new Error(`The first result is "${first}".`);
  return times;
}
