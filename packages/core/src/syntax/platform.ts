/** The operating system whose keyboard conventions apply. */
export type Platform = 'mac' | 'windows' | 'linux';
