const row = (first: number, codes: string[]): [string, number][] => codes.map((code, index) => [code, first + index]);
const each = (prefix: string, names: Iterable<string | number>): string[] => [...names].map((name) => prefix + name);
const functionKeys = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, index) => `F${from + index}`);

// X keycodes under the evdev rules. They name positions, whatever the layout.
const keycodes = new Map([
  ...row(9, ['Escape', ...each('Digit', '1234567890'), 'Minus', 'Equal', 'Backspace']),
  ...row(23, ['Tab', ...each('Key', 'QWERTYUIOP'), 'BracketLeft', 'BracketRight', 'Enter']),
  ...row(37, ['ControlLeft', ...each('Key', 'ASDFGHJKL'), 'Semicolon', 'Quote', 'Backquote']),
  ...row(50, ['ShiftLeft', 'Backslash', ...each('Key', 'ZXCVBNM'), 'Comma', 'Period', 'Slash', 'ShiftRight']),
  ...row(63, ['NumpadMultiply', 'AltLeft', 'Space', 'CapsLock', ...functionKeys(1, 10), 'NumLock', 'ScrollLock']),
  ...row(79, each('Numpad', [7, 8, 9, 'Subtract', 4, 5, 6, 'Add', 1, 2, 3, 0, 'Decimal'])),
  ...row(94, ['IntlBackslash', 'F11', 'F12', 'IntlRo']),
  ...row(104, ['NumpadEnter', 'ControlRight', 'NumpadDivide', 'PrintScreen', 'AltRight']),
  ...row(110, ['Home', 'ArrowUp', 'PageUp', 'ArrowLeft', 'ArrowRight', 'End', 'ArrowDown', 'PageDown']),
  ...row(118, ['Insert', 'Delete']),
  ...row(125, ['NumpadEqual']),
  ...row(127, ['Pause']),
  ...row(132, ['IntlYen', 'MetaLeft', 'MetaRight', 'ContextMenu']),
  ...row(139, ['Undo']),
  ...row(146, ['Help']),
  ...row(151, ['WakeUp']),
  ...row(181, ['BrowserRefresh']),
  ...row(191, functionKeys(13, 24)),
]);

const modifiers = new Map([
  ['Ctrl', 'ControlLeft'],
  ['Shift', 'ShiftLeft'],
  ['Alt', 'AltLeft'],
  ['Meta', 'MetaLeft'],
  ['AltGr', 'AltRight'],
]);

/** Every `event.code` that the keyboard can press. */
export const codes: readonly string[] = [...keycodes.keys()];

/** The X keycode of an `event.code`, or of `Ctrl`, `Shift`, `Alt`, `Meta` or `AltGr`. */
export function keycodeOf(name: string): number {
  const keycode = keycodes.get(modifiers.get(name) ?? name);
  if (keycode) return keycode;
  throw new Error(`Unknown key "${name}". Name positions as event.code does, as in "Ctrl+Shift+Digit7".`);
}
