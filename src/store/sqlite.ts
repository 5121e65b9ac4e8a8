import type BetterSqlite from 'better-sqlite3';
import { NODE_API_NEEDED } from './sqlite-node.mjs';

export type Sqlite = BetterSqlite.Database;

/** Electron is always paired with an addon that suits it. */
export function canLoadSqlite(): boolean {
  const { electron, napi } = process.versions;
  return electron !== undefined || Number(napi) >= NODE_API_NEEDED;
}

/** Loads the addon on first use. Check `canLoadSqlite` before. */
export function openSqlite(file: string | Buffer, options?: BetterSqlite.Options): Sqlite {
  const Database = require('better-sqlite3') as typeof BetterSqlite;
  return new Database(file, options);
}

export function versionOf(db: Sqlite): number {
  return db.pragma('user_version', { simple: true }) as number;
}

export function isSound(db: Sqlite): boolean {
  return db.pragma('quick_check(1)', { simple: true }) === 'ok';
}
