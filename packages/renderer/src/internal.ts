// What the other packages may import from this one. None of it is public unless a public entry exports it too.

export { isSameData } from '../../core/src/internal.ts';
export { addElement } from './bindings/bind-element.ts';
export { addOneOff, type BindOptions } from './bindings/bind-keys.ts';
export { type ElementOptions, isOperable } from './bindings/element-handler.ts';
export { captureKeys } from './input/capture-keys.ts';
export { focusedDocument, hasPopOuts, watchFocusedDocument } from './input/focused-document.ts';
export { focusAround, PageFocus } from './input/page-focus.ts';
export type { Preview } from './input/preview.ts';
export { createRecorder, type Recorder, type RecorderState, type RecordOptions } from './input/recorder.ts';
export { focusedElement, isTextField } from './input/text-field.ts';
export { describeKeys, describeKeysIn, type KeyDescription } from './queries/describe-keys.ts';
export { type Readable, readable } from './queries/readable.ts';
export { describePreview, type Trace, type TracedChord, traceKey } from './queries/trace.ts';
export {
  ELEMENT_REASONS,
  MEANING_REASONS,
  OUTCOME_REASONS,
  SUMMARY_REASONS,
  TAKEN_REASONS,
} from './queries/trace-reasons.ts';
export { lossOf } from './queries/trace-taken.ts';
export { type CommandInfo, watchCommands } from './queries/watch-commands.ts';
export { watchGlobalShortcuts } from './queries/watch-global-shortcuts.ts';
export { watchHeldKeys } from './queries/watch-held-keys.ts';
export { type SequenceState, watchSequence } from './queries/watch-sequence.ts';
export type { Shortcuts } from './registry/api.ts';
export { availableCommands, isAvailable, watchAvailability } from './registry/availability.ts';
export type { Registration } from './registry/catalog.ts';
export { extensionOf } from './registry/extension.ts';
export { type Handler, type HandlerOptions, RegisteredHandler } from './registry/handlers.ts';
export { KEYMAP_TOPICS } from './registry/state.ts';
export { completeEdit, resetEdit } from './storage/complete-edit.ts';
export { findLocalStorage } from './storage/local-storage.ts';
