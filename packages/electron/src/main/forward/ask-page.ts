// Electron does not tell what a page has made of a key, so a script there takes note of it.

import type { WebContents } from 'electron';
import { atMost } from '../system/at-most.ts';

/** What a page did with a real key. */
export interface KeyNote {
  readonly isPrevented: boolean;
  /** What had focus. */
  readonly target: 'field' | 'control' | 'other';
}

/** The page shares no variable or prototype with this world. Electron keeps 0 and 999, and extensions begin at 1 << 20. */
const WORLD = 0x6b77;
/** A page that is free has had a key long before this. If it has not, the key went elsewhere. */
const UNSEEN_MS = 200;
/** A page that takes longer counts as hung. */
const HUNG_MS = 1000;

// Text, because an app's bundler may add names to a function that the page does not have.
const NOTES = `(() => {
  const own = (globalThis[Symbol.for('keywright.keys')] ??= {
    notes: [],
    handleEvent(event) {
      if (!event.isTrusted) return;
      const [element] = event.composedPath();
      const isField = document.queryCommandEnabled('insertText') || element.editContext ||
        element.matches?.('select, textarea, :read-write, [role=textbox], [role=searchbox]');
      const isControl = element.matches?.('a[href], button, input, summary, audio, video, [role]:not([tabindex="-1"])');
      this.notes = [...this.notes.slice(-15), { event, at: Date.now(), target: isField ? 'field' : isControl ? 'control' : 'other' }];
    },
  });
  addEventListener('keydown', own, true);
  return own;
})()`;

const askScript = (code: string): string => `(async (own) => {
  // In a sandbox, listeners and timers never run.
  let hasScripts = false;
  const probe = new EventTarget();
  probe.addEventListener('probe', () => { hasScripts = true; });
  probe.dispatchEvent(new Event('probe'));
  const isElsewhere = document.contentType === 'application/pdf' || document.activeElement?.matches('iframe, frame, embed, object');
  for (const end = Date.now() + ${UNSEEN_MS}; hasScripts; await new Promise((resolve) => setTimeout(resolve, 2))) {
    const note = own.notes.find(({ event, at }) => event.code === ${JSON.stringify(code)} && !event.repeat && at >= ${Date.now()});
    if (!note && !isElsewhere && Date.now() < end) continue;
    own.notes = own.notes.filter((other) => other !== note);
    return note && { isPrevented: note.event.defaultPrevented, target: note.target };
  }
})(${NOTES})`;

/** Electron runs a script in a world of its own only in a top frame, and only once that has loaded. */
async function execute(contents: WebContents, code: string, isInFrame: boolean): Promise<unknown> {
  try {
    if (isInFrame) return await contents.focusedFrame?.executeJavaScript(code);
    if (contents.isLoadingMainFrame() || contents.isCrashed()) return undefined;
    // Electron never lets go of contents that close before they have answered the next call, so a busy page is not asked.
    await contents.mainFrame.executeJavaScript('0');
    if (contents.isLoadingMainFrame()) return undefined;
    return await contents.executeJavaScriptInIsolatedWorld(WORLD, [{ code }]);
  } catch {
    // The page is going away.
    return undefined;
  }
}

/** Makes a page take note of its keys from now on. With `isInFrame`, that is the focused frame of the app's own page. */
export function startNotes(contents: WebContents, isInFrame: boolean): void {
  void execute(contents, `void ${NOTES}`, isInFrame);
}

/** Call it as a key is about to reach a page. Nothing, if no script has seen the key there. */
export async function askAboutKey(
  contents: WebContents,
  code: string,
  isInFrame: boolean,
): Promise<KeyNote | undefined> {
  let note: KeyNote | undefined;
  const answered = execute(contents, askScript(code), isInFrame).then((answer) => {
    note = answer as KeyNote | undefined;
  });
  await atMost(HUNG_MS, answered);
  return note;
}
