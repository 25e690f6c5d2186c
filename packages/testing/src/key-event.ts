import {
  ALT,
  type Chord,
  CTRL,
  didYouMean,
  doubleTapOf,
  isDigit,
  isLatinLetter,
  type Layout,
  lower,
  META,
  MODIFIERS,
  modelStroke,
  NAMED_KEYS,
  type Platform,
  POINTER_KEYS,
  POSITIONS,
  type Press,
  parseKeys,
  resolveMod,
  SHIFT,
  type Stroke,
  TYPING_CODES,
  tappedTwice,
  US_KEYS,
} from '../../core/src/internal.ts';
import { checkPlatform, getLayout, type LayoutSource } from './get-layout.ts';

/** A physical key, and those of its modifiers that are held. */
export type PhysicalPress = Pick<Press, 'code'> & Partial<Press>;

/** What to press: text such as `mod+/`, `ctrl+[Digit7]` or `g d`, or physical presses as `explain` gives them. */
export type KeysToPress = string | PhysicalPress | readonly PhysicalPress[];

/** Options of a simulated press. */
export interface PressOptions {
  /** The keyboard. Default: the registry's layout, else US. */
  layout?: LayoutSource | null;
  /** Default: the registry's or the layout's platform, else Linux. */
  platform?: Platform;
  /** The event's target. `{ localName: 'input', type: 'text' }` is a text field. */
  target?: unknown;
  /** Whether the key is being held down. */
  repeat?: boolean;
}

/** An event for `handle`, which also serves as the second argument of `new KeyboardEvent`. */
export interface SimulatedKeyEvent {
  type: 'keydown' | 'keyup';
  key: string;
  code: string;
  ctrlKey: boolean;
  shiftKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  modifierAltGraph: boolean;
  repeat: boolean;
  bubbles: true;
  cancelable: true;
  composed: true;
  target: unknown;
  defaultPrevented: boolean;
  getModifierState(name: string): boolean;
  preventDefault(): void;
}

/** The keys that are physically down in one step. */
export type Hold = Omit<Stroke, 'key'> & { readonly isDouble?: boolean };

/** The keyboard that presses are modelled on. */
export interface SimulatedKeyboard {
  layout: Layout;
  platform: Platform;
}

/** The keydown that a layout and platform would report for one step. */
export function keyEvent(keys: KeysToPress, options: PressOptions = {}): SimulatedKeyEvent {
  const [event, ...more] = keyEvents(keys, options);
  if (!event || more.length)
    throw new Error(`${JSON.stringify(keys)} is a sequence. Use press, or call keyEvent for each step.`);
  return event;
}

/** The keydown of each step of a sequence. */
export function keyEvents(keys: KeysToPress, options: PressOptions = {}): SimulatedKeyEvent[] {
  const keyboard = keyboardFor(options);
  return holdsFor(keys, keyboard).map((hold) => eventOf('keydown', strokeFor(hold, keyboard), options));
}

export function keyboardFor({ layout: source, platform }: PressOptions): SimulatedKeyboard {
  // A Layout is used as it is: a registry may have been given one from another platform.
  const isLayout = (source as Partial<Layout> | undefined)?.keys instanceof Map;
  const layout = isLayout ? (source as Layout) : getLayout(source ?? 'us', platform);
  return { layout, platform: checkPlatform(platform ?? layout.dump.platform) };
}

export function holdsFor(keys: KeysToPress, keyboard: SimulatedKeyboard): Hold[] {
  if (typeof keys === 'string') {
    return parseKeys(keys).map((step) => holdOfChord(resolveMod(step, keyboard.platform), keyboard));
  }
  const presses = [keys].flat();
  if (!presses.length) throw new Error('There is nothing to press. An unreachable binding has no presses.');
  return presses.map((press) => holdOfPress(press, keyboard.platform));
}

/** The `key` of each modifier, by its bit. */
export const MODIFIER_KEYS: ReadonlyMap<number, string> = new Map([
  [CTRL, 'Control'],
  [ALT, 'Alt'],
  [SHIFT, 'Shift'],
  [META, 'Meta'],
]);

function modifierBitOf(code: string): number {
  return [...MODIFIER_KEYS].find(([, key]) => code === `${key}Left` || code === `${key}Right`)?.[0] ?? 0;
}

function holdOfPress(press: PhysicalPress, platform: Platform): Hold {
  const code = String(press?.code);
  const codes = [...TYPING_CODES, ...NAMED_KEYS.values(), ...POINTER_KEYS.values()];
  if (!codes.includes(code) && !modifierBitOf(code)) {
    throw new Error(`Unknown code "${code}". ${didYouMean(code, codes) ?? 'Use one such as "KeyW" or "Enter".'}`);
  }
  const { ctrl, shift, alt, meta, altGr = false } = press;
  const mods = (ctrl ? CTRL : 0) | (shift ? SHIFT : 0) | (alt ? ALT : 0) | (meta ? META : 0);
  return withThirdLevel({ code, mods }, altGr, platform);
}

/** The third level takes Option on a Mac, and AltGr elsewhere. */
function withThirdLevel({ code, mods }: Omit<Hold, 'altGr'>, third: boolean, platform: Platform): Hold {
  return platform === 'mac' ? { code, mods: third ? mods | ALT : mods, altGr: false } : { code, mods, altGr: third };
}

