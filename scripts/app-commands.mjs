import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './command.mjs';

/**
 * Compiles the notes app's commands into a folder, since Node before 22.18 cannot run TypeScript. Returns the file.
 * @param {string} folder
 */
export function bundleAppCommands(folder) {
  const outfile = join(folder, 'commands.mjs');
  const entryPoints = [join(root, 'apps/desktop/src/commands.ts')];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', alias: { keywright: join(root, 'dist/index.js') } });
  return outfile;
}
