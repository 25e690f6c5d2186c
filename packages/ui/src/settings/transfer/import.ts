import type { Node } from 'jsonc-parser';
import {
  commandsOf,
  compileKeymap,
  createLocator,
  decodeText,
  defaultKeys,
  entriesOf,
  judgeBinding,
  type Keymap,
  LIMITS,
  MAX_SIZE,
  type Override,
  parseJson,
  type SettingsEdit,
  spokenForm,
  TextError,
  tryKeys,
  type Verdict,
  withEntries,
} from '../../../../core/src/internal.ts';
import { extensionOf, type Shortcuts } from '../../../../renderer/src/internal.ts';
import { withStrings } from '../../base/reword.ts';
import { editFor } from '../recording/edits.ts';
import { type Reservation, type ReservedKeys, reservationsFor } from '../recording/reserved-keys.ts';
import { RECORDING_STRINGS, type RecordingStrings, reservationText } from '../recording/strings.ts';
import { spokenReason } from '../spoken.ts';
import type { Reading, Remark } from './reading.ts';
import { readStoredFile } from './stored-file.ts';
import { TRANSFER_STRINGS, type TransferStrings } from './strings.ts';
import { readVscodeFile } from './vscode-file.ts';

/** A binding, and how to show it on this layout. */
export interface ShownKeys {
  readonly keys: string;
  readonly caps: readonly (readonly string[])[];
  readonly spoken: string;
}

/** What an import does to one command. */
export interface ImportChange {
  readonly id: string;
  /** Absent for a command that is not registered. */
  readonly title?: string;
  readonly before: readonly ShownKeys[];
  readonly after: readonly ShownKeys[];
}

/** A binding that would newly lose its press, have none, or take it from text fields. */
export interface ImportWarning {
  readonly kind: 'conflict' | 'unreachable';
  readonly id: string;
  readonly title: string;
  readonly keys: string;
  readonly reason: string;
  /** The reason with its keys in words, if that differs. */
  readonly spokenReason?: string;
  /** Set when the other party is not a command. The system makes a binding `unreachable`; the rest are a `conflict`. */
  readonly reservation?: Reservation;
}

/** All that an import would do. */
export interface ImportPreview extends Omit<Reading, 'wanted'> {
  readonly format: 'keywright' | 'vscode';
  readonly changes: readonly ImportChange[];
  /** The new preference, if it changes. */
  readonly matchByTypedKey?: boolean;
  readonly warnings: readonly ImportWarning[];
  /** The whole import. */
  readonly edit: SettingsEdit;
}

/** What the recorder knows, so that an import warns of the same keys in the same words. */
export interface ImportOptions {
  readonly reservedKeys?: ReservedKeys;
  readonly recordingText?: Partial<RecordingStrings>;
}

