import { accessSync, constants, copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { Backups, timeStamp } from './backups';
import { migrate, MIGRATIONS } from './migrations';
import { refill } from './refill';
import { canLoadSqlite, isSound, openSqlite, versionOf, type Sqlite } from './sqlite';
import { asStorageError, StorageError, type Trouble } from './trouble';

/**
 * The database file. It opens on first use, and tries again after any failure, so fixing the
 * cause is enough. Every failure of the disk leaves here as a `StorageError`.
 */
export class Database {
  readonly file: string;
  readonly backups: Backups;
  private connection: { db: Sqlite; inode: number } | null = null;
  private backedUpOn = '';

  constructor(
    readonly folder: string,
    private readonly migrations = MIGRATIONS,
  ) {
    this.file = join(folder, 'soonest.db');
    this.backups = new Backups(join(folder, 'backups'));
  }

  read<Result>(work: (db: Sqlite) => Result): Result {
    return this.guard(() => this.transaction(this.open(), work).deferred());
  }

  /** All or nothing, and on the disk by the time it returns. */
  write<Result>(work: (db: Sqlite) => Result): Result {
    return this.guard(() => {
      const db = this.open();
      this.refuseNewer(db);
      this.backUpDaily(db);
      return this.transaction(db, work).immediate();
    });
  }

  /** What stands in the way of saving, as far as can be seen without writing. */
  trouble(): Trouble | null {
    try {
      this.read(() => [this.folder, this.file].forEach((path) => accessSync(path, constants.W_OK)));
      return null;
    } catch (error) {
      if (error instanceof StorageError) return { kind: error.kind, message: error.message };
      throw error;
    }
  }

  backUp(): void {
    this.guard(() => this.backups.make(this.open(), 'manual'));
  }

  /** Goes back to a backup. The present database is kept: as a backup, or set aside if damaged. */
  restore(name: string): void {
    const backup = this.backups.pathOf(name);
    if (!backup) throw new InputError(t('That backup no longer exists.'));
    if (!this.isUsable(backup)) {
      throw new InputError(t('That backup is damaged or from a newer Soonest. Choose another.'));
    }
    const damaged = this.trouble()?.kind === 'damaged';
    const incoming = `${this.file}.incoming`;
    this.guard(() => {
      if (!damaged) this.backups.make(this.open(), 'before-restore');
      try {
        copyFileSync(backup, incoming);
        // Windows lets nobody replace a file that another program has open.
        if (!damaged) return refill(this.open(), incoming, this.migrations);
        this.close();
        this.setAside();
        renameSync(incoming, this.file);
      } finally {
        rmSync(incoming, { force: true });
      }
    });
  }

  /** Sets a damaged database aside, and starts an empty one. */
  startEmpty(): void {
    if (this.trouble()?.kind !== 'damaged') return;
    this.guard(() => {
      this.setAside();
      this.open();
    });
  }

  close(): void {
    this.connection?.db.close();
    this.connection = null;
  }

  private open(): Sqlite {
    // Another process may have set a damaged file aside, and put a new one in its place.
    const found = statSync(this.file, { throwIfNoEntry: false });
    if (this.connection && this.connection.inode === found?.ino) return this.connection.db;
    this.close();
    // SQLite would take an emptied file for a new one, but a new one has no backups.
    if (found?.size === 0 && this.backups.list().length > 0) {
      throw new StorageError('damaged', this.folder);
    }
    if (!canLoadSqlite()) throw new StorageError('runtime', this.folder);
    mkdirSync(this.folder, { recursive: true });
    // SQLite's default rollback journal, unlike WAL, leaves one whole file after every commit and
    // can be read from a read-only folder.
    const db = openSqlite(this.file);
    this.connection = { db, inode: statSync(this.file).ino };
    this.refuseNewer(db);
    if (!isSound(db)) throw new StorageError('damaged', this.folder);
    db.pragma('foreign_keys = ON');
    db.pragma('synchronous = FULL');
    // In KiB. Plans are seldom read again, so a larger cache would only fill up with them.
    db.pragma('cache_size = -512');
    migrate(db, this.migrations, () => this.backups.make(db, 'before-update'));
    return db;
  }

  private transaction<Result>(
    db: Sqlite,
    work: (db: Sqlite) => Result,
  ): Record<'deferred' | 'immediate', () => Result> {
    return db.transaction(() => {
      // A newer Soonest may have migrated the file since it was opened.
      this.refuseNewer(db);
      return work(db);
    });
  }

  private refuseNewer(db: Sqlite): void {
    if (versionOf(db) > this.migrations.length) throw new StorageError('newer', this.folder);
  }

  private guard<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) this.close();
      throw asStorageError(error, this.folder);
    }
  }

  /** Before the day's first change. An empty library is not worth an older backup's place. */
  private backUpDaily(db: Sqlite): void {
    const today = new Date().toDateString();
    if (this.backedUpOn === today || !db.prepare('SELECT 1 FROM scenarios').get()) return;
    try {
      this.backups.makeDaily(db);
    } catch (error) {
      // A disk with no room for a backup may still have room for the edit, which matters more.
      const known = asStorageError(error, this.folder);
      if (!(known instanceof StorageError) || known.kind === 'damaged') throw error;
    }
    this.backedUpOn = today;
  }

  private isUsable(file: string): boolean {
    if (!canLoadSqlite()) throw new StorageError('runtime', this.folder);
    let db: Sqlite | undefined;
    try {
      db = openSqlite(file, { readonly: true });
      return versionOf(db) > 0 && versionOf(db) <= this.migrations.length && isSound(db);
    } catch {
      return false;
    } finally {
      db?.close();
    }
  }

  private setAside(): void {
    const aside = join(this.folder, `damaged-${timeStamp()}.db`);
    for (const suffix of ['-journal', '']) {
      if (existsSync(this.file + suffix)) renameSync(this.file + suffix, aside + suffix);
    }
  }
}
