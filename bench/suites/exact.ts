import { thesisInstance } from '../../src/compare/recipe';
import { medianOf } from '../../src/model/lists';
import { sequencesOf, type Plan } from '../../src/model/plan';
import { toSolution } from '../../src/model/routing';
import type { Scenario } from '../../src/model/scenario';
import type { PlanOptions } from '../../src/planning/options';
import { planScenario } from '../../src/planning/plan-scenario';
import { prepare } from '../../src/planning/prepare';
import { proveBound } from '../../src/solver/bound/prove';
import { withShared } from '../../src/workers/task';
import { instancesOf } from '../instances';
import { timed, type Bench, type Suite } from '../suite';

const SEEDS = [1, 2, 3, 4, 5];

async function plansOf(
  bench: Bench,
  vertices: number,
  seeds: number[],
  options: PlanOptions,
): Promise<Plan[]> {
  const plans: Plan[] = [];
  for (const seed of seeds)
    plans.push(await planScenario(thesisInstance({ vertices, seed }), options, bench));
  return plans;
}

function provenWithin(bench: Bench, claim: string, plans: Plan[], limit: number): void {
  const proven = plans.filter(({ status }) => status === 'optimal').length;
  const slowest = Math.max(...plans.map(({ seconds }) => seconds));
  bench.target(
    `${claim} in under ${limit} s`,
    `${proven} of ${plans.length}, the slowest in ${slowest.toFixed(2)} s`,
    proven === plans.length && slowest < limit,
  );
}

const exact: Suite = {
  name: 'exact',
  async run(bench) {
    provenWithin(
      bench,
      'dp proves 20 vertices',
      await plansOf(bench, 20, SEEDS, { method: 'dp' }),
      1,
    );

    let peak = 0;
    const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20);
    const large = await plansOf(bench, 24, [1], { method: 'dp' }).finally(() =>
      clearInterval(watch),
    );
    provenWithin(bench, 'dp proves 24 vertices', large, 15);
    bench.target('… and in under 2 GB', `${(peak / 1e9).toFixed(2)} GB, whole process`, peak < 2e9);

    provenWithin(
      bench,
      'mip proves 12 vertices',
      await plansOf(bench, 12, SEEDS, { method: 'mip' }),
      30,
    );
  },
};

const proof: Suite = {
  name: 'proof',
  slow: true,
  async run(bench) {
    provenWithin(
      bench,
      '--prove proves 30 stops',
      await plansOf(bench, 31, SEEDS, { prove: true, seconds: 30 }),
      30,
    );
    for (const [stops, most] of [
      [50, 3],
      [100, 6],
    ]) {
      const plans = await plansOf(bench, stops + 1, SEEDS, { prove: true, seconds: 10 });
      const gaps = plans
        .map(({ loss, lowerBound }) => gapOf(loss, lowerBound ?? 0))
        .sort((a, b) => a - b);
      const median = medianOf(gaps);
      bench.target(
        `the median gap at ${stops} stops is at most ${most} % in 10 s`,
        `${median.toFixed(2)} %, of ${gaps.map((gap) => gap.toFixed(2)).join(', ')}`,
        median <= most,
      );
    }
  },
};

const bounds: Suite = {
  name: 'bounds',
  needsData: true,
  slow: true,
  async run(bench) {
    const rows: Record<string, string | number>[] = [];
    const above: string[] = [];
    const instances = (['mlp', 'fleet', 'weighted'] as const).flatMap((folder) =>
      instancesOf(bench, folder),
    );
    for (const { name, scenario, best } of instances) {
      const { result, seconds } = await timed(() => boundsOf(bench, scenario));
      // The known values are printed to two decimals.
      if (result.some((bound) => bound > best + 0.005)) above.push(name);
      const [instant, modest, full] = result.map((bound) => gapOf(best, bound).toFixed(1));
      rows.push({
        name,
        best,
        'instant gap %': instant,
        'modest gap %': modest,
        '2 s gap %': full,
        seconds: seconds.toFixed(1),
      });
    }
    bench.table(rows);
    bench.target(
      'no bound is above a known value',
      above.join(', ') || `none of ${rows.length} is`,
      above.length === 0,
    );
  },
};

async function boundsOf({ workers }: Bench, scenario: Scenario): Promise<number[]> {
  const { problem } = await prepare(scenario, { workers });
  const plan = await planScenario(scenario, { method: 'search', seconds: 0.5 }, { workers });
  // A bound is never given as above its plan's loss, so a plan at the best value would hide a fault.
  const spoilt = toSolution(scenario, problem, sequencesOf(plan));
  for (const { visits } of spoilt) visits.unshift(...visits.splice(0, 3).reverse());

  return withShared(workers, problem, async (shared) => {
    const run = { shared, workers, signal: new AbortController().signal };
    const found: number[] = [];
    for (const effort of ['instant', 'modest', 'full'] as const) {
      found.push(
        (await proveBound(run, spoilt, { effort, deadline: Date.now() + 2000 })).lowerBound,
      );
    }
    return found;
  });
}

function gapOf(loss: number, bound: number): number {
  return 100 * (loss / bound - 1);
}

export const exactSuites: Suite[] = [exact, proof, bounds];
