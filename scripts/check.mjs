// `npm run check`: the quick checks of a change. It needs no Electron, no X server and no build.
import { installNpmPackages } from './setup/npm-packages.mjs';
import { runSteps, scriptStep, vitestStep } from './test-steps.mjs';

// The other projects are compiled against the built package.
const PACKAGES = ['packages/electron', 'packages/locales', 'packages/react', 'packages/testing'];

const { failed } = await runSteps([
  { name: 'Install', required: true, run: () => installNpmPackages({ compiles: false }) },
  [
    { name: 'Type check the packages', run: scriptStep('typecheck', PACKAGES) },
    { name: 'Lint', run: scriptStep('lint') },
    { name: 'Direction of imports', run: scriptStep('check:folders') },
  ],
  vitestStep('Quick unit tests', ['--project=quick', ...process.argv.slice(2)]),
]);
process.exitCode = failed ? 1 : 0;
