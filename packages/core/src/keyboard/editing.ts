// What a text field does with a press. Whoever needs to know that asks here.

import { getOrCreate } from '../get-or-create.ts';
import { type Chord, parseKeys, resolveMod } from '../syntax/chord.ts';
import { ALT, CTRL, META, NAMED_KEYS, SHIFT, US_KEYS } from '../syntax/key-names.ts';
import { INPUT_METHOD_KEYS } from '../syntax/named-keys.ts';
import type { Platform } from '../syntax/platform.ts';
import { gestureChords, isScrolling, pointerKeyOf } from './gestures.ts';
import { candidatesFor, type Keyboard, namedKeyOf, separateAltGr, tokenOf } from './meanings.ts';
import { isLeadInKey } from './modifier-keys.ts';
import type { Stroke } from './stroke.ts';

/** What an Edit menu offers too. An app that binds such a chord means to do the job itself. */
export type FieldAction = 'cut' | 'copy' | 'paste' | 'select-all' | 'undo' | 'redo';

/** What a text field does with a chord. `move` also selects. */
export type FieldUse = FieldAction | 'move' | 'delete';

const withShift = (chords: string): string => `${chords} ${chords.replaceAll('+', '+shift+')}`;

const PC: Readonly<Record<FieldUse, string>> = {
  cut: 'mod+x',
  copy: 'mod+c mod+insert',
  paste: 'mod+v mod+shift+v',
  'select-all': 'mod+a',
  undo: 'mod+z',
  redo: 'mod+shift+z mod+y',
  move: /* @__PURE__ */ withShift('mod+left mod+right mod+up mod+down mod+home mod+end'),
  delete: 'mod+backspace mod+delete',
};

/** The chords of Chromium's text fields, besides those that `wouldEdit` knows by rule. */
const FIELD_CHORDS: Readonly<Record<Platform, typeof PC>> = {
  linux: { ...PC, delete: `${PC.delete} mod+shift+backspace` },
  windows: { ...PC, undo: `${PC.undo} alt+backspace`, redo: `${PC.redo} alt+shift+backspace` },
  mac: {
    ...PC,
    copy: 'mod+c',
    paste: `${PC.paste} mod+alt+shift+v`,
    redo: 'mod+shift+z',
    move: /* @__PURE__ */ withShift('mod+left mod+right mod+up mod+down ctrl+a ctrl+e ctrl+b ctrl+f ctrl+n ctrl+p'),
    delete: 'mod+backspace ctrl+d ctrl+h ctrl+k',
  },
};

/** Every chord that has a use in a platform's text fields. */
export function fieldChords(platform: Platform): string[] {
  return Object.values(FIELD_CHORDS[platform]).flatMap((chords) => chords.split(' '));
}

const usesByToken = /* @__PURE__ */ new Map<Platform, ReadonlyMap<string, FieldUse>>();

function usesOn(platform: Platform): ReadonlyMap<string, FieldUse> {
  return getOrCreate(usesByToken, platform, () => {
    const uses = Object.entries(FIELD_CHORDS[platform]).flatMap(([use, chords]) =>
      chords
        .split(' ')
        .flatMap((keys) => parseKeys(keys).map((chord) => [tokenOf(resolveMod(chord, platform), true), use])),
    );
    return new Map(uses as [string, FieldUse][]);
  });
}

/** The use that a chord is known for. A position counts as its US letter. */
export function fieldUseOf({ mods, key }: Chord, platform: Platform): FieldUse | undefined {
  return usesOn(platform).get(tokenOf({ mods, key: US_KEYS.get(key.slice(1, -1))?.[0] ?? key }, true));
}

/** The use of a press. A field goes by the letter typed, whatever the user prefers for shortcuts. */
export function fieldUseAt(stroke: Stroke, keyboard: Keyboard): FieldUse | undefined {
  if (!(stroke.mods & ~SHIFT)) return undefined;
  const uses = usesOn(keyboard.platform);
  return candidatesFor(stroke, keyboard)
    .map(({ token }) => uses.get(token))
    .find(Boolean);
}

const EDITING_NAMES =
  /^(enter|tab|space|backspace|delete|insert|home|end|(page)?(up|down)|left|right|numpad.+|clear|copy|cut|paste|undo|redo)$/;

/** Whether a stroke is plain typing to a text field: it types, deletes, pastes, scrolls or moves the caret. */
export function wouldEdit(reported: Stroke, { layout, platform }: Keyboard): boolean {
  const stroke = separateAltGr(reported, layout, platform);
  if (gestureChords(stroke)) {
    const mods = stroke.mods & ~SHIFT;
    return (
      isScrolling({ ...stroke, mods }) || (!mods && platform === 'linux' && pointerKeyOf(stroke) === 'mousemiddle')
    );
  }
  // Windows types a character by its number, with Num Lock on or off.
  if (platform === 'windows' && stroke.mods === ALT && /^Numpad\d$/.test(stroke.code)) return true;
  // Option types characters and moves by word. Alt does neither.
  if (stroke.mods & (CTRL | META | (platform === 'mac' ? 0 : ALT))) return false;
  if (isLeadInKey(stroke)) return false;
  const name = namedKeyOf(stroke);
  return !name || EDITING_NAMES.test(name) || INPUT_METHOD_KEYS.includes(NAMED_KEYS.get(name) ?? '');
}
