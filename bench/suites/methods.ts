import { thesisInstance } from '../../src/compare/recipe';
import { medianOf } from '../../src/model/lists';
import type { Plan } from '../../src/model/plan';
import { planScenario } from '../../src/planning/plan-scenario';
import { timed, type Suite } from '../suite';
import { thesisSuite } from './thesis';

const REPEATS = 3;

const composites: Suite = {
  name: 'methods',
  async run({ workers: pool, table, target }) {
    const scenario = thesisInstance({ vertices: 101 });
    const time = (method: string, workers: number): Promise<{ result: Plan; seconds: number }> =>
      timed(() => planScenario(scenario, { method, workers }, { workers: pool }));

    const rows = [];
    for (const method of ['p-system', 'vnd']) {
      const pairs = [];
      for (let i = 0; i < REPEATS; i++) {
        pairs.push({ two: await time(method, 2), one: await time(method, 1) });
      }
      const seconds = medianOf(pairs.map(({ two }) => two.seconds));
      const speedUp = medianOf(pairs.map(({ one, two }) => one.seconds / two.seconds));
      const routes = pairs.flatMap(({ one, two }) => [one.result.routes, two.result.routes]);
      const plans = new Set(routes.map((each) => JSON.stringify(each))).size;
      target(`${method} plans 100 stops in under 5 s`, `${seconds.toFixed(2)} s`, seconds < 5);
      target(`${method} gives one plan on 1 and 2 workers`, `${plans} distinct`, plans === 1);
      if (method === 'vnd') {
        target('vnd is 1.6 times as fast on 2 workers', speedUp.toFixed(2), speedUp >= 1.6);
      }
      rows.push({
        Method: method,
        '1 worker (s)': medianOf(pairs.map(({ one }) => one.seconds)).toFixed(2),
        '2 workers (s)': seconds.toFixed(2),
        'Speed-up': speedUp.toFixed(2),
      });
    }
    console.log(`\nMedians of ${REPEATS} runs at the thesis's settings.\n`);
    table(rows);
  },
};

export const methodsSuites: Suite[] = [composites, thesisSuite];
