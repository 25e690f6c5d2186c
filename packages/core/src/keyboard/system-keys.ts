import type { Platform } from '../syntax/platform.ts';

/** What the system or a usual desktop takes before an app sees it. Users can change many of these. */
export const SYSTEM_KEYS: Readonly<Record<Platform, string>> = {
  mac:
    'meta+tab meta+shift+tab meta+` meta+shift+` meta+space meta+alt+space ctrl+space ctrl+alt+space ctrl+meta+space ' +
    'meta+q meta+h meta+alt+h meta+m meta+alt+m meta+alt+escape meta+alt+d ctrl+meta+q meta+shift+q meta+shift+3 ' +
    'meta+shift+4 meta+shift+5 ctrl+up ctrl+down ctrl+left ctrl+right ctrl+f2 ctrl+f3 meta+f5',
  windows:
    'alt+tab alt+shift+tab alt+f4 alt+space alt+escape alt+shift+escape ctrl+escape ctrl+shift+escape ' +
    'ctrl+alt+delete ctrl+alt+tab printscreen alt+printscreen',
  linux:
    'alt+tab alt+shift+tab alt+escape alt+f2 alt+f4 alt+space ctrl+alt+t ctrl+alt+l ctrl+alt+tab ctrl+alt+delete ' +
    'ctrl+alt+backspace printscreen alt+printscreen shift+printscreen ' +
    'ctrl+alt+left ctrl+alt+right ctrl+alt+up ctrl+alt+down ' +
    'shift+ctrl+alt+left shift+ctrl+alt+right shift+ctrl+alt+up shift+ctrl+alt+down ' +
    'ctrl+alt+f1 ctrl+alt+f2 ctrl+alt+f3 ctrl+alt+f4 ctrl+alt+f5 ctrl+alt+f6 ctrl+alt+f7',
};
