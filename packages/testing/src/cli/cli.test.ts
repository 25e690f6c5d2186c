import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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
  ['check commands.json --mode both', 'Unknown mode'],
])('"keywright %s" exits with 2', (line, message) => {
  const { status, stderr } = keywright(...line.split(' ').filter(Boolean));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('--help and layouts exit with 0', () => {
  expect(keywright('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--layouts') });
  expect(keywright('layouts').stdout).toMatch(/^us\(dvorak\) +common +English \(Dvorak\)$/m);
});
