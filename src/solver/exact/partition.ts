import { kindOf } from '../../model/lone-trip';
import { idleSolution, NONE, type Problem, type Solution, type Tour } from '../../model/problem';
import { compareRanks, ROUNDING, type Rank } from '../../model/score';
import type { Steps } from '../steps';
import { sumsOver, waitingWeights } from './sets';

/** One vehicle's best route for each set of stops. */
export interface Catalogue {
  /** Infinity if it cannot serve exactly this set. */
  totalOf(set: number): number;
  /** Breaks ties, where it is known. */
  kmOf?(set: number): number;
  tourOf(set: number): Tour;
}

/** By set. */
interface Prices {
  total: Float64Array;
  km: Float64Array;
}

const SETS_PER_STEP = 256;

/** The vehicles that are free to plan, in groups of like ones, none larger than could be used. */
export function likeVehicles({ vehicles, open, pinVehicle }: Problem): number[][] {
  const pinned = new Set(open.map((stop) => pinVehicle[stop]));
  const groups = new Map<string, number[]>();
  for (const [index, vehicle] of vehicles.entries()) {
    if (vehicle.fixed) continue;
    const key = `${kindOf(vehicle)} ${pinned.has(index) && index}`;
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
  /** `joint` prices each set among this vehicle and those before it. */
  const stages: { vehicle: number; catalogue: Catalogue; own: Prices; joint: Prices }[] = [];

  for (const group of groups) {
    const catalogue = yield* catalogueOf(group[0]);
    if (vehicleCount === 1 && catalogue.totalOf(all) < Infinity) {
      solution[group[0]] = catalogue.tourOf(all);
      return solution;
    }
    const own = yield* tabulateSets(all, (set) => [
      catalogue.totalOf(set),
      catalogue.kmOf?.(set) ?? 0,
    ]);
    for (const vehicle of group) {
      const before = stages.at(-1)?.joint;
      const jointPrice = (set: number): [number, number] => {
        const part = bestPart(own, before!, set);
        return [own.total[part] + before!.total[set ^ part], own.km[part] + before!.km[set ^ part]];
      };
      // Once everything is known to be served, the last stage needs no other set.
      const isSettled =
        before && stages.length === vehicleCount - 1 && jointPrice(all)[0] < Infinity;
      let joint = own;
      if (isSettled) joint = { ...own, total: new Float64Array(all + 1).fill(jointPrice(all)[0]) };
      else if (before) joint = yield* tabulateSets(all, jointPrice);
      stages.push({ vehicle, catalogue, own, joint });
    }
  }

  let rest = stages.length > 0 ? bestSet(problem, stages.at(-1)!.joint) : 0;
  for (let i = stages.length - 1; i >= 0; i--) {
    const { vehicle, catalogue, own } = stages[i];
    const part = i === 0 ? rest : bestPart(own, stages[i - 1].joint, rest);
    if (own.total[part] < Infinity) solution[vehicle] = catalogue.tourOf(part);
    rest ^= part;
  }
  return solution;
}

/** The set to serve, by the ranking of plans. */
export function bestSet(problem: Problem, { total, km }: Prices): number {
  const { open, need, pinVehicle } = problem;
  const all = total.length - 1;
  if (total[all] < Infinity) return all;
  const waiting = waitingWeights(problem);
  const stops = sumsOver(open.map((stop) => need[stop]));
  const pins = sumsOver(open.map((stop) => (pinVehicle[stop] === NONE ? 0 : need[stop])));
  const rankOf = (set: number): Rank => ({
    pinsLeftOut: pins[all ^ set],
    weightLeftOut: waiting[all ^ set],
    stopsLeftOut: stops[all ^ set],
    loss: total[set],
    km: km[set],
  });
  let best = { set: 0, rank: rankOf(0) };
  for (let set = 1; set < all; set++) {
    const rank = total[set] < Infinity && rankOf(set);
    if (rank && compareRanks(rank, best.rank) < 0) best = { set, rank };
  }
  return best.set;
}

/** The part of a set that one more vehicle should take. On a full tie it stays at home. */
function bestPart(own: Prices, others: Prices, set: number): number {
  let best = 0;
  let least = own.total[0] + others.total[set];
  for (let part = set; part !== 0; part = (part - 1) & set) {
    const total = own.total[part] + others.total[set ^ part];
    if (total > least * (1 + ROUNDING) || total === Infinity) continue;
    const isTie = total >= least * (1 - ROUNDING);
    if (isTie && own.km[part] + others.km[set ^ part] >= own.km[best] + others.km[set ^ best])
      continue;
    best = part;
    least = total;
  }
  return best;
}

function* tabulateSets(
  all: number,
  price: (set: number) => [total: number, km: number],
): Steps<Prices> {
  const prices = { total: new Float64Array(all + 1), km: new Float64Array(all + 1) };
  for (let set = 0; set <= all; set++) {
    [prices.total[set], prices.km[set]] = price(set);
    if (set % SETS_PER_STEP === 0) yield null;
  }
  return prices;
}
