import { join } from 'node:path';
import { npm } from './command.mjs';

/**
 * Packs the package as it is built now.
 * @param {string} folder Where the tarball goes.
 * @returns {{ tarball: string, files: string[] }}
 */
export function pack(folder) {
  const args = ['pack', '--ignore-scripts', '--json', '--silent', '--pack-destination', folder];
  /** @type {{ filename: string, files: { path: string }[] }} */
  const { filename, files } = Object.values(JSON.parse(npm(args, { stdio: 'pipe' })))[0];
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) };
}
