import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'keywright-cli-'));
const cli = join(folder, 'cli.mjs');
const commands = { comment: { title: 'Comment', keys: 'ctrl+/' }, list: { title: 'Liste für', keys: 'ctrl+shift+7' } };
const json = JSON.stringify(commands);

// A process of its own, because Vitest would compile the files that the command imports.
beforeAll(() => {
  const entryPoints = [fileURLToPath(new URL('index.ts', import.meta.url))];
  buildSync({ entryPoints, outfile: cli, bundle: true, format: 'esm', platform: 'node', mainFields: ['module'] });
  writeFileSync(join(folder, 'commands.json'), json);
});
afterAll(() => rmSync(folder, { recursive: true }));

const keywright = (...args) =>
  spawnSync(process.execPath, [cli, ...args], { cwd: folder, encoding: 'utf8', timeout: 30_000 });

function check(name, content, ...args) {
  writeFileSync(join(folder, name), content);
  return keywright('check', name, '--layouts', 'us,de', ...args);
}

test('findings are a table, and exit with 1', () => {
  const { status, stdout } = check('commands.json', json, '--platform', 'linux');
  expect(stdout.split('\n')).toEqual([
    'LEVEL  COMMAND  KEYS    PROBLEM   MODE   PLATFORM  LAYOUTS',
    'error  comment  ctrl+/  shadowed  typed  linux     1: de',
    '       German: Ctrl+Shift+7 runs "Liste für" instead.',
    '',
    '1 error, 0 warnings: 2 commands on 2 layouts (linux), by typed key and by position.',
    '',
  ]);
  expect(status).toBe(1);
});

test.each([
  [['--mode', 'position'], 'on 2 layouts (linux, mac, windows), by position.'],
  [['--except', 'de'], 'on 1 layout '],
])('with %j nothing is found, and the summary says what was checked', (args, summary) => {
  const { status, stdout } = check('commands.json', json, ...args);
  expect([status, stdout]).toEqual([0, expect.stringContaining(summary)]);
});

test('--errors-only passes once the command has a second key, and counts what it hides', () => {
  const mended = JSON.stringify({ ...commands, comment: { title: 'Comment', keys: ['ctrl+/', 'f4'] } });
  expect(check('mended.json', mended).status).toBe(1);
  const { status, stdout } = check('mended.json', mended, '--errors-only');
  expect([status, stdout]).toEqual([0, expect.stringContaining('1 warning not shown')]);
});

