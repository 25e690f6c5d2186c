import { type Commands, createShortcuts, listenInWindow, type Shortcuts } from 'keywright';

let shortcuts: Shortcuts;

/** Creates the page's registry, which lasts as long as the page. */
export async function start(commands: Commands, hasPopOut: boolean): Promise<void> {
  shortcuts = createShortcuts({ commands });
  shortcuts.on('save', () => {});
  if (hasPopOut) listenInWindow(shortcuts, window.open());
  await shortcuts.ready;
}

/** Registers a new command, handles a press of its key, and takes both back. */
async function use(registry: Shortcuts, id: string, change: () => Promise<void>): Promise<void> {
  let runs = 0;
  const unregister = registry.register({ [id]: { title: id, keys: 'f7', when: `${id} || !never` } });
  const off = registry.on(id, () => void runs++);
  for (const type of ['keydown', 'keyup']) {
    document.body.dispatchEvent(new KeyboardEvent(type, { key: 'F7', code: 'F7', bubbles: true, cancelable: true }));
  }
  if (runs !== 1) throw new Error(`"${id}" ran ${runs} times.`);
  await change();
  off();
  unregister();
}

/**
 * One cycle in the page's registry, and one in a registry that is then disposed. The first rebinds only every tenth time,
 * because main waits for the disk and builds a new menu.
 */
export async function cycle(number: number): Promise<void> {
  const id = `page${number}`;
  await use(shortcuts, id, async () => {
    if (number % 10 === 0) await shortcuts.rebind('save', number % 20 ? 'mod+d' : 'mod+e');
  });
  const brief: Shortcuts = createShortcuts({ commands: {}, storage: null });
  await use(brief, id, () => brief.rebind(id, 'f8'));
  brief.dispose();
}
