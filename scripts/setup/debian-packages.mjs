import { run } from '../command.mjs';
import { findChromium, findProgram } from './programs.mjs';

/** @typedef {'app' | 'tour' | 'test'} Purpose */

const nativeKeymap = ['g++', 'make', 'python3', 'pkg-config', 'libx11-dev', 'libxkbfile-dev'];
const electron = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];
const keyPresses = ['xvfb', 'xdotool', 'x11-xkb-utils', 'xkb-data', 'openbox'];
const inputMethods = ['dbus-x11', 'ibus', 'ibus-gtk3', 'ibus-libpinyin', 'ibus-anthy', 'ibus-hangul'];
const screenReader = ['orca', 'at-spi2-core', 'speech-dispatcher', 'speech-dispatcher-espeak-ng'];
const fonts = ['fonts-dejavu-core', 'fonts-inter', 'fonts-wqy-microhei'];

/**
 * The Debian packages that a purpose needs. A desktop has its own X server and fonts.
 * @param {Purpose} purpose
 */
export function packagesFor(purpose) {
  const app = [...nativeKeymap, ...electron];
  if (purpose === 'app') return app;
  const browser = purpose === 'test' && !findChromium() ? ['chromium'] : [];
  // A test reads the printed cheat sheet back from its PDF.
  const pdf = purpose === 'test' ? ['poppler-utils'] : [];
  const desktop = purpose === 'test' ? ['weston', 'xwayland', 'python3-gi', ...inputMethods, ...screenReader] : [];
  return [...app, ...keyPresses, ...fonts, ...browser, ...pdf, ...desktop];
}

/** Names of installed packages, and the names that they stand in for. */
function installedNames() {
  const fields = ['db:Status-Status', 'Package', 'Provides'].map((field) => `\${${field}}`);
  const listing = run('dpkg-query', ['--show', `--showformat=${fields.join(',')}\\n`], { stdio: 'pipe' });
  const rows = listing.split('\n').map((line) => line.split(',').map((cell) => cell.trim().split(' ')[0]));
  return new Set(rows.flatMap(([status, ...names]) => (status === 'installed' ? names : [])));
}

/**
 * Debian 13 and Ubuntu 24.04 renamed some libraries with a `t64` suffix.
 * @param {string} name
 */
function currentName(name) {
  if (!electron.includes(name)) return name;
  const known = run('apt-cache', ['pkgnames', `${name}t64`], { stdio: 'pipe' }).split('\n');
  return known.includes(`${name}t64`) ? `${name}t64` : name;
}

/**
 * Installs those of `wanted` that are missing when root; otherwise throws with the command to run.
 * @param {string[]} wanted
 * @param {boolean} [isRoot]
 */
export function installDebianPackages(wanted, isRoot = process.getuid?.() === 0) {
  if (!findProgram('dpkg-query') || !findProgram('apt-get')) {
    console.log(`This system has no apt. If a step fails, install its equivalents of: ${wanted.join(' ')}`);
    return;
  }
  const installed = installedNames();
  const missing = wanted.filter((name) => !installed.has(name));
  if (missing.length === 0) return;

  const install = () => ['install', '-y', '--no-install-recommends', ...missing.map(currentName)];
  if (!isRoot) {
    const command = `sudo sh -c 'apt-get update && apt-get ${install().join(' ')}'`;
    throw new Error(`Some system packages are missing. Run this, then try again:\n\n  ${command}\n`);
  }
  console.log(`Installing Debian packages: ${missing.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  try {
    run('apt-get', ['update', '-qq'], { env });
  } catch {
    // One unreachable source fails the update, yet the others may hold all that we need.
    console.warn('apt-get update failed; trying the package lists that are here.');
  }
  run('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=300', ...install()], { env });
}