test.each([
  ['comments.json', `// Keys\n${json.slice(0, -1)},}`],
  ['bom.json', `\ufeff${json}`],
  ['utf16le.json', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['utf16be.json', Buffer.from(json, 'utf16le').swap16()],
  ['wrapped.json', `{ "commands": ${json} }`],
  ['array.json', JSON.stringify(Object.entries(commands).map(([id, rest]) => ({ id, ...rest })))],
  ['named.mjs', `console.log('noise'); setInterval(() => {}, 1000); export const commands = ${json};`],
  ['default.mjs', `export default ${json};`],
  ['whole.cjs', `module.exports = ${json};`],
  ['compiled.cjs', `exports.__esModule = true; exports.default = ${json};`],
])('%s is read', (name, content) => {
  const { status, stdout } = check(name, content, '--json');
  const [{ id, layouts, occurrences }] = JSON.parse(stdout).findings;
  expect([status, id, layouts]).toEqual([1, 'comment', ['de']]);
  expect(occurrences[0].reason).toContain('Liste für');
});

test('TypeScript is read where Node strips types, and explained where it does not', () => {
  const { status, stderr } = check('commands.mts', `export const commands: object = ${json};`);
  if (process.features.typescript) expect(status).toBe(1);
  else expect([status, stderr]).toEqual([2, expect.stringContaining('cannot run this TypeScript')]);
});

test('a dump file is a layout', () => {
  const dump = { info: { text: 'Mine' }, mapping: { KeyE: { vkey: 'VK_E', value: 'e', withAltGr: '€' } } };
  writeFileSync(join(folder, 'dump.json'), JSON.stringify(dump));
  writeFileSync(join(folder, 'euro.json'), '{ "go": { "title": "Go", "keys": "ctrl+alt+e" } }');
  const { checked, findings } = JSON.parse(keywright('check', 'euro.json', '--layouts', 'dump.json', '--json').stdout);
  expect(checked).toMatchObject({ layouts: ['dump.json'], platforms: ['windows'] });
  expect(findings).toMatchObject([{ id: 'go', kind: 'unreachable' }]);
});

test.each([
  ['empty.json', '', 'The file is empty'],
  ['none.json', '{}', 'No command has keys'],
  ['broken.json', '{\n "a": {\n "title" "A" } }', 'colon expected at line 3'],
  ['twice.json', '{ "a": {},\n "a": {} }', '"a" appears again on line 2'],
  ['latin1.json', Buffer.from(json, 'latin1'), 'Save the file as UTF-8'],
  ['typo.json', '{ "a": { "title": "A", "keys": "ctlr+s" } }', 'Did you mean "ctrl"?'],
  ['other.mjs', 'export const other = 1;', 'exports no commands'],
  ['throws.mjs', 'throw new Error("Boom");', 'did not load: Boom'],
])('%s exits with 2, and the message names the file and the cause', (name, content, cause) => {
  const { status, stdout, stderr } = check(name, content);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(`${name}: `);
  expect(stderr).toContain(cause);
});

test.each([
  ['', 'Usage'],
  ['check', 'Name the file'],
  ['check absent.js --layouts us', 'absent.js: There is no such file'],
  ['check commands.json --layout de', 'Did you mean "--layouts"?'],
  ['check commands.json --layouts German', 'Did you mean "de"?'],
  ['check commands.json --layouts commands.json', 'commands.json: The dump has no keys'],
  ['check commands.json --layouts de --except de', 'No layout is left'],
  ['check commands.json --layouts us --baseline absent.json', 'absent.json: There is no such baseline'],
  ['check commands.json --update-baseline', 'Name the baseline'],
  ['check commands.json --mode both', 'Unknown mode'],
])('"keywright %s" exits with 2', (line, message) => {
  const { status, stderr } = keywright(...line.split(' ').filter(Boolean));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('--help and layouts exit with 0', () => {
  expect(keywright('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--layouts') });
  expect(keywright('layouts').stdout).toMatch(/^us\(dvorak\) +common +English \(Dvorak\)$/m);
});

test('every mistake is named at once, also within one command', () => {
  const text = `{ "a": { "title": "A", "keys": ["ctlr+a", "f1", "shfit+a"], "when": "x &&" },
    "b": { "keys": { "mac": "cmd+nokey", "osx": "f2" }, "aliases": ["a"] }, "c": 5, "d": {}, "d": { "title": "D",
    "bindings": [{ "keys": "f3" }, { "keys": "atl+d", "when": "(y", "platform": "bsd" }, { "when": "z" }] } }`;
  const { status, stderr } = check('bad.json', text);
  expect([status, stderr.split('\n')[0]]).toEqual([2, 'keywright: bad.json: There are 13 mistakes:']);
  const causes = [
    '"ctlr"',
    '"shfit"',
    '"x &&"',
    '"b" needs a title',
    'cmd+nokey',
    '"osx"',
    'alias "a"',
    '"c" needs a title',
  ];
  for (const cause of [...causes, '"d" appears again', 'atl+d', '"(y"', '"bsd"', 'At bindings[2].'])
    expect(stderr).toContain(cause);
});

test('so are those of a script that calls defineCommands', () => {
  const core = JSON.stringify(fileURLToPath(new URL('../../../core/src/keymap/command.ts', import.meta.url)));
  const contents = `import { defineCommands } from ${core};
    export default defineCommands({ a: { title: 'A', keys: 'ctlr+a' }, b: { title: 'B', keys: 'shfit+b' } });`;
  const options = { bundle: true, format: 'esm', write: false };
  const [{ text }] = buildSync({ stdin: { contents, resolveDir: folder }, ...options }).outputFiles;
  expect(check('defined.mjs', text).stderr).toMatch(/2 mistakes.*ctlr.*shfit/s);
});

test('a misnamed field gets a warning that names keys', () => {
  const old = { title: 'Old', accelerator: 'mod+s' };
  const { status, stderr } = check('old.json', JSON.stringify({ old, help: { title: 'Help', keys: 'f1' } }));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/"accelerator" of "old".*"keys"/)]);
  expect(check('old.json', JSON.stringify({ old }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"accelerator"'),
  });
});

test('--preset checks the keys of that preset', () => {
  const presets = JSON.stringify({ calm: { title: 'Calm', keys: { comment: 'f4' } } });
  const script = `export const commands = ${json}; export const presets = ${presets};`;
  expect(check('presets.mjs', script, '--preset', 'calm').status).toBe(0);
  expect(check('presets.json', `{ "commands": ${json}, "presets": ${presets} }`, '--preset', 'calm').status).toBe(0);
  expect(check('presets.mjs', script, '--preset', 'clam').stderr).toContain('Did you mean "calm"?');
}, 60_000);

