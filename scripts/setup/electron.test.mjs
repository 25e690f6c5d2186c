import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cachePath } from './cache.mjs';
import { electronRuntime } from './electron.mjs';
import { electron25, verifyPinnedPackage } from './electron-25.mjs';
import { electron41 } from './electron-41.mjs';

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

/** Puts a micromamba on the PATH that finds one package, and installs it as a file with these contents. */
function withMicromamba(contents) {
  const script = `#!${process.execPath}
    if (process.argv[2] === 'search') console.log('{ "result": { "pkgs": [{ "url": "x/found.conda", "fn": "found.conda" }] } }');
    else {
      require('node:fs').mkdirSync(process.env.CONDA_PKGS_DIRS, { recursive: true });
      require('node:fs').writeFileSync(process.env.CONDA_PKGS_DIRS + '/found.conda', ${JSON.stringify(contents)});
    }`;
  writeFileSync(join(folder, 'micromamba'), script, { mode: 0o755 });
}
const attempts = () => (existsSync(join(folder, 'attempts')) ? readFileSync(join(folder, 'attempts')).length : 0);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'keywright-electron-'));
  vi.stubEnv('XDG_CACHE_HOME', folder);
  vi.spyOn(console, 'error').mockImplementation(() => {});
  // These tests choose a runtime and run none, so an empty cache entry saves the download.
  mkdirSync(cachePath(`electron-${electron25.version}/resources`), { recursive: true });
  const others = process.env.PATH.split(delimiter).filter((path) => !existsSync(join(path, 'micromamba')));
  vi.stubEnv('PATH', [folder, ...others].join(delimiter));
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
    expect(runtime.notice).toContain(electron25.source);
  }
  expect(attempts()).toBe(1);
});

test('Electron 41 goes before 25, and the notice says which it is', (context) => {
  linuxOnly(context);
  expect(electronRuntime(withInstaller(fails))).toMatchObject({
    version: '25.1.1',
    notice: expect.stringContaining('Electron 41.1.0 could not be had: micromamba is not on the PATH'),
  });
  mkdirSync(cachePath(`electron-${electron41.version}`));
  expect(electronRuntime(withInstaller(fails))).toMatchObject({
    version: '41.1.0',
    notice: expect.stringContaining('Using Electron 41.1.0 from conda-forge'),
  });
  expect(electronRuntime(withInstaller(fails, { choice: '25' })).version).toBe('25.1.1');
});

test('"41" never falls back on 25, and refuses a package with another hash', (context) => {
  linuxOnly(context);
  const options = withInstaller(succeeds, { choice: '41' });
  expect(() => electronRuntime(options)).toThrow('micromamba is not on the PATH');
  withMicromamba('other');
  expect(() => electronRuntime(options)).toThrow('does not have the pinned hash');
  expect(existsSync(cachePath(`electron-${electron41.version}`))).toBe(false);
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
