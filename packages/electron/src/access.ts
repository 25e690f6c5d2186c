/** How a preload script learns, before the page's own scripts run, whether the page may see the bridge. */
export const ACCESS = {
  /** A synchronous question with the page's address. The answer is a boolean. */
  ask: 'keywright:access',
  /** Says that a page which was refused has made a registry. */
  missed: 'keywright:missed',
  /**
   * Electron blocks a page whose synchronous question has no listener, so main sets this variable once it listens. It
   * holds the folder of the app's executables, because another app that this one starts inherits the variable.
   */
  variable: 'KEYWRIGHT_MAIN',
} as const;
