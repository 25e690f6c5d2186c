import { traceKey } from 'keywright';
import {
  createSettingsModel,
  type SettingsBinding,
  type SettingsModel,
  type SettingsRow,
  type SettingsState,
} from 'keywright/ui';
import { follow } from './extras.ts';
import { type Caps, read, unreachable } from './read.ts';
import { events, shortcuts } from './registry.ts';
import { readConflict, readDump, readExplanation, readPress, readProblem, readTrace } from './results.ts';
import { edits, readEdit } from './storage.ts';
import {
  readFilter,
  readImportFormat,
  readImportWarning,
  readKeyStatus,
  readKeyUse,
  readLayoutStatus,
  readModifier,
  readPlatform,
  readShape,
} from './unions.ts';

declare const id: string;
declare const file: string | Uint8Array;
declare const names: Readonly<Record<string, string>>;

const model: SettingsModel = createSettingsModel(shortcuts);

function readBinding(binding: SettingsBinding): void {
  readExplanation(binding);
  read<string>(binding.spoken);
  read<string | undefined>(binding.globalReason);
}

function readRow(row: SettingsRow): void {
  read<string>(row.id, row.title);
  read<string | undefined>(row.description, row.when, row.layer);
  read<boolean>(row.global, row.changed);
  row.bindings.forEach(readBinding);
}

function readList(state: SettingsState): void {
  const { counts, pressed } = state;
  read<string>(state.query, readFilter(state.filter));
  read<readonly { category: string; ids: readonly string[] }[]>(state.groups);
  read<number>(state.found);
  read<number | undefined>(counts.all, counts.changed, counts.conflicts, counts.unbound, counts.unreachable);
  read<boolean>(state.busy, state.canUndo);
  state.problems.forEach(readProblem);
  if (pressed === null) return;
  readPress(pressed.press);
  read<Caps>(pressed.caps);
  read<string>(pressed.spoken);
}

follow(model, readList);
readRow(model.row(id));
model.setQuery('save');
for (const event of events) model.searchByKey(event);
model.filterByPress({ code: 'KeyS', ctrl: true, shift: false, alt: false, meta: false, altGr: false });
model.filterByPress(null);
for (const filter of ['all', 'changed', 'conflicts', 'unbound', 'unreachable'] as const) model.setFilter(filter);
read<Promise<boolean>>(model.add(id, 'f2'), model.change(id, 'f2', 'f3'), model.remove(id, 'f3'));
read<Promise<boolean>>(model.reset(id), model.reset(), model.undo(), ...edits.map((edit) => model.apply(edit)));

for (const review of [model.reviewKeys(id, 'f2'), model.reviewKeys(id, 'f2', 'f3', names)]) {
  readExplanation(review.explanation);
  read<string>(review.spoken);
  readEdit(review.keepBoth);
  readEdit(review.reassign);
  for (const conflict of review.conflicts) {
    read<string>(conflict.id, conflict.title);
    read<string | undefined>(conflict.when);
  }
  for (const warning of review.warnings) {
    switch (warning.kind) {
      case 'system':
      case 'editing':
      case 'types':
      case 'local':
        break;
      case 'menu':
      case 'delay':
        read<string>(warning.title);
        break;
      case 'app':
      case 'unreachable':
        read<string>(warning.reason);
        break;
      default:
        unreachable(warning);
    }
  }
}

const free = model.suggestFreeKeys(id, 'f2');
if (free !== undefined) readExplanation(free);

const effect = model.describePreference();
read<number>(effect.moved, effect.lost);
read<{ title: string; from: string; to: string } | null>(effect.example);

model.describeKeyboard({});
model.describeKeyboard({ modifiers: ['ctrl', 'shift', 'alt', 'meta', 'altGr'] as const });
for (const shape of ['ansi', 'iso', 'jis'] as const) model.describeKeyboard({ shape });
const picture = model.describeKeyboard();
read<string>(readShape(picture.shape), ...picture.available.map(readModifier));
for (const key of picture.rows.flat()) {
  read<string>(key.code, key.name, key.spoken, readKeyStatus(key.status));
  read<number>(key.x, key.width, key.useCount);
  read<{ main: string; shifted: string; latin: string } | undefined>(key.legends);
  read<readonly string[]>(key.caps);
  readPress(key.press);
  if (key.modifier !== undefined) readModifier(key.modifier);
  for (const use of key.uses) read<string>(use.id, use.title, use.label, readKeyUse(use.kind));
}

for (const report of [model.diagnostics(), model.diagnostics(traceKey(shortcuts, {}))]) {
  read<string>(readPlatform(report.platform), readLayoutStatus(report.layoutStatus));
  read<boolean>(report.matchByTypedKey);
  read<Readonly<Record<string, string | readonly string[] | null>>>(report.overrides);
  read<readonly string[]>(report.layers);
  report.problems.forEach(readProblem);
  report.conflicts.forEach(readConflict<string>);
  if (report.trace !== null) readTrace(report.trace);
  if (report.layout !== null) readDump(report.layout);
}

read<string>(model.exportSettings());
for (const preview of [model.previewImport(file), model.previewImport(file, names)]) {
  readImportFormat(preview.format);
  read<number>(preview.total, preview.imported);
  read<boolean | undefined>(preview.matchByTypedKey);
  readEdit(preview.edit);
  for (const remark of [...preview.skipped, ...preview.notes]) {
    read<number>(remark.line);
    read<string>(remark.entry, remark.reason);
    read<string | undefined>(remark.detail);
  }
  for (const change of preview.changes) {
    read<string>(change.id);
    read<string | undefined>(change.title);
    read<readonly { keys: string; caps: Caps; spoken: string }[]>(change.before, change.after);
  }
  for (const warning of preview.warnings) {
    read<string>(warning.id, warning.title, warning.keys, warning.reason, readImportWarning(warning.kind));
  }
}
