import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of a program on PATH, if it is there.
 * @param {string} name
 */
export function findProgram(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find((path) => existsSync(path));
}

/** The browser that KEYWRIGHT_CHROMIUM names, else Chromium or Chrome on PATH. */
export function findChromium() {
  const chosen = process.env.KEYWRIGHT_CHROMIUM;
  if (!chosen) return ['chromium', 'chromium-browser', 'google-chrome', 'chrome'].map(findProgram).find(Boolean);
  if (existsSync(chosen)) return chosen;
  throw new Error(`KEYWRIGHT_CHROMIUM is "${chosen}", which does not exist. Set it to the browser's full path.`);
}
