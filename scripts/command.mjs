import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** The checkout's top folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

const TIME_LIMIT = 30 * 60_000;

/** @typedef {Omit<import('node:child_process').SpawnSyncOptions, 'encoding'>} RunOptions */

/**
 * Runs a program in the checkout, and throws if it fails. Returns its output if `stdio` pipes it.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {string}
 */
export function run(program, args, options = {}) {
  const settings = { cwd: root, timeout: TIME_LIMIT, ...options };
  const result = spawnSync(program, args, { stdio: 'inherit', maxBuffer: 2 ** 26, ...settings, encoding: 'utf8' });
  if (result.status === 0) return result.stdout ?? '';
  const timedOut = result.error && 'code' in result.error && result.error.code === 'ETIMEDOUT';
  const cause = timedOut
    ? `did not finish in ${settings.timeout / 1000} s`
    : `failed (${result.error?.message ?? result.signal ?? `exit code ${result.status}`})`;
  throw new Error(`\`${[program, ...args].join(' ')}\` ${cause}.\n${result.stderr ?? ''}`.trim());
}

/**
 * Runs npm, as `run` does.
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function npm(args, options) {
  const { program, allArgs, shell } = npmCall(args);
  return run(program, allArgs, { shell, ...options });
}

/** @param {string[]} args */
function npmCall(args) {
  // On Windows `npm` is a batch file that needs a shell, so prefer the script of the npm that started us.
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return { program: process.execPath, allArgs: [script, ...args], shell: false };
  const shell = process.platform === 'win32';
  return { program: 'npm', allArgs: shell ? args.map((arg) => `"${arg}"`) : args, shell };
}

/**
 * Starts npm in the checkout, and rejects if it fails. `print` gets its output as it comes.
 * @param {string[]} args
 * @param {(text: string) => void} print
 * @param {NodeJS.ProcessEnv} [env]
 */
export async function startNpm(args, print, env = {}) {
  const { program, allArgs, shell } = npmCall(args);
  const child = spawn(program, allArgs, { cwd: root, shell, timeout: TIME_LIMIT, env: { ...process.env, ...env } });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print);
  const [code, signal] = await once(child, 'close');
  if (code !== 0) throw new Error(`\`npm ${args.join(' ')}\` failed (${signal ?? `exit code ${code}`}).`);
}

/**
 * The text of anything thrown.
 * @param {unknown} error
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Runs a script's body, and ends on a plain message, not a stack, if it throws.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(`\n${messageOf(error)}`);
    process.exitCode = 1;
  }
}

/**
 * Runs one of the package's scripts.
 * @param {string} name
 * @param {string[]} [args]
 * @param {NodeJS.ProcessEnv} [env]
 */
export const script = (name, args = [], env = {}) =>
  npm(['run', '--silent', name, '--', ...args], { env: { ...process.env, ...env } });
