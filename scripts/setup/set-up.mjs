import { installDebianPackages, packagesFor } from './debian-packages.mjs';
import { electronRuntime } from './electron.mjs';
import { installNpmPackages } from './npm-packages.mjs';

/**
 * Installs what a purpose needs and is missing, and returns the Electron to run.
 * @param {import('./debian-packages.mjs').Purpose} purpose
 */
export function setUp(purpose) {
  // First, because npm compiles native-keymap against them.
  if (process.platform === 'linux') installDebianPackages(packagesFor(purpose));
  installNpmPackages();
  const runtime = electronRuntime();
  console.log(runtime.notice ?? `Using the official Electron ${runtime.version}.`);
  return runtime;
}
