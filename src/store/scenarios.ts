import { randomInt, randomUUID } from 'node:crypto';
import { t } from '../messages';
import { InputError } from '../model/errors';
import type { Save, ScenarioChange } from './change';
import type { Database } from './database';
import { applyChange, readScenarioJson } from './fields';
import { deletePlans, insertPlan, markPlan, selectHistory, selectPlan } from './plans';
import type { PlanMarks, ScenarioSummary, StoredPlan, StoredScenario } from './records';
import type { Sqlite } from './sqlite';

/** A conflict means that the scenario was changed elsewhere, and that nothing was written. */
export type SaveOutcome = { revision: number } | { conflict: true };

interface Head {
  revision: number;
  shownPlan: string | null;
}

/** The library: scenarios with their plans. */
export class Scenarios {
  constructor(private readonly database: Database) {}

  /** The most recently changed first, deleted ones included. */
  list(): ScenarioSummary[] {
    return this.database.read((db) =>
      db
        .prepare<[], ScenarioSummary>(
          `SELECT id, name, kind, stops, updated_at AS updatedAt, deleted_at AS deletedAt,
             (SELECT count(*) FROM plans WHERE scenario_id = scenarios.id) AS plans
           FROM scenarios ORDER BY updated_at DESC`,
        )
        .all(),
    );
  }

  get(id: string): StoredScenario {
    return this.database.read((db) => {
      const { revision, shownPlan } = existing(db, id);
      return {
        id,
        revision,
        scenario: JSON.parse(readScenarioJson(db, id)),
        shownPlan: shownPlan === null ? null : selectPlan(db, id, shownPlan),
        history: selectHistory(db, id),
      };
    });
  }

  /** Saving a scenario that was deleted elsewhere brings it back. */
  save({ id, revision, change, plans, shownPlan, deletedPlans = [] }: Save): SaveOutcome {
    return this.database.write((db) => {
      if ((headOf(db, id)?.revision ?? null) !== revision) return { conflict: true };
      if (revision === null) {
        db.prepare("INSERT INTO scenarios VALUES (?, 0, '', '', 0, NULL, '', NULL)").run(id);
      }
      const saved = revise(db, id, change);
      for (const plan of plans) insertPlan(db, id, plan);
      db.prepare('UPDATE scenarios SET shown_plan = ?, deleted_at = NULL WHERE id = ?').run(
        shownPlan,
        id,
      );
      if (deletedPlans.length > 0) deletePlans(db, id, deletedPlans);
      return { revision: saved };
    });
  }

  rename(id: string, name: string): void {
    this.database.write((db) => {
      existing(db, id);
      revise(db, id, { set: { name }, unset: [] });
    });
  }

  /** Copies a scenario with its plans, and returns the copy's id. */
  duplicate(id: string, name: string): string {
    return this.database.write((db) => {
      existing(db, id);
      const copy = randomUUID();
      for (const table of ['scenarios', 'scenario_fields', 'plan_inputs', 'plans']) {
        const columns = db.pragma(`table_info(${table})`) as { name: string }[];
        const [key, ...rest] = columns.map((column) => column.name);
        const select = `SELECT ?, ${rest.join()} FROM ${table} WHERE ${key} = ?`;
        db.prepare(`INSERT INTO ${table} ${select}`).run(copy, id);
      }
      revise(db, copy, { set: { name }, unset: [] });
      return copy;
    });
  }

  /** Moves a scenario to the bin, or back. */
  setDeleted(id: string, deleted: boolean): void {
    const at = deleted ? new Date().toISOString() : null;
    this.database.write((db) =>
      db.prepare('UPDATE scenarios SET deleted_at = ? WHERE id = ?').run(at, id),
    );
  }

  /** Removes a scenario for good, provided that it is in the bin. */
  purge(id: string): void {
    this.database.write((db) =>
      db.prepare('DELETE FROM scenarios WHERE id = ? AND deleted_at IS NOT NULL').run(id),
    );
  }

  getPlan(scenarioId: string, id: string): StoredPlan {
    const plan = this.database.read((db) => selectPlan(db, scenarioId, id));
    if (!plan) throw new InputError(t('That plan no longer exists.'));
    return plan;
  }

  markPlan(scenarioId: string, id: string, marks: PlanMarks): void {
    this.database.write((db) => markPlan(db, scenarioId, id, marks));
  }
}

function headOf(db: Sqlite, id: string): Head | undefined {
  return db
    .prepare<[string], Head>('SELECT revision, shown_plan AS shownPlan FROM scenarios WHERE id = ?')
    .get(id);
}

function existing(db: Sqlite, id: string): Head {
  const head = headOf(db, id);
  if (!head) throw new InputError(t('That scenario no longer exists.'));
  return head;
}

/**
 * Revisions are drawn at random. A count would come round to the same number again after a backup
 * is restored, and a window that was open all along would take other contents for its own.
 */
function revise(db: Sqlite, id: string, change: ScenarioChange): number {
  applyChange(db, id, change);
  const revision = randomInt(1, 2 ** 48);
  const update = 'UPDATE scenarios SET revision = ?, updated_at = ? WHERE id = ?';
  db.prepare(update).run(revision, new Date().toISOString(), id);
  return revision;
}
