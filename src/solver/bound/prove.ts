import { Stopped } from '../../model/errors';
import { leastBy } from '../../model/lists';
import { isStop, type Problem, type Solution } from '../../model/problem';
import { isTaken } from '../../model/rules/table';
import { compareRanks, score } from '../../model/score';
import { defineTask, type Shared, type TaskContext } from '../../workers/task';
import type { Run } from '../method';
import { finish, type Steps } from '../steps';
import { takenBy } from '../takers';
import { costBound } from './cost';
import { withFastestWays } from './fastest-ways';
import { instantBound } from './instant';
import { latencyOf, placesToMeasure } from './latency';
import { preprocess, settledLossOf, type Preprocessed } from './preprocess';
import { tighten, type Effort, type BoundSoFar } from './tighten';

/**
 * `instant` is quick at any size. `modest` is a fixed, small amount of work, so its answer is the
 * same every time; a deadline only cuts it short. `full` uses several workers until the deadline.
 */
export type BoundEffort =
  { effort: 'instant' | 'modest'; deadline?: number | null } | { effort: 'full'; deadline: number };

export interface Proof {
  /** No plan that leaves out as little as the incumbent has a lower total. */
  lowerBound: number;
  /** No plan ranks better than `solution`, or than the incumbent if there is none. */
  proven: boolean;
  /** A plan that is better than the incumbent. */
  solution?: Solution;
}

/** The relaxation's work grows with the cube of the stops; beyond these it would get nowhere. */
export const MAX_PLACES = { instant: 0, modest: 120, full: 1_000 };
/** Less for larger cases, where the search has already kept the planner waiting. */
const modestWork = (stops: number): number => (stops > 60 ? 1e7 : Math.min(3e7, 1500 * stops ** 3));
/** Finer rounding gives a better bound in the end, and coarser gets there sooner. */
const LEVELS_PER_STOP = 2.5;
const MAX_LEVELS = 2_500;
/** Each worker rounds more finely than the last, which stops paying after a few. */
const MAX_VARIANTS = 4;
/** A plan this close to its bound differs from it only by rounding. */
const PROVEN = 1 - 1e-9;

/** Bounds the total from below. Stopped early, it still gives the best bound so far. */
export async function proveBound(
  { shared, workers, signal }: Pick<Run, 'shared' | 'workers' | 'signal'>,
  incumbent: Solution,
  { effort, deadline = null }: BoundEffort,
): Promise<Proof> {
  const input = { problem: shared, incumbent, deadline };
  const settled = new AbortController();
  const settle = (): void => settled.abort();
  signal.addEventListener('abort', settle);
  if (signal.aborted) settle();

  const attempt = async (_: unknown, variant: number): Promise<Proof[]> => {
    try {
      const proof = await workers.run(
        boundTask,
        { ...input, effort, variant },
        { signal: settled.signal },
      );
      if (proof.proven) settle();
      return [proof];
    } catch (error) {
      if (error instanceof Stopped) return [];
      throw error;
    }
  };
  const attempts = Array.from(
    { length: effort === 'full' ? Math.min(workers.size, MAX_VARIANTS) : 1 },
    attempt,
  );
  const proofs = (
    await Promise.all(attempts).finally(() => signal.removeEventListener('abort', settle))
  ).flat();
  if (proofs.length === 0)
    return workers.run(boundTask, { ...input, effort: 'instant', variant: 0 });
  return proofs.find(({ proven }) => proven) ?? leastBy(proofs, ({ lowerBound }) => -lowerBound);
}

interface BoundInput {
  problem: Shared<Problem>;
  incumbent: Solution;
  effort: BoundEffort['effort'];
  deadline: number | null;
  /** Workers differ in how finely they round the weights. */
  variant: number;
}

export const boundTask = defineTask(
  'bound',
  async (input: BoundInput, context: TaskContext<number | null>): Promise<Proof> => {
    const problem = context.read(input.problem);
    const incumbent = score(problem, input.incumbent);
    const settledLoss = settledLossOf(problem);
    const relaxed = isTaken(problem, takenBy('bound')) ? withFastestWays(problem) : null;
    if (!relaxed) return { lowerBound: problem.lossValue * settledLoss * PROVEN, proven: false };

    const known = preprocess(relaxed, incumbent);
    const target = incumbent.loss - settledLoss;
    const findings: BoundSoFar = { target, bound: instantBound(relaxed, known), route: null };
    let solution: Solution | undefined;
    if (findings.bound < target * PROVEN && suitsRelaxation(relaxed, known, input.effort)) {
      const steps = relax(relaxed, known, input, findings);
      solution = (await finish(steps, input.deadline, context)) ?? undefined;
    }

    const found = solution && score(problem, solution);
    const isBetter = found && found.broken.length === 0 && compareRanks(found, incumbent) < 0;
    const { total } = isBetter ? found : incumbent;
    const leastCost = costBound(problem, known.spareWeight === null ? known.stops : []);
    const bound = problem.lossValue * (settledLoss + findings.bound) + leastCost;
    const isMet = bound >= total * PROVEN;
    return {
      lowerBound: isMet ? total : bound * PROVEN,
      proven: isMet && known.spareWeight === null,
      ...(isBetter && { solution }),
    };
  },
);

function suitsRelaxation(
  problem: Problem,
  known: Preprocessed,
  effort: BoundInput['effort'],
): boolean {
  const { kept, places } = placesToMeasure(problem, known);
  return (
    known.spareWeight === null &&
    problem.lossValue > 0 &&
    places.length <= MAX_PLACES[effort] &&
    kept.some((stop) => known.weight[stop] > 0) &&
    kept.every((stop) => problem.curves[stop].type === 'linear' || known.weight[stop] === 0)
  );
}

/** Returns the relaxation's best route as a plan, which may break rules, if it found one. */
function* relax(
  problem: Problem,
  known: Preprocessed,
  { incumbent, effort, variant }: BoundInput,
  findings: BoundSoFar,
): Steps<Solution | null> {
  const latency = yield* latencyOf(problem, known);
  const numbers = new Map(latency.stops.map((stop, i) => [stop, i]));
  const routes = incumbent.map(({ visits }) => visits.flatMap((stop) => numbers.get(stop) ?? []));
  const spending: Effort =
    effort === 'full'
      ? {
          maxWork: Infinity,
          levelsPerStop: Math.min(LEVELS_PER_STOP * (1 + variant), MAX_LEVELS / numbers.size),
        }
      : {
          maxWork: modestWork(numbers.size),
          levelsPerStop: LEVELS_PER_STOP,
        };
  yield* tighten(latency, routes, spending, findings);
  if (!findings.route) return null;

  // They keep the incumbent's order, which the search has made short.
  const weightless = incumbent
    .flatMap((tour, i) => (problem.vehicles[i].fixed ? [] : tour.visits))
    .filter((stop) => isStop(problem, stop) && !numbers.has(stop));
  const visits = [...findings.route.map((stop) => latency.stops[stop]), ...weightless];
  const { depot } = leastBy(known.starts, (start) => start.arrivalAt(visits[0]));
  return incumbent.map((tour, i) => (problem.vehicles[i].fixed ? tour : { depot, visits }));
}
