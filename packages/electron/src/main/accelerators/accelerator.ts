import { isAscii, NAMED_KEYS } from '../../../../core/src/internal.ts';

const MODIFIERS: ReadonlyMap<string, string> = new Map([
  ['ctrl', 'Ctrl'],
  ['alt', 'Alt'],
  ['shift', 'Shift'],
  ['meta', 'Super'],
]);

/** Electron's spelling of a key, where it is not the canonical name. */
const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '+': 'Plus',
    numpadadd: 'numadd',
    numpadsubtract: 'numsub',
    numpadmultiply: 'nummult',
    numpaddivide: 'numdiv',
    numpaddecimal: 'numdec',
    mediatracknext: 'MediaNextTrack',
    mediatrackprevious: 'MediaPreviousTrack',
    audiovolumeup: 'VolumeUp',
    audiovolumedown: 'VolumeDown',
    audiovolumemute: 'VolumeMute',
  }),
);

/** The other named keys that an accelerator can have. */
const KNOWN_NAMES =
  /^(f\d+|numpad\d|enter|escape|tab|space|backspace|delete|insert|home|end|(page)?(up|down)|left|right|(caps|num|scroll)lock|printscreen|media(playpause|stop))$/;

function keyOf(spelling: string): string | undefined {
  // A binding by position has a code for its name.
  const name = isAscii(spelling) ? spelling : spelling.toLowerCase().replace('arrow', '');
  if (SPELLINGS.has(name)) return SPELLINGS.get(name);
  if (isAscii(name)) return name.toUpperCase();
  if (!KNOWN_NAMES.test(name)) return undefined;
  return NAMED_KEYS.get(name)?.replace('Arrow', '').replace('Numpad', 'num');
}

/** Key names such as `['ctrl', 'shift', '7']` as an Electron accelerator, if there is one for them. */
export function acceleratorOf(names: readonly string[]): string | undefined {
  const parts = names.map((name, index) => (index < names.length - 1 ? MODIFIERS.get(name) : keyOf(name)));
  return parts.every(Boolean) ? parts.join('+') : undefined;
}
