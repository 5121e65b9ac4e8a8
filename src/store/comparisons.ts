import { randomUUID } from 'node:crypto';
import { t } from '../messages';
import { InputError } from '../model/errors';
import type { Database } from './database';

export interface ComparisonSummary {
  id: string;
  /** Null for a generated case. */
  scenarioId: string | null;
  name: string;
  createdAt: string;
}

const SUMMARY = 'id, scenario_id AS scenarioId, name, created_at AS createdAt';

/** The results of comparing methods, each kept as the JSON that it was given. */
export class Comparisons {
  constructor(private readonly database: Database) {}

  add(entry: { scenarioId: string | null; name: string; result: unknown }): ComparisonSummary {
    const { scenarioId, name, result } = entry;
    const summary = { id: randomUUID(), scenarioId, name, createdAt: new Date().toISOString() };
    this.database.write((db) =>
      db
        .prepare('INSERT INTO comparisons VALUES (:id, :scenarioId, :name, :createdAt, :json)')
        .run({ ...summary, json: JSON.stringify(result) }),
    );
    return summary;
  }

  /** Newest first. */
  list(): ComparisonSummary[] {
    const query = `SELECT ${SUMMARY} FROM comparisons ORDER BY rowid DESC`;
    return this.database.read((db) => db.prepare<[], ComparisonSummary>(query).all());
  }

  get(id: string): ComparisonSummary & { result: unknown } {
    const query = `SELECT ${SUMMARY}, json AS result FROM comparisons WHERE id = ?`;
    return this.database.read((db) => {
      const row = db.prepare<[string], ComparisonSummary & { result: string }>(query).get(id);
      if (!row) throw new InputError(t('That comparison no longer exists.'));
      return { ...row, result: JSON.parse(row.result) };
    });
  }

  remove(id: string): void {
    this.database.write((db) => db.prepare('DELETE FROM comparisons WHERE id = ?').run(id));
  }
}
