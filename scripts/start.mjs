// `npm start`: sets up, builds and opens the notes app; with no display, tours it under Xvfb.
import { join } from 'node:path';
import { main, npm, root, run } from './command.mjs';
import { sandboxSwitches } from './setup/electron.mjs';
import { setUp } from './setup/set-up.mjs';

await main(() => {
  const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
  const { executable } = setUp(hasDisplay ? 'app' : 'tour');
  npm(['run', '--silent', 'build', '--', '--logLevel', 'error']);
  npm(['run', '--silent', 'build:app']);

  if (!hasDisplay) {
    console.log('\nThere is no display, so here is a tour of the notes app under Xvfb.');
    npm(['run', '--silent', 'tour']);
    return;
  }
  // Terminals inside Electron apps set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  run(executable, [join(root, 'apps/desktop'), ...sandboxSwitches(), ...process.argv.slice(2)], { env, timeout: 0 });
});
