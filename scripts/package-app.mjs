// `npm run package:app [-- options of electron-builder]`: packages the built notes app into `release/`.
import { main, npm } from './command.mjs';
import { electronRuntime } from './setup/electron.mjs';

await main(() => {
  const { kind, version, dist, notice } = electronRuntime();
  if (notice) console.log(notice);
  // The pinned runtime is for tests, so it gives only an unpacked folder, never an installer.
  const runtime = kind === 'pinned' ? ['--dir', `-c.electronDist=${dist}`] : [];
  const args = ['--publish', 'never', `-c.electronVersion=${version}`, ...runtime, ...process.argv.slice(2)];
  npm(['exec', '--no', '--', 'electron-builder', ...args]);
});