function holdOfChord(chord: Chord, keyboard: SimulatedKeyboard): Hold {
  const { key, mods } = chord;
  const tapped = tappedTwice(key);
  if (tapped) return { ...holdOfChord({ key: tapped, mods }, keyboard), isDouble: true };
  const modifier = MODIFIER_KEYS.get(MODIFIERS.get(key) ?? 0);
  const code = modifier
    ? `${modifier}Left`
    : (/^\[(.+)\]$/.exec(key)?.[1] ?? NAMED_KEYS.get(key) ?? POINTER_KEYS.get(key));
  return code ? { code, mods, altGr: false } : lookFor(chord, keyboard);
}

/** Finds a character on the key caps. It uses no matching rule, so a test can disagree with them. */
function lookFor({ key, mods }: Chord, { layout, platform }: SimulatedKeyboard): Hold {
  const onLevel = (level: number): Hold[] =>
    [...layout.keys]
      .filter(([, { levels }]) => lower(levels[level] ?? '') === key)
      .map(([code]) => {
        // With Ctrl, Alt or Meta, nobody adds Shift to a digit of the digit row.
        const bare = level === 1 && isDigit(key) && code.startsWith('Digit') && mods & ~SHIFT;
        return withThirdLevel({ code, mods: level % 2 && !bare ? mods | SHIFT : mods }, level > 1, platform);
      });
  // Many keyboards lack the international keys.
  const commonFirst = (holds: Hold[]): Hold[] =>
    holds.sort((a, b) => Number(US_KEYS.has(b.code)) - Number(US_KEYS.has(a.code)));
  const plain = commonFirst([...onLevel(0), ...onLevel(1)]);
  const third = layout.altGr ? commonFirst([...onLevel(2), ...onLevel(3)]) : [];

  // Keyboards for other scripts have the US legends too.
  const hasUsLegend = !layout.latin || isLatinLetter(key) || isDigit(key);
  const us = [...US_KEYS]
    .filter(([, levels]) => hasUsLegend && levels.includes(key))
    .map(([code, [unshifted]]) => ({ code, mods: unshifted === key ? mods : mods | SHIFT, altGr: false }));

  const [hold] = isLatinLetter(key) ? [...plain, ...us] : [...plain, ...third, ...us];
  if (hold) return hold;
  throw new Error(`No key types "${key}" on ${layout.name || 'this layout'}. Press a position, such as "[Slash]".`);
}

/** What the keys outside the typing block report, where that is not their code. Num Lock is on. */
const OTHER_KEYS: Readonly<Record<string, string>> = {
  Space: ' ',
  NumpadAdd: '+',
  NumpadSubtract: '-',
  NumpadMultiply: '*',
  NumpadDivide: '/',
  NumpadDecimal: '.',
  NumpadEqual: '=',
  NumpadComma: ',',
  NumpadParenLeft: '(',
  NumpadParenRight: ')',
};

export function strokeFor(hold: Hold, { layout, platform }: SimulatedKeyboard): Stroke {
  const { code, altGr } = hold;
  // To Windows, AltGr already is Ctrl+Alt, and the page sees neither.
  const mods = platform === 'windows' && altGr ? hold.mods & ~(CTRL | ALT) : hold.mods;
  if (TYPING_CODES.includes(code)) return modelStroke({ code, mods, altGr }, layout, platform);
  const bit = modifierBitOf(code);
  const key = MODIFIER_KEYS.get(bit) ?? otherKeyOf({ code, mods, altGr }, platform);
  if (hold.isDouble) return { key: doubleTapOf(key), code, mods, altGr };
  if (POINTER_KEYS.has(code.toLowerCase())) return { key, code, mods, altGr };
  // A key such as Save has a name, but no position that every keyboard shares.
  return { key, code: bit || POSITIONS.has(`[${code.toLowerCase()}]`) ? code : '', mods: mods | bit, altGr };
}

function otherKeyOf({ code, mods }: Hold, platform: Platform): string {
  if (platform === 'windows' && mods & CTRL && (code === 'Pause' || code === 'ScrollLock')) return 'Cancel';
  if (platform === 'linux' && /^F(19|2[0-4])$/.test(code)) return '\0';
  return OTHER_KEYS[code] ?? code.replace('Numpad', '');
}

export function eventOf(
  type: SimulatedKeyEvent['type'],
  { key, code, mods, altGr }: Stroke,
  { target, repeat = false }: PressOptions,
): SimulatedKeyEvent {
  const has = (bit: number): boolean => (mods & bit) > 0;
  const event: SimulatedKeyEvent = {
    type,
    key,
    code,
    ctrlKey: has(CTRL),
    shiftKey: has(SHIFT),
    altKey: has(ALT),
    metaKey: has(META),
    modifierAltGraph: altGr,
    repeat,
    bubbles: true,
    cancelable: true,
    composed: true,
    target,
    defaultPrevented: false,
    getModifierState: (name) => (name === 'AltGraph' ? altGr : has(modifierBitOf(`${name}Left`))),
    preventDefault() {
      event.defaultPrevented = true;
    },
  };
  return event;
}
