import { thesisInstance } from '../../src/compare/recipe';
import { meanOf } from '../../src/compare/statistics';
import type { Curve } from '../../src/model/curve';
import type { Scenario } from '../../src/model/scenario';
import { planScenario } from '../../src/planning/plan-scenario';
import { Random } from '../../src/solver/random';
import type { Suite } from '../suite';

const SEEDS = 6;

const CURVES: Curve[] = [
  { type: 'linear' },
  { type: 'decay', halfLifeMinutes: 180 },
  {
    type: 'piecewise',
    points: [
      [0, 0],
      [120, 0],
      [480, 400],
    ],
  },
];

/** 200 stops and 10 vehicles. Half of the stops have a three-hour window, and the curves are mixed. */
export function windowsInstance(seed: number): Scenario {
  const random = new Random(seed);
  const scenario = thesisInstance({ vertices: 201, seed });
  const stops = scenario.stops.map((stop) => {
    const curve = CURVES[random.below(CURVES.length)];
    const opensAt = 90 + random.below(270);
    return {
      ...stop,
      curve,
      // Decay rises to 1 where the others rise to hundreds.
      weight: stop.weight * (curve.type === 'decay' ? 400 : 1),
      serviceMinutes: 5,
      demand: 1 + random.below(9),
      ...(random.next() < 0.5 && { opensAt, dueBy: opensAt + 180 }),
    };
  });
  return {
    ...scenario,
    stops,
    vehicles: [{ id: 'truck', depot: 'depot', count: 10, capacity: 115 }],
  };
}

export const windows: Suite = {
  name: 'windows',
  async run(bench) {
    const scenario = windowsInstance(1);
    const context = { workers: bench.workers };
    const long = await planScenario(scenario, { seconds: 120, seed: SEEDS + 1 }, context);
    const short = [];
    for (let seed = 1; seed <= SEEDS; seed++)
      short.push(await planScenario(scenario, { seconds: 10, seed }, context));
    const gapOf = (loss: number): number => 100 * (loss / long.loss - 1);
    bench.table(
      [long, ...short].map((plan) => ({
        seconds: plan.seconds.toFixed(0),
        loss: plan.loss.toFixed(1),
        'gap %': gapOf(plan.loss).toFixed(2),
        unserved: plan.unserved.length,
      })),
    );
    const gap = gapOf(meanOf(short.map(({ loss }) => loss)));
    const servesAsMany = short.every(({ unserved }) => unserved.length <= long.unserved.length);
    bench.target(
      `10 s comes within 1 % of 120 s, as the mean of ${SEEDS} seeds`,
      `${gap.toFixed(3)} %`,
      gap <= 1 && servesAsMany,
    );
  },
};
