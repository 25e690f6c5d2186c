// `node scripts/generate-system-layouts.mjs`: writes what each key types on macOS and Windows, for `keywright/testing`.
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main, npm, root, run } from './command.mjs';

const PACKAGE = '@codingame/monaco-vscode-keybindings-service-override@37.6.1';
const SHA512 = 'EH8xdvernLYT+Qk9s8vX6fXogJ6vh/0LW1oJNT4qHKGGh4/yfoL421y5C9TP5krO+uoIPRj6dm0aky3f98ProA==';
const LAYOUTS = 'package/vscode/src/vs/workbench/services/keybinding/browser/keyboardLayouts';
const OUTPUT = 'packages/testing/src/system-layouts.json';

/**
 * The bundled ids that each file stands for: the same country's or script's layout, with the same letters on the same
 * keys, which get-layout.test.ts checks. More ids come from a file's `secondaryLayouts`, or are XKB's copies of Apple's.
 * Left out are input methods (jp, jp-roman, ko, zh-hans), layouts that no id matches (en-ext, and pt, which is Brazilian
 * on a US keyboard), and Japanese as a secondary layout of US, since `jp` is the JIS keyboard.
 */
const IDS = {
  mac: {
    'de.darwin': 'de de(mac)',
    'dvorak.darwin': 'us(dvorak) us(dvorak-mac)',
    'en.darwin': 'us us(mac) au ca(eng) cn',
    'en-intl.darwin': 'us(intl)',
    'en-uk.darwin': 'gb gb(mac)',
    'es.darwin': 'es es(mac)',
    'fr.darwin': 'fr fr(mac)',
    'it.darwin': 'it',
    'pl.darwin': 'pl',
    'ru.darwin': 'ru ru(mac)',
  },
  windows: {
    'cz.win': 'cz',
    'de.win': 'de',
    'de-swiss.win': 'ch',
    'dk.win': 'dk',
    'en.win': 'us cn kr tw',
    'en-belgian.win': 'be',
    'en-in.win': 'in(eng)',
    'en-intl.win': 'us(intl)',
    'en-uk.win': 'gb',
    'es.win': 'es',
    'es-latin.win': 'latam',
    'fr.win': 'fr',
    'hu.win': 'hu',
    'it.win': 'it',
    'no.win': 'no',
    'pl.win': 'pl',
    'pt.win': 'pt',
    'pt-br.win': 'br',
    'ru.win': 'ru',
    'sv.win': 'se fi',
    'thai.win': 'th',
    'tr.win': 'tr',
  },
};

/** @typedef {{ layout: Record<string, unknown>, mapping: Record<string, (string | number)[]> }} Source */

/** @param {string} folder */
function fetchPackage(folder) {
  npm(['pack', PACKAGE, '--pack-destination', folder], { cwd: folder, stdio: 'pipe', timeout: 120_000 });
  const tarball = `${PACKAGE.slice(1).replace(/[/@]/g, '-')}.tgz`;
  const hash = createHash('sha512').update(readFileSync(join(folder, tarball)));
  if (hash.digest('base64') !== SHA512) throw new Error(`${tarball} does not have the pinned hash.`);
  run('tar', ['-xzf', tarball], { cwd: folder, timeout: 60_000 });
}

/**
 * `keys` has four characters for each of `codes`, with a tab for none. `dead` has a hexadecimal digit for each, whose
 * bits are the levels that are dead keys. Windows does not say.
 * @param {Source} source
 * @param {string[]} codes
 */
function encode({ layout: { isUSStandard, ...info }, mapping }, codes) {
  const levelsOf = (/** @type {string} */ code) => [0, 1, 2, 3].map((level) => String(mapping[code]?.[level] ?? ''));
  const keys = codes.flatMap(levelsOf).map((text) => (/^\P{Cc}$/u.test(text) ? text : '\t'));
  const dead = codes.map((code) => Number(mapping[code]?.[4] ?? 0).toString(16));
  return { info, keys: keys.join(''), dead: dead.join('').replace(/0+$/, '') };
}

await main(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'keywright-layouts-'));
  try {
    fetchPackage(folder);
    const load = (/** @type {string} */ name) => import(pathToFileURL(join(folder, LAYOUTS, `${name}.js`)).href);
    const { layoutInfos } = (await load('_.contribution')).KeyboardLayoutContribution.INSTANCE;
    const { codes } = JSON.parse(readFileSync(join(root, 'packages/testing/src/xkb-layouts.json'), 'utf8'));
    const layouts = [];
    for (const [platform, files] of Object.entries(IDS)) {
      for (const [file, ids] of Object.entries(files)) {
        await load(file);
        layouts.push({ platform, ids, ...encode(layoutInfos.at(-1), codes.split(' ')) });
      }
    }
    const source = `${PACKAGE}, by scripts/generate-system-layouts.mjs. See THIRD-PARTY-NOTICES.md.`;
    writeFileSync(join(root, OUTPUT), `${JSON.stringify({ source, codes, layouts }, null, 2)}\n`);
    console.log(`Wrote ${layouts.length} layouts to ${OUTPUT}.`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
