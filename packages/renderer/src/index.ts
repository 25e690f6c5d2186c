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
export { bindAriaShortcuts } from './bindings/bind-aria-shortcuts.ts';
export { bindElement } from './bindings/bind-element.ts';
export { type BindOptions, bindKeys } from './bindings/bind-keys.ts';
export type { ElementOptions } from './bindings/element-handler.ts';
export { runKeys } from './bindings/run-keys.ts';
export { TERMINAL_KEYS, type TerminalOptions, terminalKeyHandler } from './bindings/terminal-keys.ts';
export { correctEvents } from './input/correct-events.ts';
export { listenInFrame } from './input/listen-in-frame.ts';
export { listenInWindow } from './input/listen-in-window.ts';
export { createRecorder, type Recorder, type RecorderState, type RecordOptions } from './input/recorder.ts';
export { describeKeys, type KeyDescription } from './queries/describe-keys.ts';
export type { Readable } from './queries/readable.ts';
export { type Trace, traceKey } from './queries/trace.ts';
export { type CommandInfo, watchCommands } from './queries/watch-commands.ts';
export { watchGlobalShortcuts } from './queries/watch-global-shortcuts.ts';
export { type HeldKeys, watchHeldKeys } from './queries/watch-held-keys.ts';
export { type SequenceEnding, type SequenceState, watchSequence } from './queries/watch-sequence.ts';
export type { Resolution, Shortcuts, ShortcutsOptions } from './registry/api.ts';
export { isAvailable } from './registry/availability.ts';
export { createShortcuts } from './registry/create-shortcuts.ts';
export type { Handler, HandlerOptions, Invocation } from './registry/handlers.ts';
export type { ShortcutsState } from './registry/state.ts';
export { importLegacySettings } from './storage/legacy-import.ts';
