import { planScenario } from '../../src/planning/plan-scenario';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import type { Suite } from '../suite';

/** Route, loss and last arrival: of the optimum, found by trying every order, then of nearest-first. */
const CASES = [
  [THESIS_RELIEF, '6 1 2 7 5 8 4 3, 1038.2819, 472.3237', '3 4 8 7 5 2 1 6, 1182.3302, 459.3178'],
  [THESIS_PERISHABLES, '4 5 6 3 2 1, 58.5414, 41.0640', '4 3 2 1 5 6, 62.0547, 43.2068'],
] as const;

export const workedExamples: Suite = {
  name: 'worked-examples',
  async run(bench) {
    for (const [scenario, ...expected] of CASES) {
      const plan = await planScenario(scenario, {}, { workers: bench.workers });
      for (const [i, { routes, loss, minutes }] of [plan, plan.baseline].entries()) {
        const order = routes[0].stops.map(({ id }) => id.slice(1)).join(' ');
        const found = `${order}, ${loss.toFixed(4)}, ${minutes.toFixed(4)}`;
        bench.target(
          `${scenario.name}, ${i === 0 ? plan.status : 'nearest-first'}`,
          found,
          found === expected[i],
        );
      }
    }
  },
};
