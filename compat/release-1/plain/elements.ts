import type { Shortcuts } from 'keywright';
import {
  KeywrightCheatsheet,
  KeywrightHints,
  KeywrightKbd,
  KeywrightPalette,
  KeywrightSequence,
  KeywrightSettings,
  navigateByArrows,
  type PaletteModel,
  type PaletteOptions,
} from 'keywright/ui';
import type { CSSResultGroup, LitElement, PropertyDeclarations, PropertyValues } from 'lit';
import { paletteOptions, readItem, readRow, readRowDetails } from './palette.ts';
import { phrase, read, type Undo } from './read.ts';
import { shortcuts } from './registry.ts';
import { settingsStrings } from './settings-strings.ts';
import { cheatsheetStrings, hintsStrings, paletteStrings, sequenceStrings } from './strings.ts';

/** Declared, so that an assignment does not narrow what is read back. */
declare const maybe: {
  text: string | undefined;
  number: number | undefined;
  flag: boolean | undefined;
  names: Record<string, string> | undefined;
  reserved: Readonly<Record<string, string>> | undefined;
  options: PaletteOptions | undefined;
  shortcuts: Shortcuts | undefined;
};
declare const root: Document | Element | ShadowRoot;

const cheatsheet: KeywrightCheatsheet = document.createElement('keywright-cheatsheet');
const hints: KeywrightHints = document.createElement('keywright-hints');
const kbd: KeywrightKbd = document.createElement('keywright-kbd');
const palette: KeywrightPalette = document.createElement('keywright-palette');
const sequence: KeywrightSequence = document.createElement('keywright-sequence');
const settings: KeywrightSettings = document.createElement('keywright-settings');

for (const Class of [
  KeywrightCheatsheet,
  KeywrightHints,
  KeywrightKbd,
  KeywrightPalette,
  KeywrightSequence,
  KeywrightSettings,
]) {
  read<LitElement>(new Class());
  read<CSSResultGroup>(Class.styles);
  read<PropertyDeclarations>(Class.properties);
}

for (const element of [cheatsheet, hints, kbd, palette, sequence, settings]) {
  read<Shortcuts | undefined>(element.shortcuts);
  read<string | undefined>(element.strings?.keyCap?.('Ctrl'));
  element.shortcuts = maybe.shortcuts;
  element.shortcuts = shortcuts;
  element.strings = undefined;
  element.strings = {
    keyCap: (cap) => phrase<[string]>(cap),
    spokenKeys: (spoken) => phrase<[string]>(spoken),
    sentence: (english) => phrase<[string]>(english),
  };
}
cheatsheet.strings = cheatsheetStrings;
cheatsheet.strings = { title: 'Keys' };
hints.strings = hintsStrings;
hints.strings = { empty: 'Nothing here' };
palette.strings = paletteStrings;
palette.strings = { title: 'Go' };
sequence.strings = sequenceStrings;
sequence.strings = { more: String };
settings.strings = settingsStrings;
settings.strings = { search: 'Find' };

read<string | undefined>(cheatsheet.command, hints.command, kbd.command, hints.zones);
cheatsheet.command = maybe.text;
hints.command = maybe.text;
kbd.command = maybe.text;
hints.zones = maybe.text;
for (const element of [cheatsheet, hints, palette]) {
  read<boolean>(element.open);
  element.show();
  element.hide();
}

read<number | undefined>(sequence.delay, palette.rowHeight);
sequence.delay = maybe.number;

read<string>(palette.query);
read<PaletteModel | undefined>(palette.model);
read<PaletteOptions | undefined>(palette.options);
read<Readonly<Record<string, string>> | undefined>(palette.reservedKeys, settings.reservedKeys);
palette.options = maybe.options;
palette.options = paletteOptions;
palette.open = maybe.flag;
palette.query = maybe.text;
palette.rowHeight = maybe.number;
palette.reservedKeys = maybe.reserved;
palette.renderRow = undefined;
palette.renderRow = (row, details) => {
  readRow(row);
  readRowDetails(details);
  return document.createElement('div');
};
palette.renderIcon = undefined;
palette.renderIcon = (item) => {
  readItem(item);
  return item.icon;
};
palette.show(maybe.text);

read<Record<string, string> | undefined>(settings.vscodeCommands);
read<boolean | undefined>(settings.showKeyboard);
settings.vscodeCommands = maybe.names;
settings.reservedKeys = maybe.reserved;
settings.showKeyboard = maybe.flag;

read<Undo>(navigateByArrows(), navigateByArrows(root));

/** An element that the app extends. */
export class AppSettings extends KeywrightSettings {
  static override styles: CSSResultGroup = [KeywrightSettings.styles];
  override connectedCallback(): void {
    super.connectedCallback();
  }
  override disconnectedCallback(): void {
    super.disconnectedCallback();
  }
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
  }
  protected override render(): unknown {
    return super.render();
  }
}
