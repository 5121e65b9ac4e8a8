import type { Problem, Solution } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import { Random } from '../../random';
import { Annealer, type Ranked } from './annealer';
import { FleetContext } from './context';
import type { Draft } from './draft';

/** Where one line of annealing has got to. */
export interface Walk {
  /** It may be overloaded. */
  solution: Solution;
  /** Null until the solution has been mended, if it came from elsewhere. */
  overloadPrice: number | null;
}

export interface Leg {
  problem: Shared<Problem>;
  walk: Walk;
  aim: 'pack' | 'improve';
  /** The worsening that is typically accepted, as a share of the cost of an ordinary leg. */
  heat: number;
  seed: number;
  effort: number;
  deadline: number;
}

export interface LegResult {
  walk: Walk;
  best: Ranked | null;
  work: number;
}

const contexts = new WeakMap<Problem, FleetContext>();

export const fleetTask = defineTask('search.fleet', (leg: Leg, task): LegResult => {
  const problem = task.read(leg.problem);
  if (!contexts.has(problem)) contexts.set(problem, new FleetContext(problem));
  const context = contexts.get(problem)!;

  const { solution, overloadPrice } = leg.walk;
  const annealer = new Annealer(context, solution, new Random(leg.seed), overloadPrice ?? Infinity);
  const { draft } = annealer;
  if (overloadPrice === null) annealer.mend();
  else annealer.resume();
  const scale = legLoss(draft);
  if (overloadPrice === null) annealer.overloadPrice = (10 * scale) / context.largestDemand;

  const steps = context.stops.length > 1_000 ? 4 : 32;
  const longest = Math.max(...draft.schedules.map(({ size }) => size));
  const straighteningShare = Math.min(0.8, longest / 200);
  let straighteningWork = 0;
  while (context.stops.length > 0 && draft.work < leg.effort && Date.now() < leg.deadline) {
    const before = draft.work;
    if (leg.aim === 'pack') {
      if (draft.pool.length === 0) break;
      annealer.pack(steps, leg.heat);
      continue;
    }
    if (straighteningWork < straighteningShare * before) annealer.straighten(leg.deadline);
    straighteningWork += draft.work - before;
    annealer.improve(steps, leg.heat * scale);
  }
  return {
    walk: { solution: draft.toSolution(), overloadPrice: annealer.overloadPrice },
    best: annealer.best,
    work: context.stops.length > 0 ? draft.work : leg.effort,
  };
});

/** The loss that an ordinary leg between two stops causes: the scale of a small change to the plan. */
function legLoss(draft: Draft): number {
  const { context } = draft;
  let sum = 0;
  for (const stop of context.stops) {
    const schedule = draft.scheduleOf[stop];
    const near = context.near[stop];
    if (!schedule || near.length === 0) continue;
    const minutes = schedule.vehicle.pace * context.cost(stop, near[Math.min(2, near.length - 1)]);
    if (minutes < Infinity) sum += minutes * schedule.urgency[draft.indexOf[stop]];
  }
  // Where stops share a spot or curves are flat, legs say nothing and the loss itself must.
  return Math.max(sum, 0.05 * draft.standing().loss, 1e-100) / Math.max(1, context.stops.length);
}
