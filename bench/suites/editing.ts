import { decodeFrame, encodeFrame } from '../../src/app/wire';
import { thesisInstance } from '../../src/compare/recipe';
import { sequencesOf, type Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { planScenario } from '../../src/planning/plan-scenario';
import { openWorkbench, rescore } from '../../src/planning/rescore';
import { moveItem } from '../../src/planning/route-edits';
import { Random } from '../../src/solver/random';
import { timed, type Bench, type Suite } from '../suite';

const EDITS = 200;
const FLEETS = [1, 5];

function instance(stops: number, count: number, seed: number): Scenario {
  const scenario = thesisInstance({ vertices: stops + 1, seed });
  return { ...scenario, vehicles: [{ ...scenario.vehicles[0], count }] };
}

/** From the move to the scored plan, as it is packed for the window and unpacked there. */
async function editMilliseconds(scenario: Scenario, { workers }: Bench): Promise<number[]> {
  const random = new Random(1);
  const workbench = await openWorkbench(scenario, { workers });
  let routing = workbench.baseline;
  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const { result, seconds } = await timed(async () => {
      const routes = dayRoutesOf(scenario, routing);
      const used = routes.filter(({ ahead }) => ahead.length > 0);
      const [from, to] = [0, 1].map(() => {
        const { vehicle, ahead } = used[random.below(used.length)];
        return { vehicle, index: random.below(ahead.length) };
      });
      const output = await rescore(workbench, moveItem(routes, from, to), { workers });
      return decodeFrame(encodeFrame({ type: 'done', id: '', output })) as { output: Plan };
    });
    routing = result.output;
    times.push(1000 * seconds);
  }
  return times.sort((a, b) => a - b);
}

const editing: Suite = {
  name: 'editing',
  async run(bench) {
    const rows = [];
    let worst = 0;
    for (const vehicles of FLEETS) {
      const times = await editMilliseconds(instance(500, vehicles, 1), bench);
      const [median, slow] = [0.5, 0.99].map((share) => times[Math.floor(share * (EDITS - 1))]);
      worst = Math.max(worst, slow);
      rows.push({ vehicles, 'median ms': median.toFixed(2), '99th percentile': slow.toFixed(2) });
    }
    bench.table(rows);
    const claim = 'An edit on 500 stops is scored in under 16 ms, 99 times in 100';
    bench.target(claim, `${worst.toFixed(1)} ms`, worst < 16);
  },
};

const replanning: Suite = {
  name: 'replanning',
  async run(bench) {
    const context = { workers: bench.workers };
    const rows = [];
    let worst = -Infinity;
    for (const [seed, vehicles] of FLEETS.entries()) {
      const after = instance(201, vehicles, seed + 1);
      const before = { ...after, stops: after.stops.slice(0, -1) };
      const start = sequencesOf(await planScenario(before, {}, context));
      const replan = await planScenario(after, { seconds: 1, start }, context);
      // `search` spends the whole ten seconds, where `auto` might settle sooner.
      const fresh = await planScenario(after, { method: 'search', seconds: 10 }, context);
      const gap = 100 * (replan.loss / fresh.loss - 1);
      worst = Math.max(worst, gap);
      rows.push({
        vehicles,
        'replan, 1 s': replan.loss.toFixed(1),
        'fresh, 10 s': fresh.loss.toFixed(1),
        'gap %': gap.toFixed(3),
      });
    }
    bench.table(rows);
    const claim = 'After one new stop among 200, a 1 s replan is within 0.5 % of a 10 s solve';
    bench.target(claim, `${worst.toFixed(3)} % at worst`, worst <= 0.5);
  },
};

export const editingSuites: Suite[] = [editing, replanning];
