import { t } from '../messages';

export type TroubleKind =
  'full' | 'read-only' | 'damaged' | 'newer' | 'busy' | 'runtime' | 'unknown';

/** Why nothing can be saved, and what to do about it. */
export interface Trouble {
  kind: TroubleKind;
  message: string;
}

const MESSAGES: Record<TroubleKind, (folder: string) => string> = {
  full: (folder) =>
    t('The disk that holds {folder} is full. Free some space, then try again.', { folder }),
  'read-only': (folder) =>
    t('Soonest may not write to {folder}. Make that folder writable, then try again.', { folder }),
  damaged: (folder) =>
    t(
      'The database in {folder} is damaged. Restore a backup or start an empty one: the damaged file is kept either way.',
      { folder },
    ),
  newer: (folder) =>
    t(
      'The database in {folder} was written by a newer Soonest, and has been left untouched. Update Soonest to open it.',
      { folder },
    ),
  busy: (folder) =>
    t('Another program is holding the database in {folder}. Close it and try again.', { folder }),
  runtime: () =>
    t(
      'Saving needs Node 22.14 or later, and this is Node {version}. Start Soonest with "npm start", or update Node.',
      { version: process.versions.node },
    ),
  unknown: (folder) =>
    t(
      'The database in {folder} could not be read or written. Check that the disk is connected and has room, then try again.',
      { folder },
    ),
};

/** By the start of SQLite's or the system's error code. */
const KINDS: [RegExp, TroubleKind][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'full'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/, 'read-only'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_(BUSY|LOCKED)|EBUSY)/, 'busy'],
  [/^(SQLITE_IOERR|EIO|ENOENT)/, 'unknown'],
];

export class StorageError extends Error {
  override readonly name = 'StorageError';

  constructor(
    readonly kind: TroubleKind,
    folder: string,
    cause?: unknown,
  ) {
    super(MESSAGES[kind](folder), { cause });
  }
}

/** Puts a failure of the disk or the database into plain words. Other errors pass unchanged. */
export function asStorageError(
  error: unknown,
  folder: string,
  platform = process.platform,
): unknown {
  // The store parses nothing but the JSON that it wrote itself.
  if (error instanceof SyntaxError) return new StorageError('damaged', folder, error);
  const { code = '', syscall } = (error ?? {}) as NodeJS.ErrnoException;
  // So Windows answers when a file is open in another program.
  const isHeld =
    platform === 'win32' && /^(EPERM|EACCES)/.test(code) && /^(rename|unlink)/.test(syscall ?? '');
  if (isHeld) return new StorageError('busy', folder, error);
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1];
  return kind ? new StorageError(kind, folder, error) : error;
}
