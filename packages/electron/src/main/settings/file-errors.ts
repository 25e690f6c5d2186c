import { messageOf } from '../../../../core/src/internal.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The system does not allow a file of this size.',
  EROFS: 'The disk is read-only.',
  EACCES: 'The app has no permission for the file or its folder.',
  EPERM: 'The app has no permission for the file or its folder.',
  EBUSY: 'Another program is using the file.',
  ELOOP: 'The file is a link that leads back to itself.',
  ENOENT: 'Its folder is missing and could not be made.',
  ENOTDIR: 'A file is in the place of its folder.',
};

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
export function causeOf(error: unknown): string {
  if (isBlockedRename(error)) return 'Another program may have it open. Close it there, and try again.';
  const code = codeOf(error);
  return CAUSES[code] ?? (code ? `The system reported ${code}.` : messageOf(error));
}
