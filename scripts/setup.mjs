// `npm run setup`: installs all that the tests need, without running them. `--system`: only the Debian packages.
import { main } from './command.mjs';
import { installDebianPackages, packagesFor } from './setup/debian-packages.mjs';
import { setUp } from './setup/set-up.mjs';

await main(() => {
  if (process.argv.includes('--system')) installDebianPackages(packagesFor('test'));
  else console.log(`Electron is at ${setUp('test').executable}`);
});
