import { parseScenario } from '../model/parse-scenario';
import type { Scenario, Stop } from '../model/scenario';
import type { ScenarioChange } from './change';
import type { Sqlite } from './sqlite';

// A scenario is stored as one row of JSON for each of its top-level fields.

/** Joined as text, in a fixed order, so equal scenarios give equal text without being parsed. */
export function readScenarioJson(db: Sqlite, id: string): string {
  const rows = db
    .prepare<[string], { field: string; json: string }>(
      'SELECT field, json FROM scenario_fields WHERE scenario_id = ? ORDER BY field',
    )
    .all(id);
  return `{${rows.map(({ field, json }) => `"${field}":${json}`).join()}}`;
}

/** Also keeps the columns that the list of scenarios reads up to date. */
export function applyChange(db: Sqlite, id: string, { set, unset, stops }: ScenarioChange): void {
  const write = (field: string, value: unknown): void => {
    db.prepare('REPLACE INTO scenario_fields VALUES (?, ?, ?)').run(
      id,
      field,
      JSON.stringify(value),
    );
  };

  const checked = parseScenario({ ...set, stops: [] });
  for (const [field, value] of Object.entries(checked)) {
    if (field !== 'stops' && field in set && value !== undefined) write(field, value);
  }
  for (const field of unset) {
    // The fields that parsing filled in are those that no scenario may lack.
    if (checked[field as keyof Scenario] !== undefined) continue;
    db.prepare('DELETE FROM scenario_fields WHERE scenario_id = ? AND field = ?').run(id, field);
  }
  for (const column of ['name', 'kind'] as const) {
    if (!(column in set)) continue;
    db.prepare(`UPDATE scenarios SET ${column} = ? WHERE id = ?`).run(checked[column], id);
  }
  if (!stops) return;

  const json = db
    .prepare<[string], string>(
      "SELECT json FROM scenario_fields WHERE scenario_id = ? AND field = 'stops'",
    )
    .pluck()
    .get(id);
  const old = JSON.parse(json ?? '[]') as Stop[];
  const now = old.slice(0, stops.start).concat(stops.insert, old.slice(stops.start + stops.remove));
  write('stops', now);
  db.prepare('UPDATE scenarios SET stops = ? WHERE id = ?').run(now.length, id);
}
