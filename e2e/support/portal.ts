import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { startSessionBus } from './session-bus.ts';
import { test as base } from './test.ts';
import { within } from './wait.ts';

/** A stand-in for the desktop's global shortcuts portal. Triggers are written as the portal has them: `CTRL+ALT+t`. */
export interface Portal {
  /** Pass it to `launch` as `env`. */
  env: Record<string, string>;
  /** The triggers that the desktop takes now, sorted. */
  held(): Promise<string[]>;
  /** How many sessions the app has opened and looked into. */
  sessions(): Promise<number>;
  /** Tells the app of a press, and says whether the desktop holds that trigger. weston itself takes no key. */
  press(trigger: string): Promise<boolean>;
}

interface PortalFixtures {
  desktop: 'KDE' | 'GNOME';
  portal: Portal;
}

/** `test` natively on Wayland, with the fixture `portal` on a private bus and the option `desktop`. */
export const test: ReturnType<typeof base.extend<PortalFixtures>> = base.extend<PortalFixtures>({
  wayland: 'wayland',
  desktop: ['KDE', { option: true }],
  portal: async ({ desktop, display, makeFolder }, use) => {
    const { XDG_RUNTIME_DIR = '', WAYLAND_DISPLAY = '' } = display.env;
    const bus = await startSessionBus(display, await makeFolder(), {
      XDG_CURRENT_DESKTOP: desktop,
      // The bus has a runtime folder of its own.
      WAYLAND_DISPLAY: join(XDG_RUNTIME_DIR, WAYLAND_DISPLAY),
    });
    try {
      // python3-gi belongs to the system's Python, which need not be the first on the PATH.
      const { stdin, stdout } = bus.start('/usr/bin/python3', [fileURLToPath(new URL('portal.py', import.meta.url))]);
      const answers = createInterface(stdout as NodeJS.ReadableStream)[Symbol.asyncIterator]();
      const ask = async <Answer>(line: string): Promise<Answer> => {
        stdin?.write(`${line}\n`);
        const { done, value } = await within('the portal to answer', answers.next());
        if (done) throw new Error(`The portal ended. Run \`npm run setup\`.\n${bus.output()}`);
        return JSON.parse(value);
      };
      await ask('held');
      await use({
        env: bus.env,
        held: () => ask('held'),
        sessions: () => ask('sessions'),
        press: (trigger) => ask(`press ${trigger}`),
      });
    } finally {
      await bus.stop();
    }
  },
});