test.each([[[]], [['--preset', 'calm']], [['--preset', 'bad']]])(
  'a bad preset is named with %j',
  (args) => {
    const presets = JSON.stringify({
      calm: { title: 'Calm', keys: { comment: 'f4' } },
      bad: { title: 'Bad', keys: { comment: 'ctlr+a', list: 'shfit+b' } },
    });
    const { status, stderr } = check(
      'presets.mjs',
      `export const commands = ${json}; export const presets = ${presets};`,
      ...args,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(/2 mistakes.*ctlr.*shfit/s)]);
  },
  60_000,
);

test('a missing layout of a system is named, and a pipe gets no progress', () => {
  const run = (...args) => keywright('check', 'commands.json', '--layouts', 'dk,hr', ...args);
  expect(run()).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('Not checked on Windows, whose own layout is not bundled: hr.'),
  });
  expect(JSON.parse(run('--json').stdout).missingLayouts).toEqual({ mac: ['dk', 'hr'], windows: ['hr'] });
  expect(run('--platform', 'mac', '--errors-only')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('stood in'),
  });
}, 60_000);

test('a baseline accepts what it lists, and no more', () => {
  const run = (list, layouts, ...args) => {
    writeFileSync(join(folder, 'gated.json'), JSON.stringify(list));
    const { status, stdout } = keywright(
      'check',
      'gated.json',
      '--layouts',
      layouts,
      '--baseline',
      'ci/base.json',
      '--json',
      ...args,
    );
    return { status, ...JSON.parse(stdout) };
  };
  const saved = () => readFileSync(join(folder, 'ci/base.json'), 'utf8');
  const spare = { ...commands, comment: { title: 'Other', keys: ['ctrl+/', 'f4'] } };

  expect(run(spare, 'es,de', '--update-baseline')).toMatchObject({ status: 0, baseline: { accepted: 1 } });
  const first = saved();
  expect(first).toContain('\n        "linux typed": ["de", "es"],\n');
  expect(run(spare, 'de,es')).toMatchObject({ status: 0, findings: [], baseline: { stale: [] } });
  expect(run(spare, 'de,it')).toMatchObject({ status: 1, findings: [{ layouts: ['it'] }], baseline: { stale: [] } });
  expect(run(commands, 'de')).toMatchObject({ status: 1, findings: [{ severity: 'error' }] });
  // A narrower update loses nothing.
  run(spare, 'de', '--platform', 'mac', '--update-baseline');
  expect(saved()).toBe(first);

  run(commands, 'de,es', '--platform', 'linux', '--update-baseline');
  expect(run(commands, 'de')).toMatchObject({
    status: 1,
    findings: [{ occurrences: [{ platform: 'mac' }, { platform: 'windows' }] }],
  });
  expect(run(spare, 'de')).toMatchObject({ status: 0, baseline: { stale: [{ id: 'comment', severity: 'error' }] } });
  run({ list: commands.list }, 'de,es', '--update-baseline');
  expect(JSON.parse(saved())).toEqual({ version: 1, accepted: [] });
}, 120_000);

test('a finding on every layout of a platform is accepted as "all"', () => {
  writeFileSync(
    join(folder, 'twins.json'),
    JSON.stringify({ a: { title: 'A', keys: 'f2' }, b: { title: 'B', keys: 'f2' } }),
  );
  const run = (...args) => keywright('check', 'twins.json', '--platform', 'mac', '--baseline', 'all.json', ...args);
  run('--update-baseline');
  const [{ on }] = JSON.parse(readFileSync(join(folder, 'all.json'), 'utf8')).accepted;
  expect([on, run().status]).toEqual([{ 'mac position': ['all'], 'mac typed': ['all'] }, 0]);
}, 60_000);

test.each([
  ['{ "version": 1, "accepted": [', 'Not valid JSON'],
  [json, 'This is no baseline'],
  ['{ "version": 2 }', 'needs a newer Keywright'],
  ['{ "version": 1, "accepted": [{ "id": "a", "on": { "linux": [] } }] }', '"on" of entry 1'],
])('the baseline %s is refused, and is not overwritten', (text, cause) => {
  writeFileSync(join(folder, 'damaged.json'), text);
  const { status, stderr } = check('commands.json', json, '--baseline', 'damaged.json', '--update-baseline');
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(readFileSync(join(folder, 'damaged.json'), 'utf8')).toBe(text);
});
