/** What differs between the releases of Electron that Keywright supports. */
export interface ElectronTraits {
  /** Chromium swaps `Backquote` and `IntlBackslash` on a Mac's ISO keyboard. */
  readonly swapsIsoKeys: boolean;
  /** With no `--ozone-platform`, an app in a Wayland session is a Wayland client. */
  readonly followsWaylandSession: boolean;
  /** A global shortcut on macOS goes to the first key that types its character, and only failing that to its US key. */
  readonly macHotkeysFollowLayout: boolean;
}

/** The traits of a major version, such as 38. */
export function traitsOf(major: number): ElectronTraits {
  return {
    // Chromium's ui/events/events_features.cc (crbug.com/1296783) has the swap off in 121.0.6112, which is before
    // Electron 29. It went off in the second half of 2023, so Electron 27 and 28 may be without it too.
    swapsIsoKeys: major < 29,
    // Electron's docs/breaking-changes.md, 38.0: `--ozone-platform` defaults to `auto`.
    followsWaylandSession: major >= 38,
    // `kLayoutAwareGlobalHotkeys` in Chromium's global_accelerator_listener_mac.mm, on by default in 152.
    macHotkeysFollowLayout: major >= 44,
  };
}
