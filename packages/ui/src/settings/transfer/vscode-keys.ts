import {
  type Chord,
  type Command,
  isRecord,
  type Keymap,
  MOD,
  parseKeys,
  primaryModifier,
  printKeys,
  US_KEYS,
} from '../../../../core/src/internal.ts';

/** VS Code's own names. Its `oem_` and `abnt_` keys are Windows key codes, given here by their place on a US keyboard. */
const NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    oem_1: '[Semicolon]',
    oem_2: '[Slash]',
    oem_3: '[Backquote]',
    oem_4: '[BracketLeft]',
    oem_5: '[Backslash]',
    oem_6: '[BracketRight]',
    oem_7: '[Quote]',
    oem_102: '[IntlBackslash]',
    oem_plus: '=',
    oem_minus: '-',
    oem_comma: ',',
    oem_period: '.',
    abnt_c1: '[IntlRo]',
    pausebreak: 'pause',
  }),
);

/** The position that a Windows layout gives to one of those key codes. Only native-keymap reports it. */
function positionOf(name: string, { layout }: Keymap): string | undefined {
  const map = layout?.dump.map;
  if (!/^(?:oem|abnt)_/i.test(name) || !isRecord(map)) return undefined;
  const vkey = `VK_${name.toUpperCase()}`;
  const codes = Object.entries(map).flatMap(([code, key]) => (isRecord(key) && key.vkey === vkey ? [code] : []));
  // Windows also gives codes to keys that few keyboards have.
  const code = codes.find((one) => US_KEYS.has(one)) ?? codes[0];
  return code && `[${code}]`;
}

/** Whether a binding names a Windows key code whose place depends on the layout, and this layout does not give it. */
export const hasGuessedKey = (written: string, keymap: Keymap): boolean =>
  (written.match(/oem_(?:[1-7]|plus)\b/gi) ?? []).some((name) => !positionOf(name, keymap));

/** A VS Code binding in canonical form, with `mod` where it fits. Throws a `SyntaxError` on a key that is unknown. */
export function fromVscodeKeys(written: string, keymap: Keymap): string {
  const spelled = written
    // VS Code also takes "-" after a modifier.
    .replace(/\b(ctrl|shift|alt|meta|win|cmd)-(?=\S)/gi, '$1+')
    .replace(/\bnumpad_/gi, 'numpad')
    .replace(/\w+/g, (word) => positionOf(word, keymap) ?? NAMES.get(word.toLowerCase()) ?? word);
  const primary = primaryModifier(keymap.platform);
  const portable = ({ mods, key }: Chord): Chord => ({ key, mods: mods & primary ? (mods & ~primary) | MOD : mods });
  return printKeys(parseKeys(spelled).map(portable));
}

/** In VS Code a character is the key that types it. For a command that goes by position, this names that key. */
export function onSameKeys(keys: string, command: Command, { layout, matchByTypedKey }: Keymap): string {
  const { match } = command.definition;
  if (!layout?.latin || (match ? match === 'typed' : matchByTypedKey)) return keys;
  const toPosition = (step: Chord): Chord => {
    const usCode = [...US_KEYS].find(([, [plain]]) => plain === step.key)?.[0];
    if (!usCode || layout.keys.get(usCode)?.levels[0] === step.key) return step;
    const code = [...US_KEYS.keys()].find((code) => layout.keys.get(code)?.levels[0] === step.key);
    return code ? { ...step, key: `[${code}]` } : step;
  };
  return printKeys(parseKeys(keys).map(toPosition));
}
