// `npm test`: set-up, then every check. To add a check, add a step.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, startNpm } from './command.mjs';
import { setUp } from './setup/set-up.mjs';
import { playwrightStep, runSteps, scriptStep, vitestStep } from './test-steps.mjs';

/** @typedef {import('./test-steps.mjs').Step} Step */

/**
 * @param {string} name
 * @param {string} reason
 * @returns {Step}
 */
const skipped = (name, reason) => ({ name: `${name} (skipped)`, run: ({ print }) => print(`Skipped: ${reason}\n`) });

/**
 * @param {string} name
 * @param {string} file
 * @returns {Step}
 */
function conformance(name, file) {
  const checker = `../shared/conformance/${file}`;
  return existsSync(join(root, checker))
    ? { name, run: ({ print }) => startNpm(['exec', '--call', `node ${checker}`], print) }
    : skipped(name, `there is no ${checker} beside this checkout.`);
}

/** @returns {Step} */
function oldestElectron() {
  const name = 'The main job on Electron 25';
  return process.platform === 'linux' && process.arch === 'x64'
    ? playwrightStep(name, ['desktop', 'rebinding', 'e2e/layouts'], { KEYWRIGHT_ELECTRON: '25' })
    : skipped(name, 'that version is at hand only for Linux x64.');
}

const { failed } = await runSteps([
  { name: 'Set-up', required: true, run: () => setUp('test') },
  [
    { name: 'Build the package', required: true, run: scriptStep('build') },
    { name: 'Lint', run: scriptStep('lint') },
    { name: 'Direction of imports', run: scriptStep('check:folders') },
  ],
  { name: 'Build the notes app', required: true, run: scriptStep('build:app') },
  { name: 'Build the tabbed browser', required: true, run: scriptStep('build:browser') },
  // The longest go first, so that the cores finish together.
  [
    vitestStep('Unit tests'),
    { name: 'Type check', run: scriptStep('typecheck') },
    { name: 'Examples in the manual', run: scriptStep('check:docs') },
    { name: 'Programs of earlier releases', run: scriptStep('check:releases') },
    conformance('Conformance on Linux layouts', 'check.mjs'),
    conformance('Conformance on macOS and Windows layouts', 'systems.mjs'),
    { name: 'Tarball', run: scriptStep('check:package') },
    { name: 'Public API', run: scriptStep('api') },
    { name: 'Audit the notes app on the common layouts', run: scriptStep('audit:app') },
    { name: 'Size', run: scriptStep('size') },
  ],
  playwrightStep('Electron and browser tests'),
  oldestElectron(),
]);
process.exitCode = failed ? 1 : 0;
