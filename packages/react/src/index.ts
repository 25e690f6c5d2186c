'use client';

export { useShortcutContext } from './context-hook.ts';
export { useCommandRef } from './element-hook.ts';
export {
  Cheatsheet,
  type CheatsheetProps,
  Hints,
  type HintsProps,
  Kbd,
  type KbdProps,
  LayoutOffer,
  type LayoutOfferProps,
  Palette,
  type PaletteProps,
  Sequence,
  type SequenceProps,
  ShortcutSettings,
  type ShortcutSettingsProps,
} from './elements.ts';
export { useHandler, useKeys, useRegisterCommands } from './handler-hooks.ts';
export { type LayerOptions, useLayer } from './layer-hook.ts';
export { type PaletteControls, type UsePaletteOptions, usePalette } from './palette-hook.ts';
export {
  type CommandId,
  type Register,
  ShortcutsProvider,
  type ShortcutsProviderProps,
  useShortcuts,
} from './provider.ts';
export { type RecorderControls, useRecorder } from './recorder-hook.ts';
export {
  useCommands,
  useHeldKeys,
  useIsAvailable,
  useIsHeld,
  useKeyDescription,
  useLabel,
  useSequence,
} from './state-hooks.ts';
