import { kindOf } from '../../../model/lone-trip';
import { isStop, type Problem, type Solution } from '../../../model/problem';
import { between } from '../between';
import type { Budget } from '../budget';
import type { Furnace } from './furnace';

// A basing is the choice of a depot for every vehicle. No small change moves a vehicle whose days
// are full, so basings are compared by annealing each for a short while.

/** How many trials each round has, and its share of the budget. */
const ROUNDS = { first: { trials: 12, share: 0.13 }, second: { trials: 4, share: 0.13 } };
/** With less work than this for each stop, a trial says nothing. */
const LEAST_TRIAL = 1_000;
const HEAT = [2.5, 0.25];
const CLIMATES = 24;
/** Of excess, in ordinary legs. It is the same in all trials, so that their totals can be compared. */
const PRICE = 7;

/** Trials are short, so the second best may well be the best. */
const WINNERS = 2;

interface Trial {
  solution: Solution;
  total: number;
}

/** Plans with the basings that did best, best first. They may have excess. */
export async function chooseBasings(
  furnace: Furnace,
  budget: Budget,
  start: Solution,
): Promise<Solution[]> {
  const { problem, workers } = furnace.run;
  const { first, second } = ROUNDS;
  const effort = (first.share * budget.work) / first.trials;
  const hasChoice = problem.vehicles.some(({ depots }) => depots.length > 1);
  if (!hasChoice || effort < LEAST_TRIAL * problem.open.length) return [start];

  const keys = new Set<string>();
  const trials: Trial[] = [];
  const round = budget.part(first.share * budget.work);
  while (trials.length === 0 || !round.isOver) {
    const nearBest = [...trials.map(({ solution }) => solution), start].flatMap((solution) =>
      withOneRebased(problem, solution),
    );
    const untried: Solution[] = [];
    for (const solution of [start, ...nearBest]) {
      const key = keyOfBasing(problem, solution);
      if (keys.has(key)) continue;
      keys.add(key);
      untried.push(solution);
      if (untried.length === workers.size) break;
    }
    if (untried.length === 0) break;
    trials.push(...(await tryOut(furnace, round, untried, effort)));
    trials.sort(byTotal);
  }

  const finalists = trials.slice(0, second.trials);
  const longer = (second.share * budget.work) / second.trials;
  const finals = await tryOut(
    furnace,
    budget,
    finalists.map(({ solution }) => solution),
    longer,
  );
  return finals
    .map(({ solution, total }, i) => ({
      solution,
      total: longer * total + effort * finalists[i].total,
    }))
    .sort(byTotal)
    .slice(0, WINNERS)
    .map(({ solution }) => solution);
}

function byTotal(a: Trial, b: Trial): number {
  return a.total - b.total;
}

async function tryOut(
  furnace: Furnace,
  budget: Budget,
  solutions: Solution[],
  effort: number,
): Promise<Trial[]> {
  const melts = solutions.map((solution) => ({ solution, prices: PRICE * furnace.legPrice }));
  const climates = Array.from({ length: CLIMATES }, (_, i) => ({
    heat: between(HEAT, i / (CLIMATES - 1)),
    strain: 0,
    pace: 0,
  }));
  const results = await furnace.anneal(budget, melts, climates, effort);
  // A vehicle may have no way from its new depot, and the kernel's sums are then not numbers.
  return results.map(({ melt, total }) => ({
    solution: melt.solution,
    total: Number.isFinite(total) ? total : Infinity,
  }));
}

/** The same for basings that differ only in which of several like vehicles is where. */
function keyOfBasing({ vehicles }: Problem, solution: Solution): string {
  const kinds = vehicles.map(kindOf);
  return solution
    .map(({ depot }, v) => `${kinds.indexOf(kinds[v])}@${depot}`)
    .sort()
    .join();
}

/** The plan with one vehicle at another of its depots, in every way. */
function withOneRebased(problem: Problem, solution: Solution): Solution[] {
  return solution.flatMap((tour, v) =>
    problem.vehicles[v].depots
      .filter((depot) => depot !== tour.depot)
      .map((depot) => {
        const visits = tour.visits.map((step) =>
          step < 0 || isStop(problem, step) ? step : depot,
        );
        return solution.map((other) => (other === tour ? { ...tour, depot, visits } : other));
      }),
  );
}
