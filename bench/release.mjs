import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root, run } from '../scripts/command.mjs';

const COMMIT = '7bfffd99fbaf23287e459027cee66a5089d416ec';

/**
 * Builds release 2 from the git history, once, with the installed dependencies. Returns its `dist` folder, or says why
 * there is none and returns `undefined`.
 */
export function buildRelease2() {
  const folder = join(root, '.cache/bench', COMMIT);
  const dist = join(folder, 'dist');
  const stamp = join(folder, 'built');
  if (existsSync(stamp)) return dist;
  if (spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: root, timeout: 30_000 }).status !== 0) {
    console.warn(
      `\nRelease 2 is left out: git cannot find commit ${COMMIT} here. Use a full clone, or run \`git fetch --unshallow\`.`,
    );
    return undefined;
  }

  console.warn('\nBuilding release 2 into .cache/bench…');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run('git', ['archive', '--output', join(folder, 'source.tar'), COMMIT], { timeout: 60_000 });
  run('tar', ['-xf', 'source.tar'], { cwd: folder, timeout: 60_000 });
  // Its build configuration looks for dependencies in its own folder.
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  npm(['run', 'build', '--', '--no-dts'], { cwd: folder, stdio: 'pipe', timeout: 300_000 });
  writeFileSync(stamp, '');
  return dist;
}
