// `npm run check:package`: packs the built package, and checks the tarball.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main, npm } from './command.mjs';
import { pack } from './pack.mjs';

const SHIPPED =
  /^(dist\/[\w-]+(\.d)?\.c?[jt]s|docs\/.+\.(md|png)|api\.txt|[A-Z-]+(\.md)?|(package|keybindings\.schema)\.json|.+\.LICENSE)$/;

/** Entries that are loaded by their path and export nothing, so they have no types. */
const SCRIPTS = ['browser', 'preload-script'];

await main(() => {
  const folder = mkdtempSync(join(tmpdir(), 'keywright-pack-'));
  try {
    const { tarball, files } = pack(folder);
    const strays = files.filter((path) => !SHIPPED.test(path));
    if (strays.length) throw new Error(`The tarball must not hold:\n${strays.join('\n')}`);
    npm(['exec', '--no', '--', 'publint', 'run', tarball, '--strict']);
    npm([
      'exec',
      '--no',
      '--',
      'attw',
      tarball,
      '--format',
      'table-flipped',
      '--no-color',
      '--exclude-entrypoints',
      ...SCRIPTS,
    ]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
