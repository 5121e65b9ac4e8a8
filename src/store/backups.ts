import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Sqlite } from './sqlite';

export type BackupReason = 'daily' | 'before-update' | 'before-restore' | 'manual';

export interface Backup {
  /** The file's name. */
  name: string;
  reason: BackupReason;
  createdAt: string;
  bytes: number;
}

/** Only daily backups are ever removed. */
const DAILY_KEPT = 14;
const NAME =
  /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(daily|before-update|before-restore|manual)\.db$/;

/** The present moment, in a form that every file system takes in a name. */
export function timeStamp(): string {
  return new Date().toISOString().replaceAll(':', '-');
}

/** The folder of whole copies of the database. */
export class Backups {
  constructor(private readonly folder: string) {}

  /** Newest first. */
  list(): Backup[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder).sort().reverse() : [];
    return names.flatMap((name) => {
      const [, hour, minute, second, reason] = NAME.exec(name) ?? [];
      if (!reason) return [];
      const createdAt = `${hour}:${minute}:${second}`;
      const bytes = statSync(join(this.folder, name)).size;
      return [{ name, reason: reason as BackupReason, createdAt, bytes }];
    });
  }

  /** Null for any name but that of a listed backup, so a request cannot reach another file. */
  pathOf(name: string): string | null {
    return this.list().some((backup) => backup.name === name) ? join(this.folder, name) : null;
  }

  make(db: Sqlite, reason: BackupReason): void {
    mkdirSync(this.folder, { recursive: true });
    const file = join(this.folder, `${timeStamp()}-${reason}.db`);
    // Under another name until it is whole, so that half a backup is never offered.
    const partial = `${file}.partial`;
    try {
      db.prepare('VACUUM INTO ?').run(partial);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  }

  /** Makes today's backup unless there is one. */
  makeDaily(db: Sqlite): void {
    const daily = this.list().filter(({ reason }) => reason === 'daily');
    const today = new Date().toDateString();
    if (daily.some(({ createdAt }) => new Date(createdAt).toDateString() === today)) return;
    this.make(db, 'daily');
    for (const { name } of daily.slice(DAILY_KEPT - 1)) rmSync(join(this.folder, name));
  }
}
