import type { Reason } from '../reasons.ts';
import type { BindingReason } from './binding-reasons.ts';

interface Keys {
  label: string;
}

/** Why a global binding (one that also works in other apps) is not grabbed, or may not work. */
export const GLOBAL_REASONS = {
  sequence: (): string => 'A system-wide shortcut is one press, not a sequence.',
  'modifier-alone': (): string => 'A system-wide shortcut needs another key besides one such as Shift.',
  pointer: (): string => 'A mouse button or the wheel cannot be a system-wide shortcut.',
  'no-layout': ({ label }: Keys): string => `The keyboard layout is unknown, so ${label} cannot be found.`,
  altgr: (): string => 'A system-wide shortcut cannot use AltGr.',
  'maybe-altgr': ({ label }: Keys): string =>
    `${label} may type a character on this layout, as AltGr does, and other apps would lose it. Press it once in this app to find out, or hold other keys.`,
  /** Name Ctrl and Alt as the language's keyboards do. */
  'needed-elsewhere': ({ label, isMac }: Keys & { isMac: boolean }): string =>
    `${label} would stop working in every other app. Add ${isMac ? '⌘ or ⌃' : 'Ctrl or Alt'}.`,
  'no-name': ({ label }: Keys): string => `The system cannot make ${label} system-wide. Choose another key.`,
  'no-name-here': ({ label }: Keys): string =>
    `The system cannot make ${label} system-wide on this layout. Choose another key.`,
  'no-portal-id': ({ label }: Keys): string =>
    `This app cannot make ${label} system-wide on this desktop (Wayland). Choose a letter or a digit.`,
  'no-latin': ({ label }: Keys): string =>
    `The system needs a layout with Latin letters to make ${label} system-wide. Add one, or choose a digit or a function key.`,
  /** `error` is the system's own text. */
  refused: ({ label, error }: Keys & { error: string }): string => `The system refused ${label}: ${error}`,
  'other-app': ({ label }: Keys): string => `Another app or the system uses ${label}.`,
  'this-app': ({ label }: Keys): string => `This app uses ${label} for something else.`,
  suspended: (): string => 'This app has suspended its system-wide shortcuts.',
  'us-guess': (): string => 'The keyboard layout is unknown, so the key is right only on a US layout.',
  'partial-layout': (): string => 'The keyboard layout is known only in part, so the system may use another key.',
  'other-layout': ({ layout }: { layout: string }): string =>
    `The system may use the key that has this letter in the layout "${layout}" instead.`,
  'media-access': (): string => 'macOS gives media keys only to apps with Accessibility access.',
  wayland: (): string => 'This desktop (Wayland) may accept a system-wide shortcut and never pass it on.',
  /** The portal is the service through which an app asks a Wayland desktop for keys. */
  'no-portal': (): string =>
    'System-wide shortcuts are switched off in this app on this desktop (Wayland). Log in with X11, or use a version of the app with Electron 43.2 or later.',
  'portal-unheard': ({ label }: Keys): string =>
    `The desktop has not sent ${label} yet. If it does nothing in other apps, check the desktop’s shortcut settings.`,
  'portal-late': ({ label }: Keys): string => `${label} may work in other apps only after you restart this app.`,
  /** `label` is the key that the command had before. */
  'portal-former': ({ label }: Keys): string =>
    `The new key may work in other apps only after you restart this app. Until it does, use ${label} there.`,
};

export type GlobalReason = Reason<typeof GLOBAL_REASONS> | BindingReason;
