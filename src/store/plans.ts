import { createHash } from 'node:crypto';
import { planSchema } from '../model/plan';
import type { NewPlan } from './change';
import { readScenarioJson } from './fields';
import { summaryOf, type PlanMarks, type PlanSummary, type StoredPlan } from './records';
import type { Sqlite } from './sqlite';

type PlanRow = Omit<StoredPlan, 'scenario' | 'plan'> & { scenario: string; plan: string };

const HEAD =
  'id, revision, name, created_at AS createdAt, based_on AS basedOn, printed_at AS printedAt';

export function insertPlan(db: Sqlite, scenarioId: string, stored: NewPlan): void {
  const json = stored.scenario ? JSON.stringify(stored.scenario) : readScenarioJson(db, scenarioId);
  const inputs = createHash('sha256').update(json).digest('hex');
  db.prepare('INSERT OR IGNORE INTO plan_inputs VALUES (?, ?, ?)').run(scenarioId, inputs, json);
  db.prepare(
    `INSERT INTO plans VALUES (:scenarioId, :id, :revision, :name, :createdAt, :basedOn,
       :printedAt, :method, :loss, :km, :minutes, :unserved, :inputs, :json, :cost, :total)`,
  ).run({ ...summaryOf(stored), scenarioId, inputs, json: JSON.stringify(stored.plan) });
}

export function selectPlan(db: Sqlite, scenarioId: string, id: string): StoredPlan | null {
  const row = db
    .prepare<[string, string], PlanRow>(
      `SELECT ${HEAD}, i.json AS scenario, p.json AS plan
       FROM plans p JOIN plan_inputs i ON i.scenario_id = p.scenario_id AND i.sha256 = p.inputs
       WHERE p.scenario_id = ? AND id = ?`,
    )
    .get(scenarioId, id);
  if (!row) return null;
  return {
    ...row,
    scenario: JSON.parse(row.scenario),
    plan: planSchema.parse(JSON.parse(row.plan)),
  };
}

export function markPlan(db: Sqlite, scenarioId: string, id: string, marks: PlanMarks): void {
  for (const [column, value] of Object.entries({ name: marks.name, printed_at: marks.printedAt })) {
    if (value === undefined) continue;
    const update = `UPDATE plans SET ${column} = ? WHERE scenario_id = ? AND id = ?`;
    db.prepare(update).run(value, scenarioId, id);
  }
}

/** The shown plan is always spared. Inputs that no plan was made from any more go too. */
export function deletePlans(db: Sqlite, scenarioId: string, ids: string[]): void {
  const remove = db.prepare(
    `DELETE FROM plans WHERE scenario_id = :scenarioId AND id = :id
     AND id IS NOT (SELECT shown_plan FROM scenarios WHERE id = :scenarioId)`,
  );
  for (const id of ids) remove.run({ scenarioId, id });
  db.prepare(
    `DELETE FROM plan_inputs WHERE scenario_id = :scenarioId
     AND sha256 NOT IN (SELECT inputs FROM plans WHERE scenario_id = :scenarioId)`,
  ).run({ scenarioId });
}

/** Newest first. */
export function selectHistory(db: Sqlite, scenarioId: string): PlanSummary[] {
  return db
    .prepare<[string], PlanSummary>(
      `SELECT ${HEAD}, method, loss, cost, total, km, minutes, unserved
       FROM plans WHERE scenario_id = ? ORDER BY revision DESC`,
    )
    .all(scenarioId);
}
