// webpack rewrites the calls of an imported `createRequire`, and drops those that it cannot follow.
import { Module } from 'node:module';
import { join } from 'node:path';
import { codeOf } from './file-errors.ts';

/** The path of what `request` names, as seen from the file `base`. */
function resolveFrom(base: string | undefined, request: string): string | undefined {
  if (!base) return undefined;
  try {
    return Module.createRequire(base).resolve(request);
  } catch (error) {
    if (/^(MODULE_NOT_FOUND|ERR_INVALID_|ERR_PACKAGE_PATH_)/.test(codeOf(error))) return undefined;
    throw error;
  }
}

/**
 * Finds a module at run time, unseen by the app's bundler. That may empty `import.meta`, or leave the path of the build
 * machine in it, so the search goes on from the app's copy of Keywright, where pnpm keeps its dependencies, and then
 * from the app's own folder.
 */
export function findInstalled(request: string, appPath: string): string | undefined {
  const manifest = join(appPath, 'package.json');
  return (
    resolveFrom(import.meta.url, request) ??
    resolveFrom(resolveFrom(manifest, 'keywright/package.json'), request) ??
    resolveFrom(manifest, request)
  );
}

/** Loads the module or binary at an absolute path, unseen by the app's bundler. */
export const loadFile = (path: string): unknown => Module.createRequire(path)(path);
