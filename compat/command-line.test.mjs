// Command lines written for release 2 keep their meaning, and its baselines still accept what they did.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const cli = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin.keywright);
const cwd = mkdtempSync(join(tmpdir(), 'keywright-command-line-'));
cpSync(join(root, 'compat/release-2/stored'), cwd, { recursive: true });
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

const run = (line) =>
  spawnSync(process.execPath, [cli, ...line.split(' ')], { cwd, encoding: 'utf8', timeout: 30_000 });

function check(flags) {
  const { status, stdout, stderr } = run(`check commands.json --json ${flags}`);
  expect(stderr).toBe('');
  return { status, ...JSON.parse(stdout) };
}

test('the flags narrow a check, and the JSON has its fields', () => {
  const text = expect.any(String);
  const occurrence = { layout: 'us', name: text, platform: 'linux', mode: 'typed', label: 'Ctrl+/', reason: text };
  expect(check('--layouts us,tr --except tr --mode typed --platform linux --preset emacs')).toMatchObject({
    status: 1,
    checked: { commands: 11, layouts: ['us'], platforms: ['linux'], modes: ['typed'], preset: 'emacs' },
    missingLayouts: {},
    findings: [
      {
        severity: 'error',
        kind: 'shadowed',
        id: 'edit.comment',
        keys: 'mod+/',
        winner: { id: 'edit.undo', keys: 'ctrl+/' },
        layouts: ['us'],
        occurrences: [occurrence],
      },
    ],
  });
});

test('--relocate turns errors into warnings, which --errors-only hides', () => {
  expect(check('--layouts fr --layouts tr --relocate --errors-only')).toMatchObject({ status: 0, hiddenWarnings: 2 });
});

test('layouts are listed, help exits with 0, and bad input with 2', () => {
  expect(JSON.parse(run('layouts --json').stdout)).toContainEqual({ id: 'de', name: 'German', common: true });
  expect(['--help', '-h', 'check absent.json'].map((line) => run(line).status)).toEqual([0, 0, 2]);
});

test('a stored baseline accepts its findings, and updating it for one preset keeps the rest', () => {
  const flags = '--layouts us,de,fr,tr --baseline keywright-baseline.json';
  const accepting = (accepted) => ({ status: 0, findings: [], baseline: { accepted, stale: [] } });
  expect(check(flags)).toMatchObject(accepting(2));
  expect(check(`${flags} --update-baseline`)).toMatchObject({ status: 0, baseline: { updated: true } });
  expect(check(`${flags} --preset emacs`)).toMatchObject(accepting(3));
});
