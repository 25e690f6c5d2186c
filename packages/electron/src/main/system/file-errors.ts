import { filePhrase, type Phrase, phraseOf } from '../../../../core/src/internal.ts';

const CAUSES = {
  ENOSPC: 'disk-full',
  EDQUOT: 'quota',
  EFBIG: 'size-refused',
  EROFS: 'disk-read-only',
  EACCES: 'denied',
  EPERM: 'denied',
  EBUSY: 'busy',
  ELOOP: 'link-loop',
  ENOENT: 'no-folder',
  ENOTDIR: 'not-a-folder',
} as const;

/** The system's code for an error, such as `ENOENT`. */
export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** Whether the system refused access. */
export const isDenial = (error: unknown): boolean => ['EACCES', 'EPERM'].includes(codeOf(error));

/** The error for a file that another program has just saved. */
export const busyError = (): Error => Object.assign(new Error('The file has changed.'), { code: 'EBUSY' });

/** Windows does not replace a file that is open, and reports that as a lack of permission. */
const isBlockedRename = (error: unknown): boolean =>
  process.platform === 'win32' &&
  (isDenial(error) || codeOf(error) === 'EBUSY') &&
  (error as NodeJS.ErrnoException).syscall === 'rename';

/** Why a file operation failed, as a sentence that names no path. */
export function causeOf(error: unknown): Phrase {
  if (isBlockedRename(error)) return filePhrase('held-open');
  const code = codeOf(error);
  if (code in CAUSES) return filePhrase(CAUSES[code as keyof typeof CAUSES]);
  return code ? filePhrase('system', { error: code }) : phraseOf(error);
}
