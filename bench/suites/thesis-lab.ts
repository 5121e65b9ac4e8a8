import { compareMethods } from '../../src/compare/compare-methods';
import type { CompareOptions } from '../../src/compare/options';
import { thesisInstance, type Recipe } from '../../src/compare/recipe';
import { meanOf } from '../../src/compare/statistics';
import { planScenario } from '../../src/planning/plan-scenario';
import type { Workers } from '../../src/workers/task';

/** The thesis has one map of each size. Several keep a finding from resting on one map's luck. */
export const MAPS = 4;

/** One method on all the maps of one recipe. Losses are percentages above each map's reference. */
export interface Measure {
  mean: number;
  best: number;
  worst: number;
  /** The mean of the maps' standard deviations. */
  deviation: number;
  runs: number;
  /** Null unless every map has a proven optimum. */
  hits: number | null;
  seconds: number;
}

/** Runs experiments, measuring each against the plan of `auto`, which is optimal where it can be. */
export class Lab {
  private readonly references = new Map<string, number>();

  constructor(private readonly workers: Workers) {}

  /** `runs` are made on each map. Maps go side by side if `options` leaves workers free. */
  async measure(
    recipe: Recipe,
    method: string,
    options: Omit<CompareOptions, 'methods'>,
  ): Promise<Measure> {
    const { workers } = this;
    const maps = Array.from({ length: MAPS }, (_, i) => thesisInstance({ ...recipe, seed: i + 1 }));
    for (const map of maps.filter(({ name }) => !this.references.has(name))) {
      this.references.set(map.name, (await planScenario(map, {}, { workers })).loss);
    }
    const comparisons = [];
    while (maps.length > 0) {
      const batch = maps.splice(0, workers.size / (options.workers ?? workers.size));
      const running = batch.map((map) =>
        compareMethods(map, { ...options, methods: [method] }, { workers }),
      );
      comparisons.push(...(await Promise.all(running)));
    }
    const results = comparisons.map(({ name, methods: [result] }) => ({
      ...result,
      percent: 100 / this.references.get(name)!,
    }));
    return {
      mean: meanOf(results.map(({ mean, percent }) => mean * percent - 100)),
      best: Math.min(...results.map(({ best, percent }) => best * percent - 100)),
      worst: Math.max(...results.map(({ worst, percent }) => worst * percent - 100)),
      deviation: meanOf(results.map((result) => result.standardDeviation * result.percent)),
      runs: MAPS * options.runs,
      hits: comparisons.every(({ proven }) => proven)
        ? results.reduce((sum, { hits }) => sum + hits!, 0)
        : null,
      seconds: meanOf(results.map(({ meanSeconds }) => meanSeconds)),
    };
  }
}

export function cellsOf(measure: Measure): Record<string, string | number> {
  const percent = (value: number): string => value.toFixed(2).replace('-0.00', '0.00');
  return {
    Runs: measure.runs,
    'Mean %': percent(measure.mean),
    'Best %': percent(measure.best),
    'Worst %': percent(measure.worst),
    'SD %': percent(measure.deviation),
    Hits: measure.hits ?? '–',
    ms: (measure.seconds * 1000).toFixed(1),
  };
}
