import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { bundleAppCommands } from '../scripts/app-commands.mjs';
import { root } from '../scripts/command.mjs';
import { median, printTable } from './page.mjs';

const ROUNDS = 3;
const BINDINGS = 1094;

/** @typedef {{ key: string, command: string, when?: string, args?: unknown }} Rule An entry of VS Code's keybindings. */

/**
 * As many bindings as VS Code has, and of its kinds: crowds on named keys, chords on every typing key, and sequences.
 * @returns {Rule[]}
 */
function generateRules() {
  let seed = 1;
  const below = (/** @type {number} */ limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const pick = (/** @type {string[]} */ list) => list[below(list.length)];
  const named = 'escape escape escape enter enter up down left right tab home end pageup pagedown delete f2 f5'.split(
    ' ',
  );
  const typing = [..."abcdefghijklmnopqrstuvwxyz0123456789`-=[]\\;',./"];
  const held = ['ctrl+', 'ctrl+', 'ctrl+', 'ctrl+shift+', 'ctrl+shift+', 'alt+', 'shift+alt+', 'ctrl+alt+'];
  const kinds = [
    ...Array(5).fill(() => `${pick(['', '', '', '', ...held])}${pick(named)}`),
    ...Array(4).fill(() => `${pick(held)}${pick(typing)}`),
    () => `ctrl+k ${pick(['', 'ctrl+', 'ctrl+'])}${pick(typing)}`,
  ];
  return Array.from({ length: BINDINGS }, () => {
    const tests = Array.from({ length: below(5) }, () => `${pick(['', '', '!'])}context${below(200)}`);
    const when = tests.join(below(8) ? ' && ' : ' || ') || undefined;
    return { key: kinds[below(kinds.length)](), command: `command${below(2000)}`, when };
  });
}

/** @param {Rule[]} rules */
function commandsOf(rules) {
  /** @type {Record<string, { title: string, bindings: object[] }>} */
  const commands = {};
  for (const { key, command, when, args } of rules) {
    commands[command] ??= { title: command, bindings: [] };
    commands[command].bindings.push({ keys: key, when, args });
  }
  return commands;
}

/** @param {string} file */
function measure(file) {
  const start = performance.now();
  const options = { encoding: /** @type {const} */ ('utf8'), timeout: 300_000 };
  const { stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist/cli.js'), 'check', file], options);
  const seconds = (performance.now() - start) / 1000;
  const [, result, scope] = /^(.+): (\d+ commands on \d{3} layouts) \(linux, mac, windows\)/m.exec(stdout) ?? [];
  if (!result || !scope) throw new Error(`The check of ${file} did not finish: ${stderr}`);
  return { seconds, result, scope };
}

/** The whole process of `keywright check`, on every layout. KEYWRIGHT_VSCODE_KEYS names VS Code's default keybindings. */
export async function check() {
  const folder = mkdtempSync(join(tmpdir(), 'keywright-bench-'));
  const write = (/** @type {string} */ name, /** @type {Rule[]} */ rules) => {
    writeFileSync(join(folder, name), JSON.stringify(commandsOf(rules)));
    return join(folder, name);
  };
  try {
    const files = new Map([
      ['The notes app', bundleAppCommands(folder)],
      [`Generated, ${BINDINGS} bindings`, write('generated.json', generateRules())],
    ]);
    const real = process.env.KEYWRIGHT_VSCODE_KEYS;
    if (real) {
      const rules = parse(readFileSync(real, 'utf8'));
      files.set(`VS Code, ${rules.length} bindings`, write('vscode.json', rules));
    } else {
      console.warn(
        "\nVS Code's own keymap is left out. Set KEYWRIGHT_VSCODE_KEYS to a file of its default keybindings.",
      );
    }
    const rows = [...files].map(([name, file]) => {
      const runs = Array.from({ length: ROUNDS }, () => measure(file));
      return [name, runs[0]?.scope ?? '', runs[0]?.result ?? '', median(runs.map(({ seconds }) => seconds)).toFixed(2)];
    });
    const title = `keywright check: seconds for the whole process, median of ${ROUNDS}, Node ${process.versions.node}`;
    printTable(title, ['Keymap', 'Checked', 'Found', 'Seconds'], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
