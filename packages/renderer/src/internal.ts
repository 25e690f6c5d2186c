// What the other packages may import from this one. None of it is public unless a public entry exports it too.

export { isSameData } from '../../core/src/internal.ts';
export type { Preview } from './dispatch/preview.ts';
export { addElement } from './elements/bind-element.ts';
export { type ElementOptions, isOperable } from './elements/element-handler.ts';
export { addOneOff, type BindOptions } from './extras/bind-keys.ts';
export { focusedDocument, hasPopOuts, watchFocusedDocument } from './focus/focused-document.ts';
export { focusAround, PageFocus } from './focus/page-focus.ts';
export { focusedElement, isTextField } from './focus/text-field.ts';
export { type Handler, type HandlerOptions, RegisteredHandler } from './handlers/handlers.ts';
export { askAboutApp } from './queries/ask-about-app.ts';
export { describeKeys, describeKeysIn, type KeyDescription } from './queries/describe-keys.ts';
export { handlersInApp, homesOf, previewInApp } from './queries/homes.ts';
export { describePreview, type Trace, type TracedChord, traceKey } from './queries/trace.ts';
export { lossOf } from './queries/trace-lost.ts';
export {
  ELEMENT_REASONS,
  MEANING_REASONS,
  OUTCOME_REASONS,
  SUMMARY_REASONS,
  TAKEN_REASONS,
} from './queries/trace-reasons.ts';
export { type CommandInfo, watchCommands } from './queries/watch-commands.ts';
export { watchGlobalShortcuts } from './queries/watch-global-shortcuts.ts';
export { watchHeldKeys } from './queries/watch-held-keys.ts';
export { type SequenceState, watchSequence } from './queries/watch-sequence.ts';
export { captureKeys } from './recorder/capture-keys.ts';
export {
  createRecorder,
  createRecorderAfter,
  type Recorder,
  type RecorderState,
  type RecordOptions,
  takesStep,
} from './recorder/recorder.ts';
export type { Shortcuts } from './registry/api.ts';
export { availableCommands, isAvailable, watchAvailability } from './registry/availability.ts';
export type { Registration } from './registry/catalog.ts';
export { backendOf, declarationsOf, handlingOf, keymapOf, lifecycleOf, listeningOf } from './registry/parts.ts';
export { KEYMAP_TOPICS } from './state/state.ts';
export { completeEdit } from './storage/complete-edit.ts';
export { findLocalStorage } from './storage/local-storage.ts';
