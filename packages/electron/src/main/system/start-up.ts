import { setTimeout as delay } from 'node:timers/promises';
import type { App } from 'electron';

/** Long enough for an ES module's other top-level work, such as reading a file, and short enough to go unnoticed. */
const TURN_MS = 50;

/**
 * Resolves if the app's own code is keeping Electron from starting, and otherwise never. Electron starts once an ES
 * module main has finished its top level, so a top-level `await` of anything that needs `ready` would wait for ever.
 * Electron has no flag for that state. But only there does the event loop turn more than once before the launch.
 */
export async function whenStartIsHeldUp(app: App): Promise<void> {
  let isLaunching = false;
  app.once('will-finish-launching', () => {
    isLaunching = true;
  });
  await delay(TURN_MS);
  await delay(TURN_MS);
  if (isLaunching || app.isReady()) await new Promise(() => {});
}
