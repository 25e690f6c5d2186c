import type {
  BindingPlace,
  Commands,
  EntryChange,
  GlobalReport,
  KeyEventLike,
  KeySource,
  OtherPage,
  Phrase,
  SharedPreset,
} from '../../core/src/internal.ts';

/** The IPC channels. A page asks on a channel, and main pushes later changes on the same one. */
export const CHANNELS = {
  settings: 'keywright:settings',
  layout: 'keywright:layout',
  host: 'keywright:host',
  save: 'keywright:save',
  revert: 'keywright:revert',
  status: 'keywright:status',
  run: 'keywright:run',
  open: 'keywright:open',
  /** Only from main to a page. */
  order: 'keywright:order',
} as const;

/** A value and its place in time. Pushes and replies can overtake each other, and the higher revision wins. */
export interface Snapshot<T> {
  revision: bigint;
  value: T;
}

/** Main answers a failure with words, because Electron wraps a thrown error in text of its own. */
export type Reply<T> = (Snapshot<T> & { changes?: readonly EntryChange[] }) | { error: string; phrase?: Phrase };

/** What main adds to the commands of a page. */
export interface HostState {
  /** The commands with a handler in main. */
  handled: readonly string[];
  /** The accelerators of menu items that name no command, as commands. */
  menuKeys: Commands;
  /** The names that the conditions of main's commands read. Pages report their values. */
  contextNames: readonly string[];
  globals: readonly GlobalReport[];
  /** Tells this service from an earlier one. */
  service: string;
  /** Of the ids that `setupShortcuts` was given. */
  fingerprint: string;
  /** The names of the presets that it was given. */
  presets?: readonly string[];
  /** The commands of `service.register`, each with its definition as JSON. */
  registered?: SharedCommands;
  /** Set while keys are forwarded from an embedded page: the chords that any such page keeps. */
  embedded?: readonly string[];
  /** Set while a page asks about the others. They then report their handlers. */
  wantsHandlers?: boolean;
}

/** Commands on their way to a page, each with its definition as JSON. */
export type SharedCommands = readonly (readonly [id: string, definition: string])[];

/** What main tells a page that asks about the app. A part that is absent has not changed. */
export interface AppReport {
  /** Those that the page has not declared itself. They take the place of `registered`. */
  commands?: SharedCommands;
  pages?: readonly OtherPage[];
}

/** How a command stands in a page. */
export interface CommandNote {
  id: string;
  order: number;
  isScoped: boolean;
  /** As JSON. Absent where main has the definition already. */
  definition?: string;
}

/** What has changed since a page's last status. A status has it as `commands`, where there is something to tell. */
export interface CommandChanges {
  set: readonly CommandNote[];
  removed: readonly string[];
  /** The preset in force, if main was not given it. */
  preset?: SharedPreset;
}

/** What main tells one page to do. `echoOf`: the `code` of a key that the page has had, and that may have fired the menu. */
export type Order =
  | { app: AppReport }
  | { id: string; args?: unknown; echoOf?: string; binding?: BindingPlace }
  | { event: KeyEventLike; source: KeySource; except?: readonly string[] };
