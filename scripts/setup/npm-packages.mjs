import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { npm, root } from '../command.mjs';

const flags = ['--include=dev', '--include=optional', '--no-audit', '--no-fund'];
const nativeKeymap = join(root, 'node_modules/native-keymap');

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * Whether every package that the lock file requires is installed at its version.
 * @param {string} folder
 */
export function matchesLockFile(folder) {
  /** @type {Record<string, { version?: string, optional?: boolean, link?: boolean }>} */
  const locked = readJson(join(folder, 'package-lock.json')).packages;
  return Object.entries(locked).every(([path, { version, optional, link }]) => {
    if (path === '' || link) return true;
    const manifest = join(folder, path, 'package.json');
    // Optional packages include every other platform's binaries.
    if (!existsSync(manifest)) return optional === true;
    return readJson(manifest).version?.replace(/^v/, '') === version;
  });
}

/** node-gyp downloads Node's headers unless it is told of those that came with Node. */
export function buildEnvironment() {
  const prefix = dirname(dirname(process.execPath));
  const hasHeaders = existsSync(join(prefix, 'include/node/common.gypi'));
  return hasHeaders
    ? { npm_package_config_node_gyp_nodedir: prefix, npm_config_nodedir: prefix, ...process.env }
    : process.env;
}

/** Installs npm packages unless they are current, and compiles native-keymap if an earlier install could not. */
export function installNpmPackages({ compiles = true } = {}) {
  const options = { env: buildEnvironment() };
  const isBuilt = () => existsSync(join(nativeKeymap, 'build/Release/keymapping.node'));

  if (!existsSync(join(root, 'node_modules'))) npm(['ci', ...flags], options);
  // npm drops an optional package whose build fails, so its absence calls for another install.
  else if (!matchesLockFile(root) || (compiles && !existsSync(nativeKeymap)))
    npm(['install', '--no-save', ...flags], options);
  if (!compiles || isBuilt()) return;

  try {
    npm(['rebuild', 'native-keymap', '--ignore-scripts=false'], options);
  } catch {
    // npm has printed the cause, and the warning below gives the consequence.
  }
  if (!isBuilt()) {
    console.warn(
      'native-keymap did not compile, so the keyboard layout cannot be detected. Shortcuts still work.\n' +
        'It needs a C++ compiler and Python; `npm install --foreground-scripts` shows what failed.',
    );
  }
}
