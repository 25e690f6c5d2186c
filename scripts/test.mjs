// `npm test`: set-up, then every check. To add a check, add a step.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, script } from './command.mjs';
import { setUp } from './setup/set-up.mjs';
import { countPlaywright, countVitest, runSteps, vitestReporters } from './test-steps.mjs';

/**
 * @param {string} name
 * @param {string} file
 */
function conformance(name, file) {
  const checker = `../shared/conformance/${file}`;
  return existsSync(join(root, checker))
    ? { name, run: () => run(process.execPath, [checker]) }
    : { name: `${name} (skipped)`, run: () => console.log(`Skipped: there is no ${checker} beside this checkout.`) };
}

const { failed } = runSteps([
  { name: 'Set-up', required: true, run: () => setUp('test') },
  { name: 'Build the package', required: true, run: () => script('build') },
  { name: 'Build the notes app', required: true, run: () => script('build:app') },
  { name: 'Lint', run: () => script('lint') },
  { name: 'Type check', run: () => script('typecheck') },
  { name: 'Public API', run: () => script('api') },
  { name: 'Programs of earlier releases', run: () => script('check:releases') },
  { name: 'Tarball', run: () => script('check:package') },
  { name: 'Examples in the manual', run: () => script('check:docs') },
  { name: 'Audit the notes app on the common layouts', run: () => script('audit:app') },
  { name: 'Size', run: () => script('size') },
  {
    name: 'Unit tests',
    run: (report) => script('test:unit', vitestReporters(report)),
    count: countVitest,
  },
  conformance('Conformance on Linux layouts', 'check.mjs'),
  conformance('Conformance on macOS and Windows layouts', 'systems.mjs'),
  {
    name: 'Electron and browser tests',
    run: (report) =>
      script('test:e2e', ['--forbid-only', '--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
    count: countPlaywright,
  },
]);
process.exitCode = failed ? 1 : 0;
