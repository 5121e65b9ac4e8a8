import { versionOf, type Sqlite } from './sqlite';

/**
 * Migration n is at index n − 1, and `user_version` counts those applied. One that has been
 * released is never edited: add another.
 */
export const MIGRATIONS: string[] = [
  `CREATE TABLE scenarios (
     id TEXT PRIMARY KEY,
     revision INTEGER NOT NULL,
     name TEXT NOT NULL,
     kind TEXT NOT NULL,
     stops INTEGER NOT NULL,
     shown_plan TEXT,
     updated_at TEXT NOT NULL,
     deleted_at TEXT
   ) STRICT;

   -- One row for each top-level field, so that renaming a stop does not rewrite a table of times.
   CREATE TABLE scenario_fields (
     scenario_id TEXT NOT NULL REFERENCES scenarios ON DELETE CASCADE,
     field TEXT NOT NULL,
     json TEXT NOT NULL,
     PRIMARY KEY (scenario_id, field)
   ) STRICT;

   -- Plans made from the same inputs share one copy of them.
   CREATE TABLE plan_inputs (
     scenario_id TEXT NOT NULL REFERENCES scenarios ON DELETE CASCADE,
     sha256 TEXT NOT NULL,
     json TEXT NOT NULL,
     PRIMARY KEY (scenario_id, sha256)
   ) STRICT;

   CREATE TABLE plans (
     scenario_id TEXT NOT NULL REFERENCES scenarios ON DELETE CASCADE,
     id TEXT NOT NULL,
     revision INTEGER NOT NULL,
     name TEXT,
     created_at TEXT NOT NULL,
     based_on TEXT,
     printed_at TEXT,
     method TEXT NOT NULL,
     loss REAL NOT NULL,
     km REAL NOT NULL,
     minutes REAL NOT NULL,
     unserved INTEGER NOT NULL,
     inputs TEXT NOT NULL,
     json TEXT NOT NULL,
     PRIMARY KEY (scenario_id, id),
     UNIQUE (scenario_id, revision)
   ) STRICT;

   CREATE TABLE comparisons (
     id TEXT PRIMARY KEY,
     scenario_id TEXT,
     name TEXT NOT NULL,
     created_at TEXT NOT NULL,
     json TEXT NOT NULL
   ) STRICT;

   CREATE TABLE settings (key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;`,

  // Adds costs. The higher version also keeps out a program that knows only format 1's rules.
  `ALTER TABLE plans ADD COLUMN cost REAL NOT NULL DEFAULT 0;
   ALTER TABLE plans ADD COLUMN total REAL NOT NULL DEFAULT 0;
   UPDATE plans SET total = loss;`,
];

/** Applies each missing migration as one transaction, with a backup before it. */
export function migrate(db: Sqlite, migrations: string[], backUp: () => void): void {
  const isNew = versionOf(db) === 0;
  for (let version = versionOf(db); version < migrations.length; version++) {
    if (!isNew) backUp();
    db.transaction(() => {
      // Another process may have got here first.
      if (versionOf(db) > version) return;
      db.exec(migrations[version]);
      db.pragma(`user_version = ${version + 1}`);
    }).immediate();
  }
}
