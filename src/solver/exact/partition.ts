import { idleSolution, NONE, type Problem, type Solution, type Tour } from '../../model/problem';
import { compareRanks, type Rank } from '../../model/score';
import type { Steps } from '../steps';
import { setWhere, sizeOf, waitingWeights } from './sets';

/** One vehicle's best route for each set of stops. */
export interface Catalogue {
  /** Infinity if it cannot serve exactly this set. */
  lossOf(set: number): number;
  tourOf(set: number): Tour;
}

const SETS_PER_STEP = 256;

/** The vehicles that are free to plan, in groups of like ones, none larger than could be used. */
export function likeVehicles({ vehicles, open, pinVehicle }: Problem): number[][] {
  const pinned = new Set(open.map((stop) => pinVehicle[stop]));
  const groups = new Map<string, number[]>();
  for (const [index, { id, ...vehicle }] of vehicles.entries()) {
    if (vehicle.fixed) continue;
    const key = JSON.stringify([vehicle, pinned.has(index) && id]);
    groups.set(key, [...(groups.get(key) ?? []), index].slice(0, Math.max(1, open.length)));
  }
  return [...groups.values()];
}

/** Wu's k vehicles: shares the stops out, given each vehicle's best route for every set. */
export function* partition(
  problem: Problem,
  catalogueOf: (vehicle: number) => Steps<Catalogue>,
): Steps<Solution> {
  const all = 2 ** problem.open.length - 1;
  const solution = idleSolution(problem);
  const groups = likeVehicles(problem);
  const vehicleCount = groups.flat().length;
  /** `joint` is the least loss of each set among this vehicle and those before it. */
  const stages: {
    vehicle: number;
    catalogue: Catalogue;
    own: Float64Array;
    joint: Float64Array;
  }[] = [];

  for (const group of groups) {
    const catalogue = yield* catalogueOf(group[0]);
    if (vehicleCount === 1 && catalogue.lossOf(all) < Infinity) {
      solution[group[0]] = catalogue.tourOf(all);
      return solution;
    }
    const own = yield* tabulateSets(all, catalogue.lossOf);
    for (const vehicle of group) {
      const before = stages.at(-1)?.joint;
      const jointLoss = (set: number): number => {
        const share = bestShare(own, before!, set);
        return own[share] + before![set ^ share];
      };
      // Once everything is known to be served, the last stage needs no other set.
      const isSettled = before && stages.length === vehicleCount - 1 && jointLoss(all) < Infinity;
      let joint = own;
      if (isSettled) joint = new Float64Array(all + 1).fill(jointLoss(all));
      else if (before) joint = yield* tabulateSets(all, jointLoss);
      stages.push({ vehicle, catalogue, own, joint });
    }
  }

  let rest = stages.length > 0 ? bestSet(problem, stages.at(-1)!.joint) : 0;
  for (let i = stages.length - 1; i >= 0; i--) {
    const { vehicle, catalogue, own } = stages[i];
    const share = i === 0 ? rest : bestShare(own, stages[i - 1].joint, rest);
    if (own[share] < Infinity) solution[vehicle] = catalogue.tourOf(share);
    rest ^= share;
  }
  return solution;
}

/** The set to serve, by the ranking of plans, given the least loss of each. */
export function bestSet(problem: Problem, losses: Float64Array): number {
  const all = losses.length - 1;
  if (losses[all] < Infinity) return all;
  const waiting = waitingWeights(problem);
  const pinned = setWhere(problem, (stop) => problem.pinVehicle[stop] !== NONE);
  const rankOf = (set: number): Rank => ({
    pinsLeftOut: sizeOf(pinned & ~set),
    weightLeftOut: waiting[all ^ set],
    stopsLeftOut: sizeOf(all ^ set),
    loss: losses[set],
  });
  let best = { set: 0, rank: rankOf(0) };
  for (let set = 1; set < all; set++) {
    const rank = losses[set] < Infinity && rankOf(set);
    if (rank && compareRanks(rank, best.rank) < 0) best = { set, rank };
  }
  return best.set;
}

/** The part of a set that one more vehicle should take. On a tie it stays at home. */
function bestShare(own: Float64Array, others: Float64Array, set: number): number {
  let best = 0;
  let least = own[0] + others[set];
  for (let share = set; share !== 0; share = (share - 1) & set) {
    const loss = own[share] + others[set ^ share];
    if (loss < least) {
      best = share;
      least = loss;
    }
  }
  return best;
}

function* tabulateSets(all: number, value: (set: number) => number): Steps<Float64Array> {
  const table = new Float64Array(all + 1);
  for (let set = 0; set <= all; set++) {
    table[set] = value(set);
    if (set % SETS_PER_STEP === 0) yield null;
  }
  return table;
}
