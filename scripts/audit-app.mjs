// `npm run audit:app`: `keywright check` on the notes app's commands. Arguments replace the default options.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleAppCommands } from './app-commands.mjs';
import { main, root } from './command.mjs';

await main(() => {
  const cli = join(root, 'dist/cli.js');
  if (!existsSync(cli)) throw new Error('The package is not built. Run `npm run build`.');
  const given = process.argv.slice(2);
  const options = given.length ? given : ['--layouts', 'common', '--errors-only'];
  const folder = mkdtempSync(join(tmpdir(), 'keywright-audit-'));
  try {
    const result = spawnSync(process.execPath, [cli, 'check', bundleAppCommands(folder), ...options], {
      stdio: 'inherit',
      timeout: 10 * 60_000,
    });
    if (result.error) throw result.error;
    process.exitCode = result.status ?? 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
