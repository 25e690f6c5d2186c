import type { Node } from 'jsonc-parser';
import {
  choicesOf,
  commandsOf,
  compileKeymap,
  createLocator,
  decodeText,
  entriesOf,
  entryReaderOf,
  errorInWords,
  judgeBinding,
  type Keymap,
  LIMITS,
  type LocaleOption,
  MAX_MEGABYTES,
  parseJson,
  relocateDeadKeys,
  type SettingsEdit,
  TextError,
  type Verdict,
  withEntries,
} from '../../../../core/src/internal.ts';
import {
  backendOf,
  completeEdit,
  declarationsOf,
  keymapOf,
  type Shortcuts,
} from '../../../../renderer/src/internal.ts';
import { withStrings, wordsFor } from '../../base/words.ts';
import { appNamesOf } from '../never-active.ts';
import { type Reservation, type ReservedKeys, reservationsFor } from '../recording/reserved-keys.ts';
import { RECORDING_STRINGS, type RecordingStrings, reservationText } from '../recording/strings.ts';
import { spokenReason } from '../spoken.ts';
import { changesBetween, type ImportChange } from './changes.ts';
import { editOf } from './import-edit.ts';
import type { Reading, Remark, Request } from './reading.ts';
import { readStoredFile } from './stored-file.ts';
import { TRANSFER_STRINGS, type TransferText } from './strings.ts';
import { readVscodeFile } from './vscode-file.ts';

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
  /** The new preference, if it changes or was not chosen before. */
  readonly matchByTypedKey?: boolean;
  /** The new preset, if it changes; `null` for none. */
  readonly preset?: { readonly name: string; readonly title: string } | null;
  readonly warnings: readonly ImportWarning[];
  /** The whole import. */
  readonly edit: SettingsEdit;
}

/** What the recorder knows, so that an import warns of the same keys in the same words. */
export interface ImportOptions {
  readonly reservedKeys?: ReservedKeys;
  readonly recordingText?: Partial<RecordingStrings>;
}

function parse(source: string, text: TransferText, locale: LocaleOption | undefined): Node {
  let root: Node | undefined;
  try {
    root = parseJson(source);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    if (!/^\s*[[{/]|"(?:overrides|command)"\s*:/.test(source)) throw new Error(text.transferWrongKind);
    const { line, column } = createLocator(source)(error.offset);
    throw new Error(text.transferSyntax(line, column, errorInWords(error, locale)));
  }
  if (!root) throw new Error(source.trim() ? text.transferNoEntries : text.transferEmpty);
  return root;
}

function newWarnings(before: Keymap, after: Keymap): ImportWarning[] {
  const troubleOf = ({ explanation, rival }: Verdict): string => `${explanation.status} ${rival?.command.id}`;
  const nameOf = (verdict: Verdict): string => `${verdict.explanation.keys} ${troubleOf(verdict)}`;
  return [...after.ids()].flatMap((id) => {
    let old: Set<string> | undefined;
    return after.bindingsOf(id).flatMap((binding): ImportWarning[] => {
      const verdict = judgeBinding(after, binding);
      const { keys, reason, status } = verdict.explanation;
      // A key that stands in for a dead default has a reason too, but no trouble.
      if (!reason || (status === 'ok' && !verdict.rival)) return [];
      old ??= new Set(before.bindingsOf(id).map((one) => nameOf(judgeBinding(before, one))));
      if (old.has(nameOf(verdict))) return [];
      const { title } = binding.command.definition;
      const spoken = spokenReason(verdict, after);
      const kind = verdict.rival ? 'conflict' : 'unreachable';
      return [{ kind, id, title, keys, reason, ...(spoken !== reason && { spokenReason: spoken }) }];
    });
  });
}

/** The recorder's warnings, for the keys that the import gives to commands. */
function reservationWarnings(
  before: Keymap,
  after: Keymap,
  changes: readonly ImportChange[],
  options: ImportOptions,
): ImportWarning[] {
  if (!changes.length) return [];
  const reservationsOf = reservationsFor(after, options.reservedKeys);
  const text = withStrings(wordsFor(after.locale, 'recorder', RECORDING_STRINGS), options.recordingText);
  return changes.flatMap(({ id }) => {
    const seen = new Set(before.bindingsOf(id).map(({ keys }) => keys));
    return after.bindingsOf(id).flatMap((binding) => {
      const { keys, command } = binding;
      if (seen.has(keys)) return [];
      seen.add(keys);
      return reservationsOf(judgeBinding(after, binding).chordPresses, binding).map((reservation): ImportWarning => {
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
    });
  });
}

/** A guessed code page matters only where something that is imported is not ASCII. */
function encodingNotes(source: string, { wanted, bindings }: Request, text: TransferText): Remark[] {
  const characters = new Set(
    JSON.stringify([wanted, bindings])
      .toLowerCase()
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
  text: TransferText = wordsFor(shortcuts.getState().locale, 'transfer', TRANSFER_STRINGS),
  options: ImportOptions = {},
): ImportPreview {
  const { locale } = shortcuts.getState();
  if (file.length > LIMITS.bytes) {
    const megabytes = new Intl.NumberFormat(locale?.tag ?? 'en', { style: 'unit', unit: 'megabyte' });
    throw new Error(text.transferTooLarge(megabytes.format(MAX_MEGABYTES)));
  }
  const { text: source, isGuess } =
    typeof file === 'string' ? { text: file.replace(/^\ufeff+/, ''), isGuess: false } : decodeText(file);
  const root = parse(source, text, locale);
  const format = root.type === 'array' ? 'vscode' : 'keywright';
  const reading =
    format === 'vscode'
      ? readVscodeFile(shortcuts, root, source, vscodeCommands, text)
      : readStoredFile(shortcuts, root, source, text);

  const before = keymapOf(shortcuts);
  const edit = editOf(shortcuts, reading);
  const { matchByTypedKey, preset } = edit;
  const chosen = backendOf(shortcuts).settings.chosen();
  const settings = withEntries(chosen, entriesOf(completeEdit(edit, before), entryReaderOf(chosen)));
  const { relocate, contextTitles } = declarationsOf(shortcuts).options;
  const after = compileKeymap(
    { ...shortcuts.getState(), matchByTypedKey: matchByTypedKey ?? before.matchByTypedKey },
    commandsOf(before),
    choicesOf(settings, declarationsOf(shortcuts).presets),
    { relocate: relocate && relocateDeadKeys, contextTitles },
  );
  const names = appNamesOf(shortcuts);
  const neverActiveIn = (keymap: Keymap): number =>
    keymap.listed().flatMap(({ id }) => keymap.bindingsOf(id).filter(({ when }) => names.isNeverActive(when))).length;
  const changes = changesBetween(before, after, edit, names);
  const byLine = (remarks: readonly Remark[]): Remark[] => [...remarks].sort((a, b) => a.line - b.line);
  return {
    format,
    total: reading.total,
    imported: reading.imported,
    neverActive: reading.neverActive ?? Math.min(reading.imported, neverActiveIn(after)),
    skipped: byLine(reading.skipped),
    notes: byLine([...reading.notes, ...(isGuess ? encodingNotes(source, reading, text) : [])]),
    changes,
    matchByTypedKey,
    preset:
      typeof preset === 'string'
        ? { name: preset, title: declarationsOf(shortcuts).options.presets?.[preset]?.title ?? preset }
        : preset,
    warnings: [...newWarnings(before, after), ...reservationWarnings(before, after, changes, options)],
    edit,
  };
}
