// `npm run setup`: installs all that the tests need, without running them.
import { main } from './command.mjs';
import { setUp } from './setup/set-up.mjs';

await main(() => console.log(`Electron is at ${setUp('test').executable}`));
