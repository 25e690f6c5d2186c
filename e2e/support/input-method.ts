import { join } from 'node:path';
import type { Display } from './display.ts';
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
