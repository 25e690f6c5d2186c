import { describe, expect, test } from 'vitest';
import { canonicalKeys, parseKeys } from './chord.ts';
import { MODIFIERS, NAMED_KEYS } from './key-names.ts';
import { LOCAL_SPELLINGS, SPELLINGS } from './spellings.ts';

describe('usual spellings have one canonical form', () => {
  test.each([
    ['Shift+Ctrl+P', 'ctrl+shift+p'],
    ['CmdOrCtrl+S', 'mod+s'],
    ['$mod+s', 'mod+s'],
    ['option+command+Return', 'meta+alt+enter'],
    ['control+ArrowLeft', 'ctrl+left'],
    ['Esc', 'escape'],
    ['meta+bracketleft', 'meta+['],
    ['ctrl++', 'ctrl+plus'],
    ['ctrl + +', 'ctrl+plus'],
    ['+', 'plus'],
    ['ctrl++ a', 'ctrl+plus a'],
    ['g + x', 'g plus x'],
    ['  ctrl + shift + k   ctrl+s ', 'ctrl+shift+k ctrl+s'],
    ['⌘⇧P', 'meta+shift+p'],
    ['⌘+', 'meta+plus'],
    ['⌃ + ⌥ + ←', 'ctrl+alt+left'],
    ['mod+[keyw]', 'mod+[KeyW]'],
    ['mod+[', 'mod+['],
    ['mod+Ü', 'mod+ü'],
    ['mod+u\u0308', 'mod+ü'],
    ['İ', 'i'],
    ['Numpad1', 'numpad1'],
    ['Shift', 'shift'],
    ['Alt+Control', 'ctrl+alt'],
    ['shift+mod', 'mod+shift'],
    [' Shift  ⇧ ', 'shift shift'],
    ['[controlright]', '[ControlRight]'],
    ['shift+[AltLeft]', 'shift+[AltLeft]'],
    ['[ShiftLeft] [shiftleft]', '[ShiftLeft] [ShiftLeft]'],
    ['Cmd+WheelUp', 'meta+wheelup'],
    ['g MouseBack', 'g mouseback'],
    ['Ctrl-Shift-P', 'ctrl+shift+p'],
    ['Mod-Enter', 'mod+enter'],
    ['Mod--', 'mod+-'],
    ['Mod-+', 'mod+plus'],
    ['Ctrl-Alt+Del', 'ctrl+alt+delete'],
    ['Ctrl-K Ctrl-,', 'ctrl+k ctrl+,'],
    ['⌘-⇧-P', 'meta+shift+p'],
    ['⌘-', 'meta+-'],
    ['ctrl+- -', 'ctrl+- -'],
    ['- + x', '- plus x'],
    ['Ctrl+K, Ctrl+S', 'ctrl+k ctrl+s'],
    ['Ctrl+K,Ctrl+S', 'ctrl+k ctrl+s'],
    ['Ctrl+,, Ctrl+-, ,', 'ctrl+, ctrl+- ,'],
    ['ctrl+, ctrl+s', 'ctrl+, ctrl+s'],
    ['g , x', 'g , x'],
    [', , ,', ', , ,'],
    ['Strg+Umschalt+P', 'ctrl+shift+p'],
    ['Strg+Alt+Entf', 'ctrl+alt+delete'],
    ['Ctrl+Maj+Suppr', 'ctrl+shift+delete'],
    ['Mayu\u0301s+Intro', 'shift+enter'],
    ['Échap', 'escape'],
    ['num0 num5 num9', 'numpad0 numpad5 numpad9'],
    ['numadd numsub nummult numdiv numdec', 'numpadadd numpadsubtract numpadmultiply numpaddivide numpaddecimal'],
    ['VolumeUp VolumeDown VolumeMute', 'audiovolumeup audiovolumedown audiovolumemute'],
    ['MediaNextTrack MediaPreviousTrack MediaStop', 'mediatracknext mediatrackprevious mediastop'],
    ['Super+Capslock Numlock Scrolllock PrintScreen', 'meta+capslock numlock scrolllock printscreen'],
    ['ctrl+numpad_add', 'ctrl+numpadadd'],
  ])('%s is %s', (text, canonical) => {
    expect(canonicalKeys(text)).toBe(canonical);
    expect(canonicalKeys(canonical)).toBe(canonical);
  });
});

describe('a mistake names the input, the place and the fix', () => {
  test.each([
    ['ctlr+s', 'Unknown modifier "ctlr" in "ctlr+s" (command "file.save"). Did you mean "ctrl"? (position 1)'],
    ['mod+k shfit+s', /Unknown modifier "shfit".*Did you mean "shift"\? \(position 7\)/],
    ['mod+entr', /Unknown key "entr".*Did you mean "enter"\? \(position 5\)/],
    ['mod+[KeyWW]', /Did you mean "\[KeyW\]"/],
    ['ctlr-s', /Unknown modifier "ctlr".*Did you mean "ctrl"/],
    ['C-x', /Unknown modifier "C".*Use mod, ctrl/],
    ['ctrl-', /Missing key/],
    ['ctrl+k,', /Unknown key "k,"/],
    ['Shift+AltGr+E', /AltGr cannot be a modifier.*Write the character that it types.*position 7/],
    ['Alt Gr+E', /AltGr cannot be a modifier/],
    [' ', /No key.*"space"/],
    ['a+b', /Unknown modifier "a".*a space between steps/],
    ['ctrl+', /Missing key.*"plus"/],
    ['ctrl+shift p', /Missing key after "shift"/],
    ['g ctrl+shift', /Missing key after "shift"/],
    ['shift ctrl', /Missing key after "shift"/],
    ['shift shift shift', /Missing key after "shift"/],
    ['shift+shift', /Repeated modifier "shift".*"shift shift"/],
    ['[ControlRight] k', /cannot be a step/],
    ['mousebak', /Did you mean "mouseback"/],
    ['ctrl k', /Missing key after "ctrl".*"ctrl\+k"/],
    ['', /No key.*null/],
    ['constructor', /Unknown key "constructor"/],
    [7, /not text in "7"/],
    ['a '.repeat(17), /at most 16/],
    ['a'.repeat(1e6), /at most 256 characters/],
  ])('case %#', (text, message) => {
    expect(() => parseKeys(text, 'file.save')).toThrow(message);
  });
});

test('every other spelling reads as its key, and takes no name that a key already has', () => {
  for (const [name, list] of [...Object.entries(SPELLINGS), ...Object.entries(LOCAL_SPELLINGS)]) {
    for (const alias of list.split(' ')) {
      expect(parseKeys(alias)).toEqual([{ mods: 0, key: name }]);
      expect(NAMED_KEYS.has(alias) || MODIFIERS.has(alias)).toBe(false);
    }
  }
});

test.each([
  ['g D', 'g shift+d'],
  ['G g', 'shift+g g'],
  ['space g, É', 'space g shift+é'],
  ['G I', 'g i'],
  ['D', 'd'],
  ['Ctrl+K S', 'ctrl+k s'],
  ['mod+k S', 'mod+k s'],
  ['mod + k S', 'mod+k s'],
  ['mod+K', 'mod+k'],
  ['g mod+K', 'g mod+k'],
])('a capital means Shift only beside a small letter: %s is %s', (text, keys) => {
  expect(canonicalKeys(text)).toBe(keys);
});
