import { isDeepStrictEqual } from 'node:util';

/** @typedef {import('./rig.mjs').Rig} Rig */
/** @typedef {import('./rig.mjs').Row} Row */

/**
 * @typedef {object} Recording
 * @property {string} id
 * @property {string} name
 * @property {unknown} info From native-keymap, as is `map`, which is cut down to the typing keys.
 * @property {Record<string, unknown>} map
 * @property {Record<string, Row[]>} presses By the modifiers held. Flags are Ctrl, Shift, Alt, Meta and AltGraph (g).
 */

/** @type {(prefix: string, names: string) => string[]} */
const each = (prefix, names) => [...names].map((name) => prefix + name);
/** @type {(first: number, codes: string[]) => [string, number][]} */
const from = (first, codes) => codes.map((code, index) => [code, first + index]);

/** The X keycodes of the typing keys of an ISO keyboard. */
const KEYCODES = new Map([
  ...from(49, ['Backquote']),
  ...from(10, [...each('Digit', '1234567890'), 'Minus', 'Equal']),
  ...from(24, [...each('Key', 'QWERTYUIOP'), 'BracketLeft', 'BracketRight']),
  ...from(38, [...each('Key', 'ASDFGHJKL'), 'Semicolon', 'Quote']),
  ...from(51, ['Backslash', ...each('Key', 'ZXCVBNM'), 'Comma', 'Period', 'Slash']),
  ...from(94, ['IntlBackslash']),
]);
const [CTRL, SHIFT, ALT, RIGHT_ALT] = [37, 50, 64, 108];

const LAYERS = { plain: [], shift: [SHIFT], ctrl: [CTRL], 'ctrl+shift': [CTRL, SHIFT], alt: [ALT] };
const ALTGR_LAYERS = {
  altgr: [RIGHT_ALT],
  'ctrl+altgr': [CTRL, RIGHT_ALT],
  'ctrl+shift+altgr': [CTRL, SHIFT, RIGHT_ALT],
};

/** Keysyms that change what other keys give, the switches of an input method among them. */
const MODIFIER =
  /\b(ISO_(Level|Group|Next|Prev|First|Last)\w+|\w+_Lock|Mode_switch|Eisu_toggle|Zenkaku\w*|[A-Z][a-z]+_[LR])\b/;

/**
 * The keysyms of the server's layout by keycode, lowest level first. native-keymap gives only characters.
 * @param {Rig} rig
 * @returns {Map<number, string[]>}
 */
function readKeysyms(rig) {
  const text = rig.run('sh', ['-c', 'xkbcomp -w 0 -xkb "$DISPLAY" -']);
  const keycodes = new Map([...text.matchAll(/(<\S+>) = (\d+);/g)].map(([, name, keycode]) => [name, Number(keycode)]));
  const keys = [...text.matchAll(/key +(<\S+>) \{[^}]*?\[ ([^\]]*) \]/g)];
  return new Map(keys.map(([, name, list = '']) => [keycodes.get(name) ?? 0, list.trim().split(/, */)]));
}

/**
 * The xdotool commands that press keys in turn while others are held.
 * @param {number[]} held
 * @param {number[]} keys
 */
function pressing(held, keys) {
  /** @type {(command: string, keycodes: number[]) => string[]} */
  const send = (command, keycodes) => (keycodes.length ? [command, '--delay', '0', ...keycodes.map(String)] : []);
  return [...send('keydown', held), ...send('key', keys), ...send('keyup', held.toReversed())];
}

/**
 * Presses every key on every layer. `intact` tells whether the keyboard was left as it was found.
 * @param {Rig} rig
 * @param {Record<string, number[]>} layers
 * @param {number[]} ordinary
 * @param {number[]} sticky Keys that latch or lock a modifier on some level.
 */
async function pressAll(rig, layers, ordinary, sticky) {
  // A sticky key gets a group to itself, whose end undoes a latch, and a second press, which undoes a lock.
  const plan = Object.entries(layers).flatMap(([layer, held]) => [
    { layer, commands: pressing(held, ordinary) },
    ...sticky.flatMap((key) => [layer, ''].map((layer) => ({ layer, commands: pressing(held, [key]) }))),
  ]);
  const groups = await rig.play([...plan.map(({ commands }) => commands), pressing([], ordinary)]);

  /** @param {string} layer */
  const rowsOf = (layer) => {
    const rows = groups.filter((_, index) => plan[index]?.layer === layer).flat();
    return [...KEYCODES.keys()].flatMap((code) => rows.filter((row) => row[0] === code));
  };
  const presses = Object.fromEntries(Object.keys(layers).map((layer) => [layer, rowsOf(layer)]));
  return { presses, intact: isDeepStrictEqual(groups[0], groups.at(-1)) };
}

/**
 * Switches to a layout and records it. Keys that are themselves modifiers are left out.
 * @param {Rig} rig
 * @param {import('./xkb-list.mjs').XkbLayout} xkb
 * @returns {Promise<Recording>}
 */
export async function recordLayout(rig, { id, name, layout, variant }) {
  rig.run('setxkbmap', ['-model', 'pc105', '-layout', layout, '-variant', variant, '-option', '']);
  const keysyms = readKeysyms(rig);
  /** @param {number} key */
  const modifierLevel = (key) => (keysyms.get(key) ?? []).findIndex((keysym) => MODIFIER.test(keysym));
  const ordinary = [...KEYCODES.values()].filter((key) => modifierLevel(key) < 0);
  const sticky = [...KEYCODES.values()].filter((key) => modifierLevel(key) > 0);

  const [[rightAlt] = []] = await rig.play([pressing([], [RIGHT_ALT])]);
  const layers = rightAlt?.[1] === 'AltGraph' ? { ...LAYERS, ...ALTGR_LAYERS } : LAYERS;
  const { info, map: wholeMap } = await rig.readLayout();
  const map = Object.fromEntries([...KEYCODES.keys()].map((code) => [code, wholeMap[code]]));

  let previous;
  for (let attempt = 0; attempt < 3; attempt++) {
    const { presses, intact } = await pressAll(rig, layers, ordinary, sticky);
    if (!intact) throw new Error(`A modifier stayed locked on layout "${id}". Name the other layouts to go on.`);
    const complete = Object.values(presses).every((rows) => rows.length === ordinary.length + sticky.length);
    // Chromium sends no event for some keysyms. Only a second run tells that from an event that was lost.
    if (complete || isDeepStrictEqual(presses, previous)) return { id, name, info, map, presses };
    previous = presses;
  }
  throw new Error(`Key events were lost on layout "${id}". Run this command again when the machine is less busy.`);
}
