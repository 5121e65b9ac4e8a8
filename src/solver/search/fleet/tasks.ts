import type { Problem, Solution } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import { Random } from '../../random';
import { Annealer, type Ranked, type Walk } from './annealer';
import { FleetContext } from './context';

/** A spell of annealing at one heat, after which the worker reports. */
export interface Stint {
  problem: Shared<Problem>;
  /** A bare solution is mended first. */
  start: Walk | Solution;
  aim: 'mend' | 'pack' | 'improve';
  /** The worsening that is typically accepted, as a share of the cost of an ordinary leg. */
  heat: number;
  seed: number;
  effort: number;
  deadline: number;
}

export interface StintResult {
  walk: Walk;
  best: Ranked | null;
  work: number;
}

const contexts = new WeakMap<Problem, FleetContext>();

export const fleetTask = defineTask('search.fleet', (stint: Stint, task): StintResult => {
  const problem = task.read(stint.problem);
  if (!contexts.has(problem)) contexts.set(problem, new FleetContext(problem));
  const context = contexts.get(problem)!;
  const annealer = new Annealer(context, stint.start, new Random(stint.seed));
  const hasStops = context.stops.length > 0;
  if (hasStops && stint.aim !== 'mend') anneal(annealer, stint);
  // With no stop to move, the effort counts as spent, so that the search ends.
  return {
    walk: annealer.walk,
    best: annealer.best,
    work: hasStops ? annealer.draft.work : stint.effort,
  };
});

function anneal(annealer: Annealer, { aim, heat, effort, deadline }: Stint): void {
  const { draft, scale } = annealer;
  const steps = draft.context.stops.length > 1_000 ? 4 : 32;
  const longest = Math.max(...draft.schedules.map(({ size }) => size));
  const straighteningShare = Math.min(0.8, longest / 200);
  let straighteningWork = 0;
  while (draft.work < effort && Date.now() < deadline) {
    if (aim === 'pack') {
      if (draft.pool.length === 0) return;
      annealer.pack(steps, heat);
      continue;
    }
    const before = draft.work;
    if (straighteningWork < straighteningShare * before) annealer.straighten(deadline);
    straighteningWork += draft.work - before;
    annealer.improve(steps, heat * scale);
  }
}
