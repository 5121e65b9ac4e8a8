import { migrate } from './migrations';
import { openSqlite, type Sqlite } from './sqlite';

/** Gives a database the rows of another file, in one transaction. That file is migrated first. */
export function refill(db: Sqlite, file: string, migrations: string[]): void {
  const source = openSqlite(file);
  try {
    migrate(source, migrations, () => undefined);
  } finally {
    source.close();
  }
  db.prepare('ATTACH ? AS source').run(file);
  try {
    db.transaction(() => {
      // In the order of their making, so that a row's parent is there before it.
      const query = "SELECT name FROM main.sqlite_schema WHERE type = 'table' ORDER BY rowid";
      const tables = db.prepare<[], string>(query).pluck().all();
      for (const table of tables) db.exec(`DELETE FROM main."${table}"`);
      for (const table of tables)
        db.exec(`INSERT INTO main."${table}" SELECT * FROM source."${table}"`);
    }).immediate();
  } finally {
    db.exec('DETACH source');
  }
}
