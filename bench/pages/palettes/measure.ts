const VERBS = 'Open Close Move Copy Rename Toggle Select Format Show Split'.split(' ');
const NOUNS = 'Tab File Line Panel Folder Selection Comment Window Terminal Bookmark Note'.split(' ');
/** kbar waits 100 ms before it searches. */
const QUIET_MS = 250;

/** The same 10,000 commands for every palette. */
export const titles: string[] = Array.from(
  { length: 10_000 },
  (_, index) => `${VERBS[index % 10]} ${NOUNS[index % 11]} ${index}`,
);

/** A palette under test. */
export interface Subject {
  /** Sets it up, closed. */
  mount(): void;
  open(): void;
  /** Holds its input, and its list as `role="listbox"`. */
  root(): ParentNode & Node;
}

const pause = (ms: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms));

/** Milliseconds from the start of a task to the last change that it causes inside `watched`, with style and layout. */
async function time(watched: Node, task: () => void, isDone = () => true): Promise<number> {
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
  // A render that is put off to a microtask counts, even when it changes no row.
  await Promise.resolve().then().then(mark);
  do await pause(QUIET_MS);
  while (!isDone() || performance.now() - end < QUIET_MS - 10);
  observer.disconnect();
  return end - start;
}

/** The steps of one measurement. They are called one by one, so a slow palette can be stopped and keep its times. */
export interface Steps {
  /** Milliseconds until its rows are laid out. */
  open(): Promise<number>;
  /** Milliseconds until the list has stopped changing. */
  type(query: string): Promise<number>;
  /** The text of the top row. */
  first(): string;
}

/** Makes the steps for a palette. */
export function stepsOf({ mount, open, root }: Subject): Steps {
  const topRow = (): Element | null => root().querySelector('[role=option]');
  return {
    async open() {
      mount();
      await pause(500);
      // A slow mount holds up the first timer, and may leave work for after it.
      await pause(500);
      if (topRow()?.checkVisibility()) throw new Error('The palette has rows before it is opened.');
      const elapsed = await time(root(), open, () => topRow() !== null);
      await pause(500);
      return elapsed;
    },
    type(query) {
      const input = root().querySelector('input') as HTMLInputElement;
      return time(root().querySelector('[role=listbox]') as Element, () => {
        // React ignores a value that is assigned on the element itself.
        Reflect.set(HTMLInputElement.prototype, 'value', query, input);
        input.dispatchEvent(new Event('input', { bubbles: true }));
      });
    },
    first: () => topRow()?.textContent?.replace(/\s+/g, ' ').trim() ?? '',
  };
}
