import { type Phrases, phrasesOf } from '../locale/phrase.ts';

/** A file's name. */
type Name = { name: string };
/** One or more whole sentences. */
type Cause = { cause: string };

/** What can go wrong with the settings file. */
export const FILE_REASONS = {
  unread: (file: Name & Cause & { hasLastGood: boolean; isReplaceable: boolean }): string =>
    `${file.name} could not be read. ${file.cause} ${
      file.hasLastGood ? 'The last good settings are in use.' : 'The defaults are in use.'
    }${file.isReplaceable ? ' Changing a shortcut here replaces the file and keeps a copy of it.' : ''}`,
  unwritten: ({ name, cause }: Name & Cause): string => `${name} could not be written. ${cause}`,
  closed: ({ name }: Name): string => `${name} is closed.`,
  foreign: ({ name }: Name): string =>
    `${name} is in another format, so it is left alone and its shortcuts are not in use.`,
  /** The shortcuts that an earlier version of the app had saved. */
  unmigrated: ({ cause }: Cause): string => `The earlier shortcuts could not be taken over. ${cause}`,
  /** A cause of `unmigrated`. "It" is the app. */
  'no-answer': ({ seconds }: { seconds: number }): string => `It gave no answer in ${seconds} seconds.`,

  'repeated-command': ({ id }: { id: string }): string =>
    `Command "${id}" is listed again further down, and the last entry is the one in use.`,
  'repeated-bindings': (): string => '"bindings" is here again further down, and only the last list is in use.',
  'repeated-removed': (): string => '"removed" is here again further down, and only the last list is in use.',
  /** `count` is 2 or more. */
  'more-skipped': ({ count }: { count: number }): string => `${count} more entries were skipped.`,

  // Causes of `unread` and `unwritten`. "It" is the file.
  'not-a-file': (): string => 'A folder or a special file has that name.',
  'too-large': ({ megabytes }: { megabytes: number }): string => `It is larger than ${megabytes} MB.`,
  'would-be-too-large': ({ megabytes }: { megabytes: number }): string => `It would be larger than ${megabytes} MB.`,
  'now-foreign': (): string => 'It has been saved in another format.',
  'read-only': (): string => 'The file is read-only.',
  'held-open': (): string => 'Another program may have it open. Close it there, and try again.',
  'disk-full': (): string => 'The disk is full.',
  quota: (): string => 'The disk quota is used up.',
  'size-refused': (): string => 'The system does not allow a file of this size.',
  'disk-read-only': (): string => 'The disk is read-only.',
  denied: (): string => 'The app has no permission for the file or its folder.',
  busy: (): string => 'Another program is using the file.',
  'link-loop': (): string => 'The file is a link that leads back to itself.',
  'no-folder': (): string => 'Its folder is missing and could not be made.',
  'not-a-folder': (): string => 'A file is in the place of its folder.',
  /** `error` is a code such as EIO. */
  system: ({ error }: { error: string }): string => `The system reported ${error}.`,
};

export const filePhrase: Phrases<typeof FILE_REASONS> = /* @__PURE__ */ phrasesOf('file', FILE_REASONS);
