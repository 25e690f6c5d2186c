export type {
  BindingEdit,
  BindingEntry,
  Conflict,
  ContextTitles,
  Explanation,
  GlobalStatus,
  KeyEventLike,
  Platform,
  Preset,
  Presets,
  Press,
  Problem,
  Readable,
  SavedSettings,
  Settings,
  SettingsEdit,
  ShortcutStorage,
  UserBinding,
} from '../../core/src/internal.ts';
export {
  type CommandDefinition,
  type Commands,
  defineCommands,
  type Keys,
  type Layout,
  layoutFromNativeKeymap,
  type NativeKeymapDump,
} from '../../core/src/internal.ts';
export type { Resolution } from './dispatch/preview.ts';
export { bindAriaShortcuts } from './elements/bind-aria-shortcuts.ts';
export { bindElement } from './elements/bind-element.ts';
export type { ElementOptions } from './elements/element-handler.ts';
export { type BindOptions, bindKeys } from './extras/bind-keys.ts';
export { correctEvents } from './extras/correct-events.ts';
export { importLegacySettings } from './extras/legacy-import.ts';
export { runKeys } from './extras/run-keys.ts';
export { TERMINAL_KEYS, type TerminalOptions, terminalKeyHandler } from './extras/terminal-keys.ts';
export type { Handler, HandlerOptions, Invocation } from './handlers/handlers.ts';
export { describeKeys, type KeyDescription } from './queries/describe-keys.ts';
export { type Trace, traceKey } from './queries/trace.ts';
export { type CommandInfo, watchCommands } from './queries/watch-commands.ts';
export { watchGlobalShortcuts } from './queries/watch-global-shortcuts.ts';
export { type HeldKeys, watchHeldKeys } from './queries/watch-held-keys.ts';
export { type SequenceEnding, type SequenceState, watchSequence } from './queries/watch-sequence.ts';
export { createRecorder, type Recorder, type RecorderState, type RecordOptions } from './recorder/recorder.ts';
export type { Shortcuts, ShortcutsOptions } from './registry/api.ts';
export { isAvailable } from './registry/availability.ts';
export { createShortcuts } from './registry/create-shortcuts.ts';
export type { ShortcutsState } from './state/state.ts';
export { listenInFrame } from './windows/listen-in-frame.ts';
export { listenInWindow } from './windows/listen-in-window.ts';
