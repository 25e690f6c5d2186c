import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from './command.mjs';

test('each kind of break is reported, under the condition that has it, and nothing else is', () => {
  const folder = mkdtempSync(join(tmpdir(), 'keywright-releases-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const types = 'export interface Options { size?: number }\nexport declare const open: (options: Options) => void;\n';
  const entry = {
    import: { types: './dist/index.d.ts', default: './dist/index.js' },
    require: { types: './dist/index.d.cts', default: './dist/index.cjs' },
  };
  const files = {
    'package.json': JSON.stringify({
      name: 'keywright',
      type: 'module',
      exports: { '.': entry, './ui': './absent.js' },
    }),
    'dist/index.js': 'export {};',
    'dist/index.cjs': 'exports.open = () => {};',
    'dist/index.d.ts': `${types}export type Broken = Gone;`,
    'dist/index.d.cts': types.replace('size', 'width'),
    'compat/one/exports.json': JSON.stringify({ keywright: { values: ['open'], types: ['Options'] } }),
    'compat/one/plain/app.ts': "import { open } from 'keywright';\nopen({});",
    'compat/one/augmented/app.ts': [
      "import { open } from 'keywright';",
      "declare module 'keywright' { interface Options { own: true } }",
      'open({ own: true });',
      'open({});',
    ].join('\n'),
    'compat/two/exports.json': JSON.stringify({ 'keywright/ui': { values: [], types: [] } }),
    'compat/two/plain/app.ts': "import { open } from 'keywright';\nopen({ size: 1 });",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  for (const name of ['check-releases.mjs', 'command.mjs'])
    cpSync(join(root, 'scripts', name), join(folder, 'scripts', name));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');

  const script = join(folder, 'scripts/check-releases.mjs');
  const { status, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8', timeout: 60_000 });
  const [withImport, withRequire] = stderr
    .trim()
    .split('\n\n')
    .map((report) => report.split('\n').filter((line) => /^\S/.test(line)));
  const augmented = expect.stringMatching(/^compat.one.augmented.app\.ts:4: /);
  const unused = 'No program uses the type Options of keywright.';
  const ui = [
    expect.stringContaining('keywright/ui did not resolve'),
    expect.stringContaining('keywright/ui does not load'),
  ];
  expect(withImport).toEqual([
    'With `import`:',
    expect.stringMatching(/^dist.index\.d\.ts:3: .*'Gone'/),
    augmented,
    unused,
    'keywright has no open at run time.',
    ...ui,
  ]);
  expect(withRequire).toEqual([
    'With `require`:',
    expect.stringMatching(/^compat.two.plain.app\.ts:2: .*'size'/),
    augmented,
    unused,
    ...ui,
  ]);
  expect(status).toBe(1);
});