function parse(source: string, text: TransferStrings): Node {
  let root: Node | undefined;
  try {
    root = parseJson(source);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    if (!/^\s*[[{/]|"(?:overrides|command)"\s*:/.test(source)) throw new Error(text.transferWrongKind);
    const { line, column } = createLocator(source)(error.offset);
    throw new Error(text.transferSyntax(line, column, error.message));
  }
  if (!root) throw new Error(source.trim() ? text.transferNoEntries : text.transferEmpty);
  return root;
}

function newWarnings(before: Keymap, after: Keymap): ImportWarning[] {
  const troubleOf = ({ explanation, rival }: Verdict): string => `${explanation.status} ${rival?.command.id}`;
  return [...after.ids()].flatMap((id) =>
    after.bindingsOf(id).flatMap((binding): ImportWarning[] => {
      const verdict = judgeBinding(after, binding);
      const { keys, reason } = verdict.explanation;
      const isOld = (old: typeof binding): boolean =>
        old.keys === keys && troubleOf(judgeBinding(before, old)) === troubleOf(verdict);
      if (!reason || before.bindingsOf(id).some(isOld)) return [];
      const { title } = binding.command.definition;
      const spoken = spokenReason(verdict, after.platform);
      const kind = verdict.rival ? 'conflict' : 'unreachable';
      return [{ kind, id, title, keys, reason, ...(spoken !== reason && { spokenReason: spoken }) }];
    }),
  );
}

/** The recorder's warnings, for the keys that the import gives to commands. */
function reservationWarnings(
  before: Keymap,
  after: Keymap,
  edit: SettingsEdit,
  options: ImportOptions,
): ImportWarning[] {
  if (!edit.set?.length) return [];
  const reservationsOf = reservationsFor(after, options.reservedKeys);
  const text = withStrings(RECORDING_STRINGS, options.recordingText);
  return edit.set.flatMap(([id]) =>
    after.bindingsOf(id).flatMap((binding) => {
      const { keys, command } = binding;
      if (before.bindingsOf(id).some((old) => old.keys === keys)) return [];
      return reservationsOf(judgeBinding(after, binding).places, command).map((reservation): ImportWarning => {
        const kind = reservation.kind === 'system' ? 'unreachable' : 'conflict';
        return {
          kind,
          id,
          title: command.definition.title,
          keys,
          reason: reservationText(reservation, text),
          reservation,
        };
      });
    }),
  );
}

/** A guessed code page matters only where a key, or the id of a command, is not ASCII. */
function encodingNotes(source: string, { wanted }: Reading, text: TransferStrings): Remark[] {
  const characters = new Set(
    wanted
      .flat(2)
      .join('')
      .match(/\P{ASCII}/gu),
  );
  if (!characters.size) return [];
  return source.split(/\r\n?|\n/).flatMap((content, index) => {
    const quoted = content.match(/"[^"]*"/g)?.find((one) => [...one.toLowerCase()].some((it) => characters.has(it)));
    return quoted ? [{ line: index + 1, entry: quoted, reason: text.transferNoteEncoding }] : [];
  });
}

/**
 * What importing an exported file, or a VS Code `keybindings.json`, would do. It changes nothing.
 * `vscodeCommands` maps VS Code's command ids to the app's. Throws, in words for the user, on any other kind of file.
 */
export function previewImport(
  shortcuts: Shortcuts,
  file: string | Uint8Array,
  vscodeCommands?: Readonly<Record<string, string>>,
  text: TransferStrings = TRANSFER_STRINGS,
  options: ImportOptions = {},
): ImportPreview {
  if (file.length > LIMITS.bytes) throw new Error(text.transferTooLarge(MAX_SIZE));
  const { text: source, isGuess } =
    typeof file === 'string' ? { text: file.replace(/^\ufeff+/, ''), isGuess: false } : decodeText(file);
  const root = parse(source, text);
  const format = root.type === 'array' ? 'vscode' : 'keywright';
  const reading =
    format === 'vscode'
      ? { ...readVscodeFile(shortcuts, root, source, vscodeCommands, text), unnamed: [] }
      : readStoredFile(shortcuts, root, source, text);

  const extension = extensionOf(shortcuts);
  const state = shortcuts.getState();
  const before = extension.keymap();
  const defaultsOf = (id: string): string[] | undefined => {
    const command = before.command(id);
    return command && defaultKeys(command);
  };
  const current = (id: string): readonly string[] | undefined => state.overrides.get(id) ?? defaultsOf(id);
  // An exported override stays one even if it equals the default: its rival may be a plug-in that has yet to load.
  const wanted: SettingsEdit = format === 'vscode' ? editFor(shortcuts, reading.wanted) : { set: reading.wanted };
  const reset = [...(wanted.reset ?? []), ...reading.unnamed].filter((id) => state.overrides.has(id));
  const set =
    wanted.set?.filter(([id, keys]) => JSON.stringify(state.overrides.get(id)) !== JSON.stringify(keys)) ?? [];
  const edited = new Set([...reset, ...set.map(([id]) => id)]);
  const unnamed = reading.unnamed.map((id): Override => [id, defaultsOf(id) ?? []]);
  const changed = [...reading.wanted, ...unnamed].filter(([id]) => edited.has(id));
  const matchByTypedKey = reading.matchByTypedKey === state.matchByTypedKey ? undefined : reading.matchByTypedKey;
  const edit: SettingsEdit = { reset, set, ...(matchByTypedKey !== undefined && { matchByTypedKey }) };

  const after = compileKeymap(
    { ...state, matchByTypedKey: matchByTypedKey ?? state.matchByTypedKey },
    commandsOf(before),
    {
      overrides: new Map(
        withEntries(
          { overrides: [...state.overrides] },
          entriesOf(edit, () => undefined),
        ).overrides,
      ),
    },
  );
  const show = (keymap: Keymap, id: string, list: readonly string[] = []): ShownKeys[] =>
    list.map((keys) => {
      const { explanation, names } = tryKeys(keymap, keys, before.command(id));
      return { keys, caps: explanation.caps, spoken: spokenForm(names, keymap.platform) };
    });
  const byLine = (remarks: readonly Remark[]): Remark[] => [...remarks].sort((a, b) => a.line - b.line);
  return {
    format,
    total: reading.total,
    imported: reading.imported,
    skipped: byLine(reading.skipped),
    notes: byLine([...reading.notes, ...(isGuess ? encodingNotes(source, reading, text) : [])]),
    changes: changed.map(([id, keys]) => ({
      id,
      title: before.command(id)?.definition.title,
      before: show(before, id, current(id)),
      after: show(after, id, keys),
    })),
    matchByTypedKey,
    warnings: [...newWarnings(before, after), ...reservationWarnings(before, after, edit, options)],
    edit,
  };
}
