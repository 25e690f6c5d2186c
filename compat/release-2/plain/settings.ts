import { createSettingsModel, type SettingsBinding } from 'keywright/ui';
import { read } from '../../release-1/plain/read.ts';
import { readConflict } from '../../release-1/plain/results.ts';
import { readEdit } from '../../release-1/plain/storage.ts';
import { shortcuts } from './registry.ts';
import { readEntry, readExplanation, readLayoutSource } from './results.ts';
import { edits } from './storage.ts';

declare const id: string;
declare const json: unknown;
declare const reserved: Readonly<Record<string, string>>;

type Use = 'undo' | 'move' | 'delete' | 'type';

const model = createSettingsModel(shortcuts);
const row = model.row(id);
read<string | undefined>(row.whenTitle);
read<boolean | undefined>(row.allowsGlobal);
read<Promise<boolean>>(...edits.map((edit) => model.apply(edit)));

for (const binding of row.bindings) {
  readExplanation(binding);
  read<string | undefined>(binding.whenTitle);
  read<readonly string[] | undefined>(binding.notes);
  read<Promise<boolean>>(
    model.editBinding(id, binding, { keys: 'f2', args: json, when: 'editing', global: true, title: 'Go' }),
    model.editBinding(id, binding, null),
  );
  for (const review of [
    model.reviewBinding(id, binding, {}),
    model.reviewBinding(id, binding, { keys: 'f2' }, reserved),
  ]) {
    read<string | undefined>(review.spokenReason, review.keepBothReason?.shown, review.keepBothReason?.spoken);
    for (const warning of review.warnings) {
      if (warning.kind === 'system' || warning.kind === 'editing') read<Use | undefined>(warning.use);
    }
  }
}

for (const { name, title } of model.contextNames()) read<[string, string | undefined]>([name, title]);
const condition = model.reviewCondition(id, 'editing');
read<string | undefined>(condition.error, condition.title);
read<boolean>(condition.neverHolds);
for (const { name, fix } of condition.unknown) read<[string, string | undefined]>([name, fix]);

for (const choice of model.presets()) {
  read<string>(choice.name, choice.title);
  read<string | undefined>(choice.description);
}
for (const preview of [model.previewPreset('emacs'), model.previewPreset(null)]) {
  readEdit(preview.edit);
  for (const change of [...preview.changes, ...preview.kept]) {
    read<string>(change.id, change.title);
    read<readonly SettingsBinding[]>(change.before, change.after);
  }
  for (const conflict of preview.conflicts) {
    readConflict<string>(conflict);
    read<string>(conflict.title);
  }
}

readLayoutSource(model.diagnostics().layoutSource);

const imported = model.previewImport('{}', undefined, reserved);
read<string | undefined>(imported.preset?.name, imported.preset?.title);
for (const { before, after } of imported.changes) [...before, ...after].forEach(readEntry);
for (const { spokenReason, reservation } of imported.warnings) {
  read<string | undefined>(spokenReason);
  read<'system' | 'editing' | 'app' | undefined>(reservation?.kind);
  if (reservation?.kind === 'app') read<string>(reservation.reason);
  else read<Use | undefined>(reservation?.use);
}
