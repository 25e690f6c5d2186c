import type { CommandDefinition, Explanation, GlobalStatus, Platform, Problem, ShortcutsState } from 'keywright';
import type { Finding } from 'keywright/testing';
import type { SettingsFilter, SettingsModel } from 'keywright/ui';
import { unreachable } from './read.ts';

type Picture = ReturnType<SettingsModel['describeKeyboard']>;
type PictureKey = Picture['rows'][number][number];
type Preview = ReturnType<SettingsModel['previewImport']>;

/** Every platform. */
export function readPlatform(value: Platform): string {
  switch (value) {
    case 'mac':
    case 'windows':
    case 'linux':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every way to match a key. */
export function readMatchMode(value: NonNullable<CommandDefinition['match']>): string {
  switch (value) {
    case 'typed':
    case 'position':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every status of a binding. */
export function readBindingStatus(value: Explanation['status']): string {
  switch (value) {
    case 'ok':
    case 'shadowed':
    case 'unreachable':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every status of a global shortcut. */
export function readGlobalStatus(value: GlobalStatus['status']): string {
  switch (value) {
    case 'ok':
    case 'taken':
    case 'unsupported':
    case 'unconfirmed':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every status of the layout. */
export function readLayoutStatus(value: ShortcutsState['layoutStatus']): string {
  switch (value) {
    case 'ok':
    case 'loading':
    case 'stalled':
    case 'missing':
    case 'empty':
    case 'none':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every kind of problem with saved settings. */
export function readProblemKind(value: Problem['kind']): string {
  switch (value) {
    case 'entry':
    case 'file':
    case 'save':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every filter of the Settings page. */
export function readFilter(value: SettingsFilter): string {
  switch (value) {
    case 'all':
    case 'changed':
    case 'conflicts':
    case 'unbound':
    case 'unreachable':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every shape of keyboard. */
export function readShape(value: Picture['shape']): string {
  switch (value) {
    case 'ansi':
    case 'iso':
    case 'jis':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every modifier of the keyboard picture. */
export function readModifier(value: Picture['available'][number]): string {
  switch (value) {
    case 'ctrl':
    case 'shift':
    case 'alt':
    case 'meta':
    case 'altGr':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every status of a key in the picture. */
export function readKeyStatus(value: PictureKey['status']): string {
  switch (value) {
    case 'free':
    case 'conflict':
    case 'command':
    case 'sequence':
    case 'menu':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every use of a key in the picture. */
export function readKeyUse(value: PictureKey['uses'][number]['kind']): string {
  switch (value) {
    case 'command':
    case 'sequence':
    case 'menu':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every format of an imported file. */
export function readImportFormat(value: Preview['format']): string {
  switch (value) {
    case 'keywright':
    case 'vscode':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every kind of warning about an import. */
export function readImportWarning(value: Preview['warnings'][number]['kind']): string {
  switch (value) {
    case 'conflict':
    case 'unreachable':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every severity of a finding. */
export function readSeverity(value: Finding['severity']): string {
  switch (value) {
    case 'error':
    case 'warning':
      return value;
    default:
      return unreachable(value);
  }
}

/** Every kind of finding. */
export function readFindingKind(value: Finding['kind']): string {
  switch (value) {
    case 'unreachable':
    case 'shadowed':
    case 'overlap':
      return value;
    default:
      return unreachable(value);
  }
}
