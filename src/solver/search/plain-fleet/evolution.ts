import { sumOf } from '../../../model/lists';
import { between } from '../between';
import type { Budget } from '../budget';
import { lastHeatOf } from './cooling';
import { listOf, usedRoutesOf } from './fleet';
import type { Candidate } from './kernel';
import { distance, memberOf, survivors, type Member } from './population';
import type { Rounds } from './rounds';
import type { Yield } from './tasks';

/** A population needs this much work for each stop, and this much for each pair of them. */
const LEAST_WORK = { perStop: 120_000, perPair: 700 };
/** Founders are as many as the root of the work for each stop, in these units. Few survive to the end. */
const SIZE = { work: 700, most: 100, last: 6 };
/** Founders get `share` of the work, but no more than `most` for each stop of each: more makes them alike. */
const FOUNDER = { share: 0.16, most: 3_000, heat: 0.7 };
/** `work` is for each stop of the routes that crossover has changed. */
const CHILD = { work: 400, heat: 0.4 };
/** At first, members keep this share of the founders' mean distance apart. It falls to 0. */
const SPACING = 0.4;

/** Whether there are routes to exchange, and work enough for a population to beat one long cooling. */
export function canEvolve({ fleet }: Rounds, budget: Budget, start: Candidate): boolean {
  const stops = fleet.stops.length;
  const least = stops * Math.max(LEAST_WORK.perStop, LEAST_WORK.perPair * stops);
  return start.stopsLeftOut === 0 && usedRoutesOf(start.routes).length > 1 && budget.work >= least;
}

/**
 * Crosses plans with each other, generation after generation, and returns the best. A long cooling
 * ends in the widest valley, which need not be the deepest; plans that are kept apart reach others.
 */
export async function evolve(rounds: Rounds, budget: Budget, start: Candidate): Promise<Candidate> {
  const { fleet, random, size: workers } = rounds;
  const workEach = budget.work / fleet.stops.length;
  const first = Math.min(SIZE.most, Math.sqrt(workEach / SIZE.work));
  const sizeAt = (fraction: number): number =>
    workers * Math.ceil(between([first, SIZE.last], fraction) / workers);

  let members = await foundersOf(rounds, budget, start, sizeAt(0));
  const spread = sumOf(members.map((member, i) => distance(member, members.at(i - 1)!)));
  const spacing = (SPACING * spread) / members.length;
  const cold = lastHeatOf(fleet, start);
  const breeding = budget.part(Infinity);
  while (!breeding.isOver) {
    const { fraction } = breeding;
    const parents = random.shuffle(survivors(members, sizeAt(fraction), spacing * (1 - fraction)));
    const children = await rounds.perform(
      breeding,
      parents.map(({ plan, strictness }, i) => ({
        routes: plan.routes,
        mate: parents.at(i - 1)!.plan.routes,
        strictness,
      })),
      { kind: 'raise', workEach: CHILD.work, hot: CHILD.heat, cold },
    );
    members = [
      ...parents.map((parent, i) => ({ ...parent, strictness: children[i].replica.strictness })),
      ...membersOf(rounds, children),
    ];
  }
  return survivors(members, 1, 0)[0].plan;
}

/** Each is built anew, since no short cooling forgets where long routes went. */
async function foundersOf(
  rounds: Rounds,
  budget: Budget,
  start: Candidate,
  count: number,
): Promise<Member[]> {
  const { fleet, size } = rounds;
  const stops = fleet.stops.length;
  const workEach = Math.min(FOUNDER.most, (FOUNDER.share * budget.work) / count / stops);
  const job = {
    kind: 'raise',
    workEach,
    hot: FOUNDER.heat,
    cold: lastHeatOf(fleet, start),
  } as const;
  const idle = listOf(fleet.vehicles.map(({ type }) => ({ type, stops: [] })));
  const founders = [memberOf(start, rounds.replicaOf(start.routes).strictness, stops)];
  for (let made = 0; made < count && !budget.isOver; made += size) {
    const built = await rounds.perform(budget, rounds.replicasOf(idle), {
      kind: 'repair',
      order: 'random',
    });
    const replicas = built.map(({ best }) =>
      rounds.replicaOf((best?.stopsLeftOut === 0 ? best : start).routes),
    );
    founders.push(...membersOf(rounds, await rounds.perform(budget, replicas, job)));
  }
  return founders;
}

function membersOf({ fleet }: Rounds, yields: Yield[]): Member[] {
  return yields.flatMap(({ best, replica }) =>
    best?.stopsLeftOut === 0 ? memberOf(best, replica.strictness, fleet.stops.length) : [],
  );
}
