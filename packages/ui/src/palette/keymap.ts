import {
  ALT,
  type Chord,
  type Commands,
  CTRL,
  compileKeymap,
  didYouMean,
  isCharacter,
  isRecord,
  judgeBinding,
  type KeyEventLike,
  type Keymap,
  type Keys,
  META,
  messageOf,
  modifierBitOf,
  type Platform,
  POINTER_KEYS,
  parseCommands,
  parseKeys,
  printKeys,
  resolveMod,
  strokeOf,
  TYPING_CODES,
  tappedTwice,
  wouldEdit,
} from '../../../core/src/internal.ts';
import { describeKeysIn, type KeyDescription, type Shortcuts } from '../../../renderer/src/internal.ts';
import { DEFAULT_KEYS } from './defaults.ts';
import type { PaletteAction, PaletteKeys } from './types.ts';

const ACTIONS = /* @__PURE__ */ Object.keys(DEFAULT_KEYS) as PaletteAction[];
const PLATFORMS: readonly Platform[] = ['mac', 'windows', 'linux'];

/** The keys that work a palette, on the user's layout. */
export interface PaletteKeymap {
  /** Takes the `keys` option, and returns whether it is news. A mistake throws, and changes nothing. */
  set(keys: PaletteKeys | undefined): boolean;
  /** What a keydown stands for, and whether the input would otherwise edit or move the caret with it. */
  read(event: KeyEventLike): { readonly action: PaletteAction | undefined; readonly edits: boolean };
  describe(action: PaletteAction): KeyDescription;
  /** Whether the press that `describe` gives is one that the input edits with. */
  edits(action: PaletteAction): boolean;
}

function refuse(action: string, problem: string): never {
  throw new Error(`The palette option "keys.${action}" ${problem}`);
}

function wouldType({ mods, key }: Chord, platform: Platform): boolean {
  const isTypingKey = isCharacter(key) || key === 'space' || TYPING_CODES.includes(key.slice(1, -1));
  return isTypingKey && !(resolveMod({ mods, key }, platform).mods & (CTRL | ALT | META));
}

/** One key of an action, as canonical text with `mod` resolved. */
function readChord(action: PaletteAction, text: string, platform: Platform): string {
  let steps: Chord[];
  try {
    steps = parseKeys(text);
  } catch (error) {
    refuse(action, `cannot be read. ${messageOf(error)}`);
  }
  const chord = steps[0] as Chord;
  if (steps.length > 1) refuse(action, `has the sequence "${text}". Use one chord, or a list of chords.`);
  if (POINTER_KEYS.has(chord.key)) refuse(action, `has "${text}", which is not a key. Use one of the keyboard.`);
  if (modifierBitOf(tappedTwice(chord.key) ?? chord.key))
    refuse(action, `has the modifier "${text}" alone. Add a key to it.`);
  if (wouldType(chord, platform)) refuse(action, `has "${text}", which types into the query. Add ctrl, alt or meta.`);
  const keys = printKeys([resolveMod(chord, platform)]);
  if (keys === 'escape' && action !== 'close' && action !== 'back') {
    refuse(action, `has "${text}", which is the way out. Only "close" and "back" can have it.`);
  }
  return keys;
}

/** An action's keys on one platform, or `undefined` if none are given for it. */
function chordsOf(action: PaletteAction, given: PaletteKeys[PaletteAction], platform: Platform): string[] | undefined {
  let keys = given as Keys | undefined;
  if (isRecord(given)) {
    const stray = Object.keys(given).find((name) => ![...PLATFORMS, 'default'].includes(name));
    if (stray !== undefined) refuse(action, `has keys for "${stray}". Use mac, windows, linux or default.`);
    keys = (given[platform] === undefined ? given.default : given[platform]) as Keys | undefined;
  }
  if (keys === undefined) return undefined;
  return keys === null ? [] : [keys].flat().map((text) => readChord(action, text, platform));
}

/** Each action as a command. A key that the app gives to one action leaves the defaults of the others. */
function commandsFor(keys: PaletteKeys, platform: Platform): Commands {
  const owners = new Map<string, PaletteAction>();
  for (const action of ACTIONS) {
    for (const chord of chordsOf(action, keys[action], platform) ?? []) {
      const owner = owners.get(chord) ?? action;
      if (owner !== action) refuse(action, `has "${chord}" on ${platform}, and so has "keys.${owner}". Keep one.`);
      owners.set(chord, action);
    }
  }
  const keysOf = (action: PaletteAction): string[] | undefined =>
    chordsOf(action, keys[action], platform) ??
    chordsOf(action, DEFAULT_KEYS[action], platform)?.filter((chord) => !owners.has(chord));
  return Object.fromEntries(ACTIONS.map((action) => [action, { title: action, keys: keysOf(action) }]));
}

/** Throws if the `keys` option has a mistake for any platform, so that it shows on the author's machine. */
export function checkPaletteKeys(keys: PaletteKeys | undefined): void {
  if (keys === undefined) return;
  if (!isRecord(keys)) {
    throw new Error(`The palette option "keys" must be an object by action, as in { next: ['down', 'ctrl+j'] }.`);
  }
  const stray = Object.keys(keys).find((name) => !Object.hasOwn(DEFAULT_KEYS, name));
  if (stray !== undefined)
    refuse(stray, `names no action. ${didYouMean(stray, ACTIONS) ?? `Use ${ACTIONS.join(', ')}.`}`);
  for (const platform of PLATFORMS) commandsFor(keys, platform);
}

export function createPaletteKeymap(shortcuts: Shortcuts): PaletteKeymap {
  let given: PaletteKeys = {};
  let compiled: Keymap | undefined;

  const keymap = (): Keymap => {
    const { platform, layout, locale } = shortcuts.getState();
    if (compiled?.layout !== layout || compiled.locale !== locale) {
      // Like the editing keys of any text field, these follow the letter typed, whatever the preference.
      const keyboard = { platform, layout, locale, matchByTypedKey: true };
      compiled = compileKeymap(keyboard, parseCommands(commandsFor(given, platform), platform));
    }
    return compiled;
  };

  return {
    set(keys = {}) {
      if (JSON.stringify(keys) === JSON.stringify(given)) return false;
      checkPaletteKeys(keys);
      given = JSON.parse(JSON.stringify(keys));
      compiled = undefined;
      return true;
    },
    read(event) {
      const stroke = strokeOf(event);
      const action = keymap().match([stroke]).ends[0]?.command.id as PaletteAction | undefined;
      return { action, edits: wouldEdit(stroke, keymap()) };
    },
    describe: (action) => describeKeysIn(keymap(), action),
    edits(action) {
      const verdicts = keymap()
        .bindingsOf(action)
        .map((binding) => judgeBinding(keymap(), binding));
      const shown = verdicts.find(({ explanation }) => explanation.status === 'ok');
      return shown?.chordPresses.some(({ stroke }) => wouldEdit(stroke, keymap())) ?? false;
    },
  };
}
