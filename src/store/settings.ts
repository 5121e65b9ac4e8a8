import type { Database } from './database';

/** Small JSON values by name. */
export class Settings {
  constructor(private readonly database: Database) {}

  /** Undefined when the key was never set. */
  get(key: string): unknown {
    return this.database.read((db) => {
      const query = db.prepare<[string], string>('SELECT json FROM settings WHERE key = ?');
      const json = query.pluck().get(key);
      return json === undefined ? undefined : JSON.parse(json);
    });
  }

  set(key: string, value: unknown): void {
    const json = JSON.stringify(value);
    this.database.write((db) => db.prepare('REPLACE INTO settings VALUES (?, ?)').run(key, json));
  }
}
