// `npm run start:browser`: sets up, builds and opens the tabbed browser.
import { join } from 'node:path';
import { main, npm, root, run } from './command.mjs';
import { sandboxSwitches } from './setup/electron.mjs';
import { setUp } from './setup/set-up.mjs';

await main(() => {
  const { executable } = setUp('app');
  npm(['run', '--silent', 'build', '--', '--logLevel', 'error']);
  npm(['run', '--silent', 'build:browser']);
  // Terminals inside Electron apps set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  run(executable, [join(root, 'apps/browser'), ...sandboxSwitches(), ...process.argv.slice(2)], { env, timeout: 0 });
});
