import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Display } from './display.ts';
import { type SessionBus, startSessionBus } from './session-bus.ts';
import { test as base } from './test.ts';
import { until, within } from './wait.ts';

/** The Orca screen reader, on a test's display. What it says is read from its log. */
export interface Orca {
  /** Waits until Orca has announced the page of a new app. */
  untilPageIsRead(page: Page): Promise<void>;
  /** Presses chords, waits until Orca has said each of `expected`, and returns all that it has said since the press. */
  hear(chords: string, ...expected: (string | RegExp)[]): Promise<string>;
  /** Presses a key again and again, until Orca says `expected`. Returns what it said at each press. */
  seek(chord: string, expected: string | RegExp): Promise<string[]>;
  /** All that Orca has said, one utterance each. */
  said(): Promise<string[]>;
}

const MOST_PRESSES = 20;
const IDLE_MS = 300;

// Orca would otherwise echo each key, and read a new page to its end.
const SETTINGS = { enableKeyEcho: false, sayAllOnLoad: false };
// Orca holds its log back until a buffer is full.
const CUSTOMIZATIONS = 'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n';
const SPEECH = `AudioOutputMethod "alsa"
AudioALSADevice "null"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`;

const has = (speech: string, expected: string | RegExp): boolean =>
  typeof expected === 'string' ? speech.includes(expected) : expected.test(speech);

async function startOrca(display: Display, session: SessionBus, logFile: string): Promise<Orca> {
  const preferences = join(session.home, 'orca');
  const speech = join(session.home, '.config', 'speech-dispatcher');
  for (const folder of [preferences, speech]) await mkdir(folder, { recursive: true });
  const profiles = { default: { profile: ['Default', 'default'], ...SETTINGS } };
  const settings = { general: SETTINGS, profiles, pronunciations: {}, keybindings: {} };
  await writeFile(join(preferences, 'user-settings.conf'), JSON.stringify(settings));
  await writeFile(join(preferences, 'orca-customizations.py'), CUSTOMIZATIONS);
  await writeFile(join(speech, 'speechd.conf'), SPEECH);

  const said: Orca['said'] = async () =>
    [...(await readFile(logFile, 'utf8')).matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{.*|None)?$/gm)].map(
      ([, words = '']) => words.trim(),
    );

  let page: Page;
  /**
   * A dialog sends Orca many events, and it drops or misreads a key that comes among them. Chromium sends them after a
   * frame, some with a delay, and nothing marks the last: only a quiet log shows the end.
   */
  const untilIdle = async (): Promise<void> => {
    const frames = page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    await within('the page to draw', frames);
    const drawn = Date.now();
    await until('Orca to be idle', async () => {
      const now = Date.now();
      return now - Math.max(drawn, (await stat(logFile)).mtimeMs) > IDLE_MS;
    });
  };

  /** Waits until what Orca says from now on passes a check. */
  const listen = async (chords: string, what: string, check: (speech: string) => boolean): Promise<string> => {
    const { length } = await said();
    let speech = '';
    await display.keyboard.press(chords);
    try {
      await until(what, async () => {
        speech = (await said()).slice(length).join(' ');
        return check(speech);
      });
    } catch (cause) {
      throw new Error(`After ${chords}, Orca did not say ${what}. It said: "${speech}"`, { cause });
    }
    await untilIdle();
    return (await said()).slice(length).join(' ');
  };

  // Started here rather than on demand, the speech server ends with the session.
  session.start('speech-dispatcher', ['--run-single', '--timeout', '0']);
  session.start('orca', ['--user-prefs', preferences, '--debug-file', logFile]);
  await until('Orca to start', async () => (await said()).length > 0).catch((cause) => {
    throw new Error(`Orca did not start. It refuses to while you run another one.\n${session.output()}`, { cause });
  });

  return {
    said,
    async untilPageIsRead(read) {
      page = read;
      await until('Orca to announce the page', async () =>
        (await said()).some((words) => words.startsWith('Page has')),
      );
      await untilIdle();
    },
    hear: (chords, ...expected) =>
      listen(chords, expected.join(' and '), (speech) => expected.every((one) => has(speech, one))),
    async seek(chord, expected) {
      const stops: string[] = [];
      while (stops.length < MOST_PRESSES) {
        stops.push(await listen(chord, 'anything', Boolean));
        if (has(stops.at(-1) ?? '', expected)) return stops;
      }
      throw new Error(`${chord} did not lead to ${expected}. Orca said:\n${stops.join('\n')}`);
    },
  };
}

interface OrcaFixtures {
  session: SessionBus;
  orca: Orca;
}

/** `test` with Orca running. Apps from `launch` are visible to it. */
export const test: ReturnType<typeof base.extend<OrcaFixtures>> = base.extend<OrcaFixtures>({
  session: async ({ display, makeFolder }, use) => {
    const session = await startSessionBus(display, await makeFolder(), {
      ACCESSIBILITY_ENABLED: '1',
      LC_ALL: 'C.UTF-8',
      LANGUAGE: 'en',
    });
    Object.assign(display, { env: session.env, switches: ['--force-renderer-accessibility'] });
    await use(session);
    await session.stop();
  },
  orca: async ({ display, session }, use, testInfo) =>
    use(await startOrca(display, session, testInfo.outputPath('orca.log'))),
});
