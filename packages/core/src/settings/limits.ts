/** Bounds on the settings file and on one edit, far above real use. */
export const LIMITS = {
  bytes: 4 * 1024 * 1024,
  depth: 64,
  /** Strings, numbers, lists and objects in the whole file. */
  values: 200_000,
  /** Commands in one edit. */
  commands: 50_000,
  idLength: 1024,
  /** Items in the user's `bindings`. */
  bindings: 10_000,
  /** The `args` of one of them, as JSON. */
  argsLength: 16_384,
  argsDepth: 32,
  /** Bad entries that are reported one by one. */
  problems: 100,
} as const;

export const MAX_MEGABYTES: number = LIMITS.bytes / 1024 / 1024;

/** The size limit in words. */
export const MAX_SIZE = `${MAX_MEGABYTES} MB`;
