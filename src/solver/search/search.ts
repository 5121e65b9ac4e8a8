import { t } from '../../messages';
import { idleSolution, type Problem, type Solution } from '../../model/problem';
import { compareLeftOut, compareRanks, score, type Rank, type Score } from '../../model/score';
import type { Method, Outcome, Run } from '../method';
import { Budget } from './budget';
import type { Engine, OnStep } from './engine';
import { mightServeAll } from './fleet/prospects';

/** More time brings little once this many separate attempts have ended on the same best. */
const AGREEING_ATTEMPTS = { unlimited: 3, limited: 20 };
/** Further work for each worker, by the square of the stops, while one that might fit is left out. */
const OVERTIME = { perPair: 50_000, most: 5e7 };

export const search: Method = {
  id: 'search',
  get title() {
    return t('Search');
  },
  family: 'recommended',
  get summary() {
    return t(
      'Improves and recombines many plans at once, on every core. It takes any scenario, but proves nothing.',
    );
  },
  settings: {},
  refuses: () => null,
  solve,
};

async function solve(run: Run): Promise<Outcome> {
  const { problem } = run;
  if (problem.open.length === 0) return { solution: idleSolution(problem), proven: true };

  const incumbent = new Incumbent(run);
  let budget: Budget;
  let fraction = 0;
  run.report(incumbent.solution, 0);
  const onStep: OnStep = (solution) => {
    fraction = Math.max(fraction, budget.fraction);
    run.report(solution && incumbent.offer(solution) ? solution : null, fraction);
  };
  const isUnfinished = (): boolean => mightServeAll(problem, incumbent.rank);
  const drive = async (engine: Engine): Promise<void> => {
    const isLimited = run.deadline !== null || run.iterations !== null;
    const needed = AGREEING_ATTEMPTS[isLimited ? 'limited' : 'unlimited'];
    budget = Budget.of(run, engine.ownWork);
    await repeatAttempts(engine, budget, (agreeing) => agreeing >= needed && !isUnfinished());
    if (isLimited || run.signal.aborted || !isUnfinished()) return;
    budget = Budget.of(run, Math.min(OVERTIME.most, OVERTIME.perPair * problem.open.length ** 2));
    await repeatAttempts(engine, budget, () => !isUnfinished());
  };
  // Each engine is loaded only if those before it refuse.
  await drive(
    (await import('./tour/engine')).tourEngine(run, onStep) ??
      (await import('./lateness/engine')).latenessEngine(run, onStep) ??
      (await import('./plain-fleet/engine')).plainFleetEngine(run, onStep) ??
      new (await import('./fleet/engine')).FleetEngine(run, onStep),
  );
  return { solution: incumbent.solution };
}

/** The best plan so far, by the scorer's word. It is never worse than a start that keeps the rules. */
class Incumbent {
  solution: Solution;
  rank: Score;
  private readonly problem: Problem;

  constructor({ problem, baseline, start }: Run) {
    this.problem = problem;
    this.solution = baseline;
    this.rank = score(problem, baseline);
    const rank = start && score(problem, start);
    if (rank && rank.broken.length === 0 && compareRanks(rank, this.rank) <= 0)
      [this.solution, this.rank] = [start, rank];
  }

  /** Takes an engine's plan if it is better. */
  offer(solution: Solution): boolean {
    const rank = score(this.problem, solution);
    if (rank.broken.length > 0) {
      // A planner is better served by the best sound plan than by none, but no test may pass over this.
      const fault = new Error(`A search engine's plan breaks a rule: ${rank.broken[0].message}`);
      if (process.env.NODE_ENV === 'test') throw fault;
      console.error(fault);
    }
    if (rank.broken.length > 0 || compareRanks(rank, this.rank) >= 0) return false;
    [this.solution, this.rank] = [solution, rank];
    return true;
  }
}

/** `isEnough` is told how many separate attempts have ended on the same best. */
async function repeatAttempts(
  engine: Engine,
  budget: Budget,
  isEnough: (agreeing: number) => boolean,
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
  } while (!isEnough(agreeing) && budget.fraction < 0.98);
}

/** Engines reckon in their own precision, so the same plan can come out a little differently. */
function compareRoughly(a: Rank, b: Rank): number {
  const apart = (x = 0, y = 0): number => (Math.abs(x - y) <= 1e-9 * y ? 0 : x - y);
  return compareLeftOut(a, b) || apart(a.total ?? a.loss, b.total ?? b.loss) || apart(a.km, b.km);
}
