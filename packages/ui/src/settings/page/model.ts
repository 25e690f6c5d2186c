import type { Explanation } from '../../../../core/src/internal.ts';
import type { Shortcuts, Trace } from '../../../../renderer/src/internal.ts';
import type { BindingFields } from '../binding-ref.ts';
import { type Diagnostics, diagnosticsOf } from '../diagnosis/report.ts';
import { describeKeyboard, type KeyboardOptions, type KeyboardPicture } from '../keyboard/picture.ts';
import { type ConditionReview, type ContextName, contextNames, reviewCondition } from '../options/conditions.ts';
import { describePreference, type PreferenceEffect } from '../preference/moves.ts';
import { listPresets, type PresetChoice, type PresetPreview, previewPreset } from '../presets/preview.ts';
import { suggestFreeKeys } from '../recording/free-key.ts';
import type { ReservedKeys } from '../recording/reserved-keys.ts';
import { type KeyReview, reviewKeys } from '../recording/review.ts';
import type { SettingsBinding } from '../rows.ts';
import { exportSettings } from '../transfer/export.ts';
import { type ImportPreview, previewImport } from '../transfer/import.ts';
import { createListModel, type ListModel } from './list-model.ts';

/** All that the Settings page knows and does, with no DOM. The methods added here change nothing. */
export interface SettingsModel extends ListModel {
  /** The conflicts and warnings that `keys` would bring to a command, and the edits to `apply`. */
  reviewKeys(id: string, keys: string, replacing?: string, reserved?: ReservedKeys): KeyReview;
  /** Free keys that work on this layout, in place of a command's binding `keys`. */
  suggestFreeKeys(id: string, keys: string): Explanation | undefined;
  /** Like `reviewKeys`, for any fields of one of the row's bindings. */
  reviewBinding(id: string, binding: SettingsBinding, fields: BindingFields, reserved?: ReservedKeys): KeyReview;
  /** The names to offer for a condition. */
  contextNames(): ContextName[];
  /** What is wrong with a condition for a binding of a command, and how it reads. */
  reviewCondition(id: string, when: string): ConditionReview;
  /** The app's presets. */
  presets(): PresetChoice[];
  /** What choosing a preset, or none, would change, and the edit to `apply`. */
  previewPreset(name: string | null): PresetPreview;
  /** What switching `matchByTypedKey` would move. */
  describePreference(): PreferenceEffect;
  /** The user's keyboard, and what each key runs with some modifiers held. */
  describeKeyboard(options?: KeyboardOptions): KeyboardPicture;
  /** What a bug report needs. */
  diagnostics(trace?: Trace): Diagnostics;
  /** The user's settings as the text of a file. */
  exportSettings(): string;
  /** What importing a file would change, and the edit to `apply`. */
  previewImport(
    file: string | Uint8Array,
    vscodeCommands?: Readonly<Record<string, string>>,
    reserved?: ReservedKeys,
  ): ImportPreview;
}

/** The model of `<keywright-settings>`, for an app that draws its own page. */
export function createSettingsModel(shortcuts: Shortcuts): SettingsModel {
  return {
    ...createListModel(shortcuts),
    reviewKeys: (id, keys, replacing, reserved) => reviewKeys(shortcuts, id, keys, replacing, reserved),
    suggestFreeKeys: (id, keys) => suggestFreeKeys(shortcuts, id, keys),
    reviewBinding: (id, binding, fields, reserved) =>
      reviewKeys(shortcuts, id, fields.keys ?? binding.keys, binding, reserved, fields),
    contextNames: () => contextNames(shortcuts),
    reviewCondition: (id, when) => reviewCondition(shortcuts, id, when),
    presets: () => listPresets(shortcuts),
    previewPreset: (name) => previewPreset(shortcuts, name),
    describePreference: () => describePreference(shortcuts),
    describeKeyboard: (options) => describeKeyboard(shortcuts, options),
    diagnostics: (trace) => diagnosticsOf(shortcuts, trace),
    exportSettings: () => exportSettings(shortcuts),
    previewImport: (file, vscodeCommands, reservedKeys) =>
      previewImport(shortcuts, file, vscodeCommands, undefined, { reservedKeys }),
  };
}
