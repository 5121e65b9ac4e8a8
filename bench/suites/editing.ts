import { decodeFrame, encodeFrame } from '../../src/app/wire';
import { thesisInstance } from '../../src/compare/recipe';
import { sumOf } from '../../src/model/lists';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { SIMULATED_DAYS, withChances } from '../../src/planning/chances/simulate';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { progressAt } from '../../src/planning/day/advance';
import { replan } from '../../src/planning/day/replan';
import { planScenario } from '../../src/planning/plan-scenario';
import { openWorkbench, rescore } from '../../src/planning/rescore';
import { moveItem } from '../../src/planning/route-edits';
import { Random } from '../../src/solver/random';
import { timed, type Bench, type Suite } from '../suite';

const EDITS = 200;
const FLEETS = [1, 5];
/** The part of the day that has passed when the new stop is reported: early, so that most is still open. */
const NEWS_AFTER = 0.05;
const A_WEEK = 7 * 1440;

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

const REPLANNED_INSTANCES = 5;

const replanning: Suite = {
  name: 'replanning',
  async run(bench) {
    const context = { workers: bench.workers };
    const rows = [];
    const gaps: number[] = [];
    for (let seed = 1; seed <= REPLANNED_INSTANCES; seed++) {
      const after = instance(201, 5, seed);
      const before = { ...after, stops: after.stops.slice(0, -1) };
      const shown = { scenario: before, plan: await planScenario(before, {}, context) };
      const scenario = {
        ...after,
        progress: progressAt(before, shown, NEWS_AFTER * shown.plan.minutes),
      };
      const quick = await replan(scenario, shown.plan, { seconds: 1 }, context);
      // `search` spends the whole ten seconds, where `auto` might settle sooner.
      const slow = await replan(scenario, shown.plan, { method: 'search', seconds: 10 }, context);
      gaps.push(100 * (quick.best.plan.total / slow.best.plan.total - 1));
      rows.push({
        seed,
        'least change': quick.least.plan.total.toFixed(1),
        'best, 1 s': quick.best.plan.total.toFixed(1),
        'best, 10 s': slow.best.plan.total.toFixed(1),
        'gap %': gaps.at(-1)!.toFixed(3),
      });
    }
    bench.table(rows);
    const mean = sumOf(gaps) / gaps.length;
    const claim =
      'After one new stop among 200 in five vehicles, a 1 s replan is within 0.5 % of a 10 s replan';
    bench.target(claim, `${mean.toFixed(3)} % on average`, mean <= 0.5);
  },
};

const simulation: Suite = {
  name: 'simulation',
  async run(bench) {
    const rows = [];
    let worst = 0;
    for (const vehicles of FLEETS) {
      const plain = instance(500, vehicles, 1);
      const scenario: Scenario = {
        ...plain,
        uncertainty: 0.3,
        stops: plain.stops.map((stop) => ({ ...stop, dueBy: A_WEEK })),
        vehicles: [
          { ...plain.vehicles[0], returns: true, breaks: [{ minutes: 30, from: 240, to: 360 }] },
        ],
      };
      const { problem, baseline } = await openWorkbench(scenario, { workers: bench.workers });
      const calls = baseline.routes.flatMap(({ stops }) => stops).length;
      const { seconds } = await timed(async () => withChances(scenario, problem, baseline));
      worst = Math.max(worst, calls === 500 ? seconds : Infinity);
      rows.push({ vehicles, calls, days: SIMULATED_DAYS, seconds: seconds.toFixed(3) });
    }
    bench.table(rows);
    bench.target(
      '2,000 simulated days of 500 stops take under 1 s',
      `${worst.toFixed(3)} s`,
      worst < 1,
    );
  },
};

export const editingSuites: Suite[] = [editing, replanning, simulation];
