import {
  compileKeymap,
  type Keymap,
  type Platform,
  parseCommands,
  type Stroke,
} from '../../../../core/src/internal.ts';

/** Who else wants a press. */
export type Reservation = { kind: 'system' | 'editing' } | { kind: 'app'; reason: string };

/** Chords that an app keeps for itself, each with its reason in words for the user. */
export type ReservedKeys = Readonly<Record<string, string>>;

/** What the system or a usual desktop takes before an app sees it. Users can change many of these. */
const SYSTEM: Readonly<Record<Platform, string>> = {
  mac:
    'meta+tab meta+shift+tab meta+` meta+space meta+alt+space ctrl+space ctrl+meta+space meta+q meta+h meta+alt+h ' +
    'meta+m meta+alt+escape meta+alt+d ctrl+meta+q meta+shift+q meta+shift+3 meta+shift+4 meta+shift+5 ' +
    'ctrl+up ctrl+down ctrl+left ctrl+right',
  windows:
    'alt+tab alt+shift+tab alt+f4 alt+space alt+escape ctrl+escape ctrl+shift+escape ctrl+alt+delete ctrl+alt+tab printscreen',
  linux:
    'alt+tab alt+shift+tab alt+f2 alt+f4 alt+space ctrl+alt+t ctrl+alt+l ctrl+alt+delete ctrl+alt+backspace printscreen ' +
    'ctrl+alt+left ctrl+alt+right ctrl+alt+up ctrl+alt+down ctrl+alt+f1 ctrl+alt+f2 ctrl+alt+f3 ctrl+alt+f4',
};
const EDITING = ['mod+a', 'mod+c', 'mod+v', 'mod+x'];

/** Finds who reserves a stroke. The lists go by typed key, as systems and text fields do. */
export function reservationsOn(keymap: Keymap, reserved: ReservedKeys = {}): (stroke: Stroke) => Reservation[] {
  const { platform, layout } = keymap;
  const commands = {
    system: { title: '', keys: SYSTEM[platform].split(' ') },
    editing: { title: '', keys: EDITING },
    ...Object.fromEntries(Object.entries(reserved).map(([keys, title]) => [`reserved ${keys}`, { title, keys }])),
  };
  const lists = compileKeymap({ platform, layout, matchByTypedKey: true }, parseCommands(commands, platform));
  return (stroke) =>
    lists
      .match([stroke])
      .ends.map(({ command: { id, definition } }) =>
        id === 'system' || id === 'editing' ? { kind: id } : { kind: 'app', reason: definition.title },
      );
}
