'use client';

export { useShortcutContext } from './context-hook.ts';
export { useCommandRef } from './element-hook.ts';
export {
  Cheatsheet,
  type CheatsheetProps,
  Kbd,
  type KbdProps,
  Palette,
  type PaletteProps,
  ShortcutSettings,
  type ShortcutSettingsProps,
} from './elements.ts';
export { useCommands, useHandler, useKeys } from './handler-hooks.ts';
export { type LayerOptions, useLayer } from './layer-hook.ts';
export {
  type CommandId,
  type Register,
  ShortcutsProvider,
  type ShortcutsProviderProps,
  useShortcuts,
} from './provider.ts';
export { type RecorderControls, useRecorder } from './recorder-hook.ts';
export {
  useCommandList,
  useHeldKeys,
  useIsAvailable,
  useIsHeld,
  useKeyDescription,
  useLabel,
  useSequence,
} from './state-hooks.ts';
