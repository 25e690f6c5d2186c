// This is a file of its own in `dist`, because Forge's relocator skips any that has syntax newer than ES2020.

/**
 * The copies that webpack's asset relocator has put beside the bundle. Electron Forge packages those, and no
 * `node_modules`. The loader copies each existing file that is named from `__dirname`, and rewrites the expression,
 * so a path that still has its `/../` is no copy. Both start in `dist`.
 */
export function relocatedFiles(): { nativeKeymap?: string; preload?: string } {
  if (typeof __dirname !== 'string') return {};
  const ifCopied = (path: string): string | undefined => (path.includes('/../') ? undefined : path);
  return {
    nativeKeymap: ifCopied(`${__dirname}/../../native-keymap/build/Release/keymapping.node`),
    preload: ifCopied(`${__dirname}/../dist/preload-script.cjs`),
  };
}
