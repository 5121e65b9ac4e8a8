import type { RunResult } from '../../src/compare/comparison';
import { thesisInstance, type Recipe } from '../../src/compare/recipe';
import { meanOf, statisticsOf } from '../../src/compare/statistics';
import { timeRun } from '../../src/compare/time-run';
import { prepare } from '../../src/planning/prepare';
import type { SettingValue } from '../../src/solver/method';
import { methodById } from '../../src/solver/methods';
import { resolveSettings } from '../../src/solver/settings';
import { narrow } from '../../src/workers/narrow';
import { withShared, type Workers } from '../../src/workers/task';

/** The thesis has one map of each size. Several keep a finding from resting on one map's luck. */
export const MAPS = 4;

/** A method as one experiment runs it. */
export interface Entry {
  method: string;
  settings?: Record<string, SettingValue>;
}

type Result = RunResult & { proven: boolean };

/** Runs a method on one map with the seeds 1 to `runs`. */
export async function repeat(
  workers: Workers,
  recipe: Recipe,
  entry: Entry,
  runs: number,
): Promise<Result[]> {
  const method = methodById(entry.method);
  const plan = {
    settings: resolveSettings(method, entry.settings),
    seconds: null,
    iterations: null,
  };
  const { problem } = await prepare(thesisInstance(recipe), { workers });
  return withShared(workers, problem, async (shared) => {
    const arena = { problem, shared, workers, signal: new AbortController().signal };
    const results: Result[] = [];
    for (let seed = 1; seed <= runs; seed++) {
      const { result, proven } = await timeRun(method, { ...plan, seed }, arena, () => {});
      results.push({ ...result, proven });
    }
    return results;
  });
}

/** Measures methods against the plan of `auto` on each map, which is optimal where it can prove so. */
export class Lab {
  private readonly references = new Map<string, Result>();

  constructor(private readonly pool: Workers) {}

  /** A row of a table, over `runs` on each map. Every run has one worker, and maps go side by side. */
  async measure(
    recipe: Recipe,
    entry: Entry,
    runs: number,
  ): Promise<Record<string, string | number>> {
    const maps = Array.from({ length: MAPS }, (_, i) => ({ ...recipe, seed: i + 1 }));
    const references: Result[] = [];
    for (const map of maps) references.push(await this.referenceOn(map));
    const results: Result[][] = [];
    while (maps.length > 0) {
      const batch = maps.splice(0, this.pool.size);
      const running = batch.map((map) => repeat(narrow(this.pool, 1), map, entry, runs));
      results.push(...(await Promise.all(running)));
    }
    const figures = references.map((reference, i) => ({
      ...statisticsOf(results[i], reference, reference.proven),
      unit: reference.loss,
    }));
    const percent = (fraction: number): string => (100 * fraction).toFixed(1);
    const hits = figures.flatMap((each) => each.hits ?? []);
    return {
      Runs: MAPS * runs,
      'Mean %': percent(meanOf(figures.map(({ mean, unit }) => mean / unit - 1))),
      'Best %': percent(Math.min(...figures.map(({ best, unit }) => best / unit - 1))),
      'Worst %': percent(Math.max(...figures.map(({ worst, unit }) => worst / unit - 1))),
      'SD %': percent(meanOf(figures.map((each) => each.standardDeviation / each.unit))),
      Hits: hits.length === MAPS ? hits.reduce((sum, count) => sum + count) : '–',
      ms: (1000 * meanOf(figures.map(({ meanSeconds }) => meanSeconds))).toFixed(1),
    };
  }

  private async referenceOn(map: Recipe): Promise<Result> {
    const key = JSON.stringify(map);
    if (!this.references.has(key)) {
      this.references.set(key, (await repeat(this.pool, map, { method: 'auto' }, 1))[0]);
    }
    return this.references.get(key)!;
  }
}
