import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Display } from './display.ts';
import type { Keyboard } from './keyboard.ts';
import { type SessionBus, startSessionBus } from './session-bus.ts';
import { until } from './wait.ts';

/** An engine of IBus: Chinese, Japanese or Korean. */
export type Engine = 'libpinyin' | 'anthy' | 'hangul';

/** Each engine must compose from the first key on, and Escape must not turn Hangul off. */
const SETTINGS = [
  ['org.freedesktop.ibus.engine.hangul', 'initial-input-mode', 'hangul'],
  ['org.freedesktop.ibus.engine.hangul', 'off-keys', ''],
  ['org.freedesktop.ibus.engine.anthy.common', 'input-mode', '0'],
];

/** Starts IBus with one engine, in a session of its own in the empty `folder`. Launch the app with the result's `env`. */
export async function startInputMethod(display: Display, engine: Engine, folder: string): Promise<SessionBus> {
  const address = `unix:path=${join(folder, 'ibus')}`;
  // Anthy needs the system's Python, which has the bindings of IBus.
  const PATH = `/usr/bin:${display.env.PATH}`;
  const session = await startSessionBus(display, folder, { GTK_IM_MODULE: 'ibus', IBUS_ADDRESS: address, PATH });
  try {
    for (const setting of SETTINGS) await session.run('gsettings', ['set', ...setting]);
    const parts = ['--panel=disable', '--emoji-extension=disable'];
    session.start('ibus-daemon', [...parts, `--address=${address}`]);
    await until(`IBus to take the engine ${engine}`, async () => {
      // This can fail at its last step, the engine's own layout, when the engine is already set.
      await session.run('ibus', ['engine', engine]).catch(() => {});
      return (await session.run('ibus', ['engine'])) === engine;
    });
    await display.setLayout('us');
    return session;
  } catch (cause) {
    await session.stop();
    throw new Error(`IBus did not start. Run \`npm run setup\`.\n${session.output()}`, { cause });
  }
}

/**
 * Presses a chord, and holds it until the page has its keydown. IBus answers in its own time, and Chromium loses a keydown
 * that its release overtakes. The page must import `apps/arrived-keys.ts`.
 */
export async function pressForInputMethod(page: Page, keyboard: Keyboard, chord: string): Promise<void> {
  const hasArrived = `arrived.includes('${chord.split('+').at(-1)}')`;
  await page.evaluate('arrived.splice(0)');
  await keyboard.down(chord);
  // Of some keys only the release comes. This is over before X would repeat them.
  await page.waitForFunction(hasArrived, undefined, { polling: 5, timeout: 400 }).catch(() => {});
  await keyboard.up(chord);
  await page.waitForFunction(hasArrived);
  // A field is read-only for a moment after a step of a sequence, and the input method hears of its end at the next frame.
  const isLocked = `document.querySelector('[readonly=keywright], [style*=user-modify]')`;
  await page.waitForFunction(`shortcuts.getState().recording || !${isLocked}`);
  await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');
}
