import { thesisInstance } from '../../src/compare/recipe';
import { meanOf } from '../../src/compare/statistics';
import { leastBy } from '../../src/model/lists';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { planScenario } from '../../src/planning/plan-scenario';
import { allRulesInstance, plantedInstance, windowsInstance } from '../fleet-instances';
import type { Bench, Suite } from '../suite';

const SEEDS = 6;
const PLANTED_INSTANCES = 5;

/** Holds runs of 10 s against the best of all runs, among which are some of 120 s. */
async function compareWithLongRuns(
  bench: Bench,
  scenario: Scenario,
  longRuns: number,
): Promise<void> {
  const plans: Plan[] = [];
  for (let seed = 1; seed <= SEEDS + longRuns; seed++) {
    const seconds = seed <= SEEDS ? 10 : 120;
    plans.push(await planScenario(scenario, { seconds, seed }, { workers: bench.workers }));
  }
  const best = leastBy(plans, ({ total }) => total);
  const gapOf = ({ total }: Plan): number => 100 * (total / best.total - 1);
  bench.table(
    plans.map((plan) => ({
      seconds: plan.seconds.toFixed(0),
      total: plan.total.toFixed(1),
      'gap %': gapOf(plan).toFixed(2),
      unserved: plan.unserved.length,
    })),
  );
  const gap = meanOf(plans.slice(0, SEEDS).map(gapOf));
  bench.target(
    `10 s comes within 1 % of the best of any run, as the mean of ${SEEDS} seeds`,
    `${gap.toFixed(3)} %`,
    gap <= 1 && plans.every(({ unserved }) => unserved.length === best.unserved.length),
  );
}

export const windows: Suite = {
  name: 'windows',
  run: (bench) => compareWithLongRuns(bench, windowsInstance(1), 1),
};

export const allRules: Suite = {
  name: 'all-rules',
  run: (bench) => compareWithLongRuns(bench, allRulesInstance(1), 2),
};

export const planted: Suite = {
  name: 'planted',
  async run(bench) {
    const rows = [];
    for (let seed = 1; seed <= PLANTED_INSTANCES; seed++) {
      const { scenario } = plantedInstance(seed);
      const plan = await planScenario(scenario, { seconds: 10 }, { workers: bench.workers });
      rows.push({
        seed,
        stops: scenario.stops.length,
        'unserved by nearest-first': plan.baseline.unserved.length,
        unserved: plan.unserved.length,
      });
    }
    bench.table(rows);
    const full = rows.filter(({ unserved }) => unserved === 0).length;
    bench.target(
      'Where a planted plan uses 98 % of the time and the load, every stop is served in 10 s',
      `in ${full} of ${rows.length}`,
      full === rows.length,
    );
  },
};

/** Curves keep it from the engine for plain fleets. */
function largeInstance(): Scenario {
  return {
    ...thesisInstance({ vertices: 5_001 }),
    curve: { type: 'decay', halfLifeMinutes: 600 },
    vehicles: [{ id: 'truck', depot: 'depot', count: 100, returns: true, hours: [0, 1_200] }],
  };
}

export const fleetLimits: Suite = {
  name: 'fleet-limits',
  async run(bench) {
    const context = { workers: bench.workers };
    const cases = { windows: windowsInstance(1), 'all rules': allRulesInstance(1) };
    for (const [name, scenario] of Object.entries(cases)) {
      const { seconds } = await planScenario(scenario, {}, context);
      const claim = `200 stops in ten vehicles (${name}) end by themselves in under 5 s`;
      bench.target(claim, `${seconds.toFixed(1)} s`, seconds < 5);
    }
    // Worker threads share this process, so its growth holds for any one of them.
    const before = process.memoryUsage.rss();
    let peak = before;
    const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 50);
    await planScenario(largeInstance(), { seconds: 10 }, context).finally(() =>
      clearInterval(watch),
    );
    const megabytes = (peak - before) / 2 ** 20;
    bench.target(
      '5,000 stops in 100 vehicles stay under 500 MB a worker',
      `${megabytes.toFixed(0)} MB more for both workers and their caller`,
      megabytes < 500,
    );
  },
};
