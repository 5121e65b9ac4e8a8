import { csvText } from '../formats/writers/csv';
import { idsOf } from '../model/plan';
import type { Comparison } from './comparison';
import { gapOf, totalOf } from './statistics';

type Row = Record<string, string | number | null>;

const TABLES = {
  /** A row for each method. */
  summary: ({ name, methods }: Comparison): Row[] =>
    methods.map((result) => ({
      scenario: name,
      method: result.method,
      runs: result.runs.length,
      mean: result.mean,
      best: result.best,
      worst: result.worst,
      standard_deviation: result.standardDeviation,
      mean_seconds: result.meanSeconds,
      hits: result.hits,
      gap_percent: percent(result.gap),
      settings: Object.entries(result.settings)
        .map(([setting, value]) => `${setting}=${value}`)
        .join(' '),
    })),
  /** A row for each run. */
  runs: ({ name, methods, best }: Comparison): Row[] =>
    methods.flatMap(({ method, runs }) =>
      runs.map((run) => ({
        scenario: name,
        method,
        seed: run.seed,
        loss: run.loss,
        unserved: run.stopsLeftOut,
        seconds: run.seconds,
        gap_percent: percent(gapOf(run, best)),
        routes: run.routes.map((route) => idsOf(route).join(' > ')).join(' | '),
        total: totalOf(run),
      })),
    ),
};

export type CsvTable = keyof typeof TABLES;

export function comparisonCsv(comparison: Comparison, table: CsvTable): string {
  const rows = TABLES[table](comparison);
  return csvText([Object.keys(rows[0]), ...rows.map((row) => Object.values(row))]);
}

function percent(fraction: number | null): number | null {
  return fraction === null ? null : 100 * fraction;
}
