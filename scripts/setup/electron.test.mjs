import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cachePath } from './cache.mjs';
import { electronRuntime } from './electron.mjs';
import { pinned, verifyPinnedPackage } from './pinned-runtime.mjs';

const linuxOnly = (context) => context.skip(process.platform !== 'linux', 'The pinned runtime is for Linux.');
const succeeds = `fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron');`;
const fails = `throw new Error('no route to host');`;
const hangs = 'setInterval(() => {}, 1000);';
let folder;

/** Options that name an `electron` package whose installer does `body`. */
function withInstaller(body, options) {
  const start = `const fs = require('node:fs'); process.chdir(__dirname); fs.appendFileSync('attempts', 'x');`;
  writeFileSync(join(folder, 'package.json'), '{ "version": "45.0.0" }');
  writeFileSync(join(folder, 'install.js'), start + body);
  return { choice: '', packageFolder: folder, system: 'linux-x64', ...options };
}
const attempts = () => (existsSync(join(folder, 'attempts')) ? readFileSync(join(folder, 'attempts')).length : 0);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'keywright-electron-'));
  vi.stubEnv('XDG_CACHE_HOME', folder);
  vi.spyOn(console, 'error').mockImplementation(() => {});
  // These tests choose a runtime and run none, so an empty cache entry saves the download.
  mkdirSync(cachePath(`electron-${pinned.version}/resources`), { recursive: true });
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('the official binary is downloaded once', () => {
  const options = withInstaller(succeeds);
  expect(electronRuntime(options)).toMatchObject({ kind: 'official', executable: join(folder, 'dist/electron') });
  expect(electronRuntime(options).notice).toBeUndefined();
  expect(attempts()).toBe(1);
});

test('a failed download falls back with a notice, and is not tried again', (context) => {
  linuxOnly(context);
  const options = withInstaller(fails);
  for (const runtime of [electronRuntime(options), electronRuntime(options)]) {
    expect(runtime.kind).toBe('pinned');
    expect(runtime.notice).toContain('no route to host');
    expect(runtime.notice).toContain(pinned.spec);
  }
  expect(attempts()).toBe(1);
});

test('a download that hangs is stopped', (context) => {
  linuxOnly(context);
  expect(electronRuntime(withInstaller(hangs, { timeout: 200 })).notice).toContain('did not finish in 0.2 s');
});

test('"official" tries again after a failure, and its success then counts', (context) => {
  linuxOnly(context);
  electronRuntime(withInstaller(fails));
  expect(electronRuntime(withInstaller(succeeds, { choice: 'official' })).kind).toBe('official');
  expect(electronRuntime(withInstaller(fails)).kind).toBe('official');
});

test('"official" and other systems never fall back', () => {
  expect(() => electronRuntime(withInstaller(fails, { choice: 'official' }))).toThrow('no route to host');
  expect(() => electronRuntime(withInstaller(fails, { system: 'darwin-arm64' }))).toThrow('no route to host');
});

test('"pinned" skips the download, and only its executable has the launcher', (context) => {
  linuxOnly(context);
  const { executable, dist } = electronRuntime(withInstaller(succeeds, { choice: 'pinned' }));
  expect(attempts()).toBe(0);
  expect(existsSync(join(executable, '../resources/app'))).toBe(true);
  expect(existsSync(join(dist, 'resources/app'))).toBe(false);
});

test('a choice that cannot be met names the fix', () => {
  expect(() => electronRuntime({ choice: 'latest' })).toThrow('Set it to "official" or "pinned"');
  expect(() => electronRuntime({ choice: 'pinned', system: 'win32-x64' })).toThrow('Unset KEYWRIGHT_ELECTRON');
});

test('a package with another hash is refused', () => {
  writeFileSync(join(folder, 'other.tgz'), 'other');
  expect(() => verifyPinnedPackage(join(folder, 'other.tgz'))).toThrow('does not have the pinned hash');
});
