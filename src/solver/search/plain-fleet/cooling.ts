import { between } from '../between';
import type { Budget } from '../budget';
import { isTimePriced, usedRoutesOf, type PlainFleet } from './fleet';
import type { Candidate } from './kernel';
import { partCountOf } from './parts';
import { bestOf, compareCandidates, type Rounds } from './rounds';
import type { Replica, Yield } from './tasks';

/** In ordinary legs. An earlier plan is mostly right, so it is improved without being melted. */
const HEAT = { fresh: 1.5, freshIfTimePriced: 0.8, goingOn: 0.25, last: 0.05 };
/** Where time is priced, the last legs of a route with more stops cost less, and settle only when colder. */
const SHORT_ROUTE = 10;
/** With less work than this for each stop, there is no time to cool from the full heat. */
const AMPLE_WORK = 25_000;
/** Replicas cost `work` for each stop. They are thinned out between two fractions of the cooling. */
const POPULATION = { work: 80_000, most: 8, from: 0.35, to: 0.75 };
const QUENCH_STRICTNESS = 10_000;
/** Once every replica has been overloaded for this many rounds, they go back to the best plan. */
const PATIENCE = 8;
/** Rounds in one cooling, unless that would make them too short or too long. */
const ROUNDS = 100;
export const ROUND_WORK = { least: 2_000, most: 400_000 };

/**
 * Anneals a plan, and returns the best that it passed. Where routes go is settled early and partly by
 * chance, so several replicas start, and the worse ones drop out. The last is split among the workers.
 */
export async function cool(
  rounds: Rounds,
  cooling: Budget,
  start: Candidate,
  origin: 'fresh' | 'goingOn',
): Promise<Candidate> {
  const { fleet, size } = rounds;
  const workEach = cooling.work / fleet.stops.length;
  const heatAt = scheduleOf(fleet, start, origin, workEach);
  const mostParts = mostPartsOf(rounds, start);
  const fewest = Math.floor(size / mostParts);
  const most = origin === 'fresh' ? Math.min(POPULATION.most, workEach / POPULATION.work) : 1;

  let found = start;
  let replicas: Replica[] = [rounds.replicaOf(start.routes)];
  let overloadedRounds = 0;
  while (!cooling.isOver) {
    const wanted = Math.max(1, Math.round(most ** (1 - thinningAt(cooling.fraction))));
    const count = Math.max(fewest, wanted < size ? wanted : wanted - (wanted % size));
    const parts = Math.max(1, Math.min(mostParts, Math.floor(size / count)));
    // Spare workers run replicas of their own, until only one is wanted.
    const survivors = replicas.slice(0, cooling.fraction < POPULATION.to ? count : 1);
    const even = cooling.work / ROUNDS / (count * parts);
    const effort = Math.min(ROUND_WORK.most, Math.max(ROUND_WORK.least, even));
    const yields = await rounds.perform(
      cooling,
      Array.from({ length: count }, (_, i) => survivors[i % survivors.length]),
      { kind: 'anneal', heat: heatAt(cooling.fraction), effort },
      parts,
    );
    found = bestOf(yields, found);
    overloadedRounds = yields.some(({ best }) => best) ? 0 : overloadedRounds + 1;
    replicas = yields.sort(byBest).map(({ replica }) => replica);
    if (overloadedRounds < PATIENCE) continue;
    replicas = [{ ...replicas[0], routes: found.routes }];
    overloadedRounds = 0;
  }

  return found;
}

/** Accepts nothing worse. */
export async function quench(rounds: Rounds, budget: Budget, found: Candidate): Promise<Candidate> {
  const cold = { routes: found.routes, strictness: QUENCH_STRICTNESS };
  const effort = Math.min(ROUND_WORK.most, budget.workLeft / rounds.size);
  const job = { kind: 'anneal', heat: 0, effort } as const;
  return bestOf(await rounds.perform(budget, [cold], job, mostPartsOf(rounds, found)), found);
}

function mostPartsOf({ size }: Rounds, plan: Candidate): number {
  return plan.stopsLeftOut > 0 ? 1 : partCountOf(plan.routes, size);
}

/** The heat at which a plan like this one has settled. */
export function lastHeatOf(fleet: PlainFleet, plan: Candidate): number {
  const routeLength = fleet.stops.length / usedRoutesOf(plan.routes).length;
  const isLong = isTimePriced(fleet) && routeLength < Infinity;
  return HEAT.last * (isLong ? Math.min(1, SHORT_ROUTE / routeLength) : 1);
}

function scheduleOf(
  fleet: PlainFleet,
  start: Candidate,
  origin: 'fresh' | 'goingOn',
  workEach: number,
): (fraction: number) => number {
  const byTime = isTimePriced(fleet);
  const last = lastHeatOf(fleet, start);
  const fresh =
    (byTime ? HEAT.freshIfTimePriced : HEAT.fresh) * Math.min(1, Math.sqrt(workEach / AMPLE_WORK));
  const first = Math.max(last, origin === 'fresh' ? fresh : Math.min(fresh, HEAT.goingOn));
  return (fraction) => between([first, last], fraction);
}

/** From 0 while all replicas run, to 1 when one is left. */
function thinningAt(fraction: number): number {
  const { from, to } = POPULATION;
  return Math.min(1, Math.max(0, (fraction - from) / (to - from)));
}

function byBest({ best: a }: Yield, { best: b }: Yield): number {
  return a && b ? compareCandidates(a, b) : Number(!a) - Number(!b);
}
