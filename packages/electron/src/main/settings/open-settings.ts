import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { filePhrase, type Problem, phraseOf, problemOf, type SavedSettings } from '../../../../core/src/internal.ts';
import { authorshipOfFile } from './foreign-file.ts';
import { hasMigrated, migrateOnce } from './migration.ts';
import { openSettingsFile, type SettingsFile } from './settings-file.ts';

type SettingsSource = { settingsPath?: string; migrate?: () => unknown };

export function checkSettingsSource({ settingsPath, migrate }: SettingsSource): void {
  if (settingsPath !== undefined && (typeof settingsPath !== 'string' || !settingsPath.trim())) {
    throw new TypeError('The "settingsPath" option must be the path of a file, such as "shortcuts.json".');
  }
  if (migrate !== undefined && typeof migrate !== 'function') {
    throw new TypeError('The "migrate" option must be a function.');
  }
}

/** Whether the file is the app's from before. One that Keywright has read as its own, and a user has broken, is not. */
function isTaken(path: string, hasOldSettings: boolean): boolean {
  const copy = `${path}.last-good`;
  const authorship = authorshipOfFile(path, existsSync(copy));
  const isStrange = authorship === 'foreign' || (authorship === 'unknown' && hasOldSettings && !hasMigrated(path));
  return isStrange && authorshipOfFile(copy) !== 'own';
}

const wantedPath = ({ settingsPath = 'keybindings.json' }: SettingsSource, userData: string): string =>
  resolve(userData, settingsPath);

/** Where the app's settings file is. If that name is taken by a file in another shape, Keywright's own goes beside it. */
export function settingsPathOf(source: SettingsSource, userData: string): string {
  const wanted = wantedPath(source, userData);
  const beside = join(dirname(wanted), `${basename(wanted, extname(wanted))}.keywright.json`);
  return existsSync(beside) || isTaken(wanted, source.migrate !== undefined) ? beside : wanted;
}

/** Opens the app's settings file, after taking over its old settings if it has any. */
export function openSettings(
  source: SettingsSource,
  userData: string,
  onChange: (saved: SavedSettings) => void,
): { path: string; file: SettingsFile } {
  const { migrate } = source;
  const wanted = wantedPath(source, userData);
  const path = settingsPathOf(source, userData);

  const notices: Problem[] = [];
  if (path !== wanted && !migrate && !existsSync(path)) {
    const notice = problemOf('file', filePhrase('foreign', { name: basename(wanted) }));
    notices.push(notice);
    console.warn(`Keywright: ${notice.message} Read it in the "migrate" option of setupShortcuts.`);
  }
  const prepare = async (): Promise<void> => {
    try {
      if (migrate) await migrateOnce(path, migrate);
    } catch (error) {
      notices.push(problemOf('file', filePhrase('unmigrated', { cause: phraseOf(error) })));
      console.error('Keywright: migrate() failed.', error);
    }
  };

  // The notices are about having no settings, so they end with the user's first edit.
  const withNotices = (saved: SavedSettings): SavedSettings =>
    notices.length && !existsSync(path) ? { ...saved, problems: [...notices, ...saved.problems] } : saved;
  return {
    path,
    file: openSettingsFile(path, (saved) => onChange(withNotices(saved)), { prepare, sparesForeign: true }),
  };
}
