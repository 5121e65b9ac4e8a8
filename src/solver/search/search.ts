import { idleSolution } from '../../model/problem';
import { compareRanks, score, type Rank } from '../../model/score';
import { withShared } from '../../workers/task';
import type { Method, Outcome, Run } from '../method';
import { Budget } from './budget';
import type { Engine, OnStep } from './engine';
import { FleetEngine } from './fleet/engine';
import { Crew } from './tour/crew';
import { TourEngine } from './tour/engine';
import { orderOf, plainRouteOf } from './tour/plain-route';

/** More time is unlikely to pay once this many separate attempts have ended on the same best. */
const AGREEING_ATTEMPTS = { unlimited: 3, limited: 20 };

export const search: Method = {
  id: 'search',
  title: 'Search',
  family: 'recommended',
  summary:
    'Improves and recombines many plans at once, on every core. It takes any scenario, but proves nothing.',
  settings: {},
  refuses: () => null,
  solve,
};

async function solve(run: Run): Promise<Outcome> {
  const { problem, deadline, iterations } = run;
  if (problem.open.length === 0) return { solution: idleSolution(problem), proven: true };

  let best = { solution: run.baseline, rank: score(problem, run.baseline) };
  let budget: Budget;
  run.report(best.solution, 0);
  const onStep: OnStep = (solution) => {
    const rank = solution && score(problem, solution);
    const isBetter = rank && rank.broken.length === 0 && compareRanks(rank, best.rank) < 0;
    if (isBetter) best = { solution, rank };
    run.report(isBetter ? solution : null, budget.fraction);
  };
  const route = plainRouteOf(problem, run.baseline);
  const drive = (engine: Engine): Promise<void> => {
    budget = Budget.of(run, engine.ownWork);
    return repeatAttempts(
      engine,
      budget,
      deadline === null && iterations === null ? 'unlimited' : 'limited',
    );
  };
  if (route) {
    const start = orderOf(route, run.start ?? run.baseline);
    await withShared(run.workers, route, (shared) =>
      drive(new TourEngine(new Crew(run, route, shared, onStep), start)),
    );
  } else await drive(new FleetEngine(run, onStep));
  return { solution: best.solution };
}

async function repeatAttempts(
  engine: Engine,
  budget: Budget,
  limit: keyof typeof AGREEING_ATTEMPTS,
): Promise<void> {
  let record: Rank | undefined;
  let agreeing = 0;
  let work = engine.attemptWork;
  do {
    const found = await engine.attempt(budget.part(budget.workLeft < 3 * work ? Infinity : work));
    const order = record ? compareRoughly(found, record) : -1;
    if (order < 0) [record, agreeing] = [found, 1];
    else if (order === 0) agreeing++;
    // Attempts that disagree were too short.
    if (order !== 0) work *= 2;
  } while (agreeing < AGREEING_ATTEMPTS[limit] && budget.fraction < 0.98);
}

/** Engines reckon in their own precision, so the same plan can come out a little differently. */
function compareRoughly(a: Rank, b: Rank): number {
  return compareRanks(Math.abs(a.loss - b.loss) <= 1e-9 * b.loss ? { ...a, loss: b.loss } : a, b);
}
