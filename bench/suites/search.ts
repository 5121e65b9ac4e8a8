import { meanOf } from '../../src/compare/statistics';
import { leastBy } from '../../src/model/lists';
import { planScenario } from '../../src/planning/plan-scenario';
import { gapOf, instancesOf, matches, type Folder, type Instance } from '../instances';
import type { Bench, Suite } from '../suite';

interface Result {
  instance: Instance;
  /** The mean over seeds, in per cent above the known value. */
  gap: number;
  /** Every seed matched or beat the known value. */
  matched: boolean;
}

interface Trial {
  seconds: number;
  seeds: number;
  /** Ends a run once it has the known value, where that is all that the target asks. */
  untilMatched?: boolean;
}

async function measure(
  bench: Bench,
  instances: Instance[],
  { seconds, seeds, untilMatched }: Trial,
): Promise<Result[]> {
  const results: Result[] = [];
  const rows = [];
  for (const instance of instances) {
    const plans = [];
    for (let seed = 1; seed <= seeds; seed++) {
      const stop = new AbortController();
      const plan = await planScenario(
        instance.scenario,
        { seconds, seed },
        {
          workers: bench.workers,
          signal: stop.signal,
          onProgress: ({ best }) =>
            untilMatched &&
            best?.unserved === 0 &&
            matches(best.loss, instance.best) &&
            stop.abort(),
        },
      );
      if (plan.unserved.length > 0) throw new Error(`${instance.name} has unserved stops.`);
      plans.push(plan);
    }
    const gap = meanOf(plans.map(({ total }) => gapOf(total, instance)));
    const hits = plans.filter(({ total }) => matches(total, instance.best)).length;
    results.push({ instance, gap, matched: hits === seeds });
    rows.push({
      instance: instance.name,
      known: instance.best,
      'gap %': gap.toFixed(3),
      matched: `${hits} of ${seeds}`,
      seconds: Math.max(...plans.map((plan) => plan.seconds)).toFixed(2),
    });
  }
  bench.table(rows);
  return results;
}

function expectMatched(bench: Bench, claim: string, results: Result[], share = 1): void {
  const missed = results.filter(({ matched }) => !matched).map(({ instance }) => instance.name);
  const count = results.length - missed.length;
  const misses = missed.length > 0 ? `; not ${missed.join(', ')}` : '';
  bench.target(claim, `${count} of ${results.length}${misses}`, count >= share * results.length);
}

function expectGaps(
  bench: Bench,
  results: Result[],
  meanAtMost: number,
  worstAtMost?: number,
): void {
  const average = meanOf(results.map(({ gap }) => gap));
  const { gap, instance } = leastBy(results, (result) => -result.gap);
  bench.target(
    `Mean gap at most ${meanAtMost} %`,
    `${average.toFixed(3)} %`,
    average <= meanAtMost,
  );
  if (worstAtMost === undefined) return;
  bench.target(
    `No gap above ${worstAtMost} %`,
    `${gap.toFixed(3)} % on ${instance.name}`,
    gap <= worstAtMost,
  );
}

/** A suite of one 10 s run on each instance of a folder, or of one of its sets. */
function gapSuite(
  name: string,
  [folder, set]: [Folder, string?],
  meanAtMost: number,
  worstAtMost?: number,
): Suite {
  return {
    name,
    needsData: true,
    async run(bench) {
      const results = await measure(bench, instancesOf(bench, folder, set), {
        seconds: 10,
        seeds: 1,
      });
      expectGaps(bench, results, meanAtMost, worstAtMost);
    },
  };
}

const tsplib = (bench: Bench, set: string): Instance[] => instancesOf(bench, 'mlp', set);

const sizeOf = ({ scenario }: Instance): number => scenario.stops.length;

export const searchSuites: Suite[] = [
  {
    name: 'small',
    needsData: true,
    async run(bench) {
      expectMatched(
        bench,
        'The best value in 1 s',
        await measure(bench, tsplib(bench, 'small'), { seconds: 1, seeds: 1 }),
      );
    },
  },
  {
    name: 'medium',
    needsData: true,
    async run(bench) {
      const results = await measure(bench, tsplib(bench, 'medium'), {
        seconds: 3,
        seeds: 3,
        untilMatched: true,
      });
      expectMatched(bench, 'The best value in 3 s', results);
    },
  },
  {
    name: 'large',
    needsData: true,
    async run(bench) {
      expectGaps(
        bench,
        await measure(bench, tsplib(bench, 'large'), { seconds: 10, seeds: 3 }),
        0.15,
        0.6,
      );
    },
  },
  {
    name: 'large-minute',
    needsData: true,
    slow: true,
    async run(bench) {
      const results = await measure(bench, tsplib(bench, 'large'), {
        seconds: 60,
        seeds: 1,
        untilMatched: true,
      });
      expectMatched(bench, 'Half matched or beaten in 60 s', results, 0.5);
    },
  },
  {
    name: 'weighted',
    needsData: true,
    async run(bench) {
      const instances = instancesOf(bench, 'weighted');
      const small = instances.filter((instance) => sizeOf(instance) <= 100);
      expectMatched(
        bench,
        'Up to 100 stops matched or beaten in 2 s',
        await measure(bench, small, { seconds: 2, seeds: 3 }),
      );
      console.log();
      const results = await measure(bench, instances, { seconds: 10, seeds: 3 });
      expectMatched(
        bench,
        'All matched or beaten in 10 s, as the mean of 3 seeds',
        results.map((result) => ({ ...result, matched: result.matched || result.gap <= 0 })),
      );
    },
  },
  {
    name: 'fleet',
    needsData: true,
    async run(bench) {
      const results = await measure(bench, instancesOf(bench, 'fleet'), { seconds: 10, seeds: 1 });
      expectMatched(
        bench,
        'The best value up to 75 stops',
        results.filter(({ instance }) => sizeOf(instance) <= 75),
      );
      expectGaps(bench, results, 0.3, 1);
    },
  },
  gapSuite('fleet-large', ['fleet-large'], 0.2, 0.6),
  gapSuite('lateness', ['curves', 'lateness'], 0.05),
  // The first release measured 0.0 %, to one decimal.
  gapSuite('expiry', ['curves', 'expiry'], 0.05),
  gapSuite('cost-loads', ['cost', 'loads'], 1),
  gapSuite('cost-mixed', ['cost', 'mixed-fleet'], 1),
  gapSuite('cost-windows', ['cost', 'windows'], 0.1),
  gapSuite('cost-windows-large', ['cost', 'windows-large'], 3),
];
