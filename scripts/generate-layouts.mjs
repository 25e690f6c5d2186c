// `npm run generate-layouts`: reads every XKB layout through native-keymap, for `keywright/testing`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { main, root, run } from './command.mjs';
import { listLayouts } from './record-layouts/xkb-list.mjs';
import { findProgram } from './setup/programs.mjs';

const PACKAGE_INFO = '/usr/share/pkgconfig/xkeyboard-config.pc';
const OUTPUT = 'packages/testing/src/xkb-layouts.json';
const TYPING_CODE =
  /^(Key.|Digit.|Intl.+|Bracket.+|Backquote|Minus|Equal|Backslash|Semicolon|Quote|Comma|Period|Slash)$/;
const LEVELS = ['value', 'withShift', 'withAltGr', 'withShiftAltGr'];

/** @typedef {{ id: string, name: string, keys: string[] }} Read Each key is four characters, with a tab for none. */

function readLayouts() {
  const native = createRequire(import.meta.url)('native-keymap');
  const codes = Object.keys(native.getKeyMap()).filter((code) => TYPING_CODE.test(code));
  if (codes.length === 0) throw new Error('native-keymap reported no keys. Run `npm run setup`.');
  const layouts = listLayouts([]).map(({ name, layout, variant }) => {
    const id = variant ? `${layout}(${variant})` : layout;
    run('setxkbmap', ['-model', 'pc105', '-layout', layout, '-variant', variant, '-option', ''], { timeout: 30_000 });
    const info = native.getCurrentKeyboardLayout();
    if (info?.layout !== layout || info.variant !== variant) throw new Error(`X did not switch to ${id}.`);
    const map = native.getKeyMap();
    const keys = codes.map((code) =>
      LEVELS.map((level) => (/^\P{Cc}$/u.test(map[code][level]) ? map[code][level] : '\t')).join(''),
    );
    return { id, name, keys };
  });
  return { codes, layouts };
}

/**
 * Three lines: the layout's name, the closest earlier layout, and the keys in which it differs from that.
 * Each change is the key's index as a character counted from "0", and then its four levels.
 * @param {Read} layout
 * @param {Read[]} earlier
 */
function encode({ name, keys }, earlier) {
  const changesFrom = (/** @type {Read | undefined} */ base) =>
    keys.map((key, index) => (key === base?.keys[index] ? '' : String.fromCharCode(48 + index) + key)).join('');
  let best = { base: '', changes: changesFrom(undefined) };
  for (const base of earlier) {
    const changes = changesFrom(base);
    if (changes.length < best.changes.length) best = { base: base.id, changes };
  }
  return [name, best.base, best.changes].join('\n');
}

/** @param {string} text */
function escapeInvisible(text) {
  const escaped = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/(?! )[\p{Cf}\p{Z}]/gu, (character) => character.split('').map(escaped).join(''));
}

await main(async () => {
  if (!findProgram('Xvfb') || !findProgram('setxkbmap') || !existsSync(PACKAGE_INFO)) {
    throw new Error('This needs Linux with Xvfb, setxkbmap and xkeyboard-config. On Debian, run `npm run setup`.');
  }
  // Without -noreset, X forgets the layout when its last client leaves.
  const args = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp'];
  // Its warnings about layouts would fill a pipe, and that stops the server.
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [display] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(30_000) });
    Object.assign(process.env, { DISPLAY: `:${display}`, XDG_SESSION_TYPE: 'x11' });
    delete process.env.WAYLAND_DISPLAY;

    const { codes, layouts } = readLayouts();
    const version = /^Version: (.+)$/m.exec(readFileSync(PACKAGE_INFO, 'utf8'))?.[1];
    const data = {
      source: `xkeyboard-config ${version}, by \`npm run generate-layouts\`. See xkeyboard-config.LICENSE.`,
      codes: codes.join(' '),
      layouts: Object.fromEntries(layouts.map((layout, index) => [layout.id, encode(layout, layouts.slice(0, index))])),
    };
    writeFileSync(join(root, OUTPUT), `${escapeInvisible(JSON.stringify(data, null, 2))}\n`);
    console.log(`Wrote ${layouts.length} layouts to ${OUTPUT}.`);
  } finally {
    server.kill();
  }
});
