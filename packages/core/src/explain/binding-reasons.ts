import type { Reason } from '../reasons.ts';

/** Why a binding never runs or has moved, or when another command takes its press. */
export const BINDING_REASONS = {
  taken: ({ label, title }: { label: string; title: string }): string => `${label} runs "${title}" instead.`,
  'taken-when': ({ label, title, when }: { label: string; title: string; when: string }): string =>
    `${label} runs "${title}" instead when ${when}.`,
  'taken-within': ({ label, title }: { label: string; title: string }): string =>
    `${label} runs "${title}" instead while you are in that command's part of the window.`,
  'not-global': (): string => 'This command cannot be system-wide, so the key works only in the app.',
  relocated: ({ from }: { from: string }): string => `${from} does not work on this layout, so the shortcut has moved.`,
  'no-key': ({ character }: { character: string }): string => `No key types ${character} on this layout.`,
  'needs-altgr': ({ character }: { character: string }): string =>
    `${character} needs AltGr on this layout, and Windows cannot combine that with Ctrl or Alt.`,
  'altgr-types': ({ character }: { character: string }): string =>
    `Windows treats Ctrl+Alt as AltGr, which types ${character} with this key.`,
  'altgr-accent': (): string => 'Windows treats Ctrl+Alt as AltGr, which types an accent with this key.',
};

export type BindingReason = Reason<typeof BINDING_REASONS>;
