import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { codeBlocks } from '../../scripts/code-blocks.mjs';
import { npm, type RunOptions, root } from '../../scripts/command.mjs';
import { pack } from '../../scripts/pack.mjs';
import { buildEnvironment } from '../../scripts/setup/npm-packages.mjs';
import type { Keyboard } from './keyboard.ts';
import { settingsPage } from './settings-page.ts';

export const minutes = (count: number): number => count * 60_000;

let packed: string | undefined;

/** The tarball of what is built now, packed on first use. */
export function tarball(): string {
  if (packed) return packed;
  const folder = mkdtempSync(join(tmpdir(), 'keywright-pack-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  packed = pack(folder).tarball;
  return packed;
}

/** The code blocks of a page of the manual that name their file, by that name. */
export function filesIn(page: string): Record<string, string> {
  return Object.fromEntries(codeBlocks(join(root, page)).flatMap(({ path, code }) => (path ? [[path, code]] : [])));
}

/** Writes text as it is, and anything else as JSON. */
export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** How to run a tool in an app's folder. */
export function inFolder(cwd: string, env: NodeJS.ProcessEnv = {}): RunOptions {
  return { cwd, env: { ...buildEnvironment(), ...env }, stdio: 'pipe', timeout: minutes(6) };
}

/** Runs `npm install`, from npm's cache where it can. */
export function install(args: string[], options: RunOptions): void {
  npm(['install', ...args, '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'], options);
}

/** Installs the tarball, with the checkout's binary of native-keymap in place of compiling it once more. */
export function installPrebuilt(folder: string): void {
  install([tarball(), '--ignore-scripts'], inFolder(folder));
  const binary = 'node_modules/native-keymap/build/Release/keymapping.node';
  cpSync(join(root, binary), join(folder, binary));
}

/** The README's app, wherever it runs. */
export interface Adopter {
  readonly page: Page;
  settle(): Promise<void>;
  restart(): Promise<void>;
  /** Absent in a browser, which saves in localStorage. */
  readonly settingsFile?: string;
}

/** How many tabs each chord opens. */
export async function tabsOpened(app: Adopter, keyboard: Keyboard, ...chords: string[]): Promise<number[]> {
  const count = () => app.page.evaluate(() => document.body.textContent.split('New tab.').length);
  await expect(settingsPage(app.page, keyboard).element.getByText(/^Keyboard layout|could not be read/)).toBeAttached();
  const opened: number[] = [];
  for (const chord of chords) {
    const before = await count();
    await keyboard.press(chord);
    await app.settle();
    opened.push((await count()) - before);
  }
  return opened;
}

/** On Dvorak: the layout is read, labels and presses agree in both modes, and a rebind outlives a restart. */
export async function doMainJob(
  app: Adopter,
  keyboard: Keyboard,
  { layout = 'English (Dvorak)', modifier = 'Ctrl' } = {},
): Promise<void> {
  const [onT, onK] = [`${modifier}+KeyT`, `${modifier}+KeyK`];
  const settings = () => settingsPage(app.page, keyboard);
  const shows = (...keys: string[]) => expect(settings().element).toContainText(new RegExp(keys.join('\\W*')));
  const saved = async () =>
    app.settingsFile ? readFileSync(app.settingsFile, 'utf8') : app.page.evaluate(() => localStorage.keywright);

  // Dvorak types "t" on KeyK, "y" on KeyT and "g" on KeyU.
  await expect(settings().element).toContainText(`Keyboard layout: ${layout}`);
  await shows(modifier, 'T');
  expect(await tabsOpened(app, keyboard, onT, onK)).toEqual([0, 1]);
  await settings().preference.uncheck();
  await shows(modifier, 'Y');
  expect(await tabsOpened(app, keyboard, onT, onK)).toEqual([1, 0]);
  await settings().preference.check();
  expect(await tabsOpened(app, keyboard, onT, onK)).toEqual([0, 1]);
  await settings().rebind('New Tab', 'Ctrl+KeyU');
  await expect.poll(saved).toContain('"mod+g"');

  await app.restart();
  await expect(settings().preference).toBeChecked();
  await shows('Ctrl', 'G');
  expect(await tabsOpened(app, keyboard, onK, 'Ctrl+KeyU')).toEqual([0, 1]);
}
