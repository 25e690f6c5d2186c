import type { Layout } from 'keywright';
import {
  type AuditOptions,
  auditKeymap,
  drivePalette,
  type Finding,
  getLayout,
  type KeysToPress,
  keyEvent,
  type LayoutSource,
  layoutIds,
  type Occurrence,
  type PaletteDriver,
  type PressOptions,
  press,
  type SimulatedKeyEvent,
} from 'keywright/testing';
import { commands, type Id } from './commands.ts';
import { palette } from './palette.ts';
import { read, unreachable } from './read.ts';
import { shortcuts } from './registry.ts';
import { readEvent } from './results.ts';
import { readFindingKind, readMatchMode, readPlatform, readSeverity } from './unions.ts';

declare const json: unknown;
declare const recorded: object;

read<string[]>(layoutIds(), layoutIds('all'), layoutIds('common'));
const layouts: readonly LayoutSource[] = ['de', recorded, getLayout('fr')];
for (const source of layouts) read<Layout>(getLayout(source), getLayout(source, 'mac'));

function readOccurrence(occurrence: Occurrence): void {
  read<string>(occurrence.layout, occurrence.name, occurrence.label, occurrence.reason);
  read<string>(readPlatform(occurrence.platform), readMatchMode(occurrence.mode));
}

function readFinding(finding: Finding<Id>): void {
  read<Id>(finding.id);
  read<string>(finding.keys, readSeverity(finding.severity), readFindingKind(finding.kind));
  read<{ id: Id; keys: string } | undefined>(finding.winner);
  read<readonly string[]>(finding.layouts);
  finding.occurrences.forEach(readOccurrence);
}

const audits: AuditOptions[] = [
  {},
  { layouts, mode: 'typed', platform: 'mac' },
  { layouts: 'common', mode: 'position', platform: 'windows' },
  { layouts: recorded, platform: 'linux' },
];
read<Finding[]>(auditKeymap(commands));
for (const options of audits) auditKeymap(commands, options).forEach(readFinding);

function readSimulated(event: SimulatedKeyEvent): void {
  readEvent(event);
  read<KeyboardEventInit>(event);
  read<string>(event.key, event.code);
  read<boolean>(event.ctrlKey, event.shiftKey, event.altKey, event.metaKey, event.modifierAltGraph);
  read<boolean>(event.repeat, event.defaultPrevented, event.getModifierState('AltGraph'));
  read<true>(event.bubbles, event.cancelable, event.composed);
  read<unknown>(event.target);
  event.preventDefault();
  switch (event.type) {
    case 'keydown':
    case 'keyup':
      break;
    default:
      unreachable(event.type);
  }
}

const presses: KeysToPress[] = [
  'mod+s',
  { code: 'KeyS', ctrl: true, shift: false, alt: false, meta: false, altGr: false },
  [{ code: 'KeyG' }, { code: 'KeyI' }] as const,
];
const pressOptions: PressOptions[] = [
  {},
  { layout: 'de', platform: 'mac', target: json, repeat: true },
  { layout: recorded },
  { layout: null },
];
for (const keys of presses) {
  readSimulated(keyEvent(keys));
  read<boolean>(press(shortcuts, keys));
  for (const options of pressOptions) {
    readSimulated(keyEvent(keys, options));
    read<boolean>(press(shortcuts, keys, options));
  }
}
// A stand-in needs no more of a registry than this.
press(
  { handle: (event) => event.key === 's', getState: () => ({ platform: 'linux', layout: null, ready: true }) },
  's',
);

const driver: PaletteDriver = drivePalette(palette);
drivePalette(document.createElement('keywright-palette'), { timeout: 500 });
drivePalette({ model: undefined }, {});
// Nor more of a palette than this.
drivePalette({
  show: (query) => read<string | undefined>(query),
  setQuery: (query) => read<string>(query),
  choose: (index) => read<number | undefined>(index),
  getState: () => ({ open: true, loading: false, rows: [{ item: { title: 'Save' } }] }),
});
read<Promise<string[]>>(driver.open(), driver.open('#'), driver.type('save'), driver.choose(), driver.choose('Save'));
