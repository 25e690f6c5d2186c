import type { ElectronApplication } from '@playwright/test';
import type { Keyboard } from './keyboard.ts';
import { within } from './wait.ts';

// Runs in every frame. It hides the sentinel from the page, so that a sequence in progress survives it.
const arm = `{
  if (!window.sentinel) {
    const hear = (event) => {
      if (event.code !== 'F24') return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type === 'keyup') window.sentinel.arrive();
    };
    addEventListener('keydown', hear, true);
    addEventListener('keyup', hear, true);
  }
  window.sentinel = {};
  window.sentinel.arrived = new Promise((resolve) => { window.sentinel.arrive = resolve; });
  undefined;
}`;

function inFrames(app: ElectronApplication, code: string, wait: 'all' | 'any'): Promise<void> {
  return app.evaluate(
    async ({ webContents }, [code, wait]) => {
      const live = webContents.getAllWebContents().filter((contents) => !contents.isCrashed() && contents.getURL());
      const results = live
        .flatMap(({ mainFrame }) => mainFrame.framesInSubtree)
        .map((frame) => frame.executeJavaScript(code));
      await (wait === 'all' ? Promise.allSettled(results) : Promise.any(results));
    },
    [code, wait] as const,
  );
}

/** A sequence listens for its next key ahead of later listeners, so the sentinel's must be there before it starts. */
export function armSentinel(app: ElectronApplication): Promise<void> {
  return within('every frame to listen for the sentinel key', inFrames(app, arm, 'all'));
}

/**
 * Resolves once the app has dealt with every key pressed so far. Keys arrive in order, so this presses F24 and
 * waits until some frame has seen it.
 */
export async function settleKeys(app: ElectronApplication, keyboard: Keyboard): Promise<void> {
  await armSentinel(app);
  await keyboard.press('F24');
  await within(
    'the sentinel key. Does a page of the app have focus?',
    inFrames(app, 'window.sentinel?.arrived ?? Promise.reject()', 'any'),
  );
  // A key that the page leaves alone goes back to main, whose menu may then send the page a command.
  await within('a round trip from main to every frame', inFrames(app, '0', 'all'));
}
