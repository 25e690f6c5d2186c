// `npm run check`: the quick checks of a change. It needs no Electron, no X server and no build.
import { npm, script } from './command.mjs';
import { installNpmPackages } from './setup/npm-packages.mjs';
import { countVitest, runSteps, vitestReporters } from './test-steps.mjs';

// The other projects are compiled against the built package.
const PACKAGES = ['packages/electron', 'packages/locales', 'packages/react', 'packages/testing'];

const { failed } = runSteps([
  { name: 'Install', required: true, run: () => installNpmPackages({ compiles: false }) },
  { name: 'Lint', run: () => script('lint') },
  { name: 'Type check the packages', run: () => npm(['exec', '--no', '--', 'tsc', '--build', ...PACKAGES]) },
  {
    name: 'Quick unit tests',
    run: (report) => script('test:unit', ['--project=quick', ...vitestReporters(report), ...process.argv.slice(2)]),
    count: countVitest,
  },
]);
process.exitCode = failed ? 1 : 0;
