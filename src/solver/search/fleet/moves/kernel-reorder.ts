import { NONE } from '../../../../model/problem';
import type { Random } from '../../../random';
import { tabledChain, type ChainCosts } from '../../tour/chain';
import { TourKernel } from '../../tour/kernel';
import type { Draft } from '../draft';
import type { Proposal } from '../proposal';
import type { FleetRoute } from '../route';
import { replacing, type CallAt } from './move';

const SHORTEST_STRETCH = 30;
const LONGEST_STRETCH = 1_000;
const WORK_PER_STOP = 600;
const HEAT = { first: 0.2, last: 0.02 };

/**
 * Reorders the stretch of a run around a call with the one-vehicle kernel, which is far quicker than
 * ruin and recreate on a long run. The kernel sees each curve as a straight line, and knows no deadline.
 */
export function reorderStretch(
  draft: Draft,
  { route, index }: CallAt,
  random: Random,
  deadline: number,
): Proposal[] {
  const { opensAt, periods, pinPosition } = draft.context.problem;
  const isFree = (i: number): boolean => {
    const stop = route.step[i];
    return (
      route.isStop(i) && opensAt[stop] === 0 && periods[stop] === null && pinPosition[stop] === NONE
    );
  };
  let [before, after] = [index, index];
  while (isFree(before) && after - before < LONGEST_STRETCH / 2) before--;
  while (isFree(after) && after - before < LONGEST_STRETCH) after++;
  while (isFree(before) && after - before < LONGEST_STRETCH) before--;
  const size = after - before + 1;
  if (size < SHORTEST_STRETCH) return [];

  const kernel = new TourKernel(
    tabledChain(costsOf(route, before, after)),
    random.below(2 ** 31),
    deadline,
  );
  kernel.startFrom(Int32Array.from({ length: size }, (_, node) => node));
  kernel.settle();
  kernel.anneal(WORK_PER_STOP * size, HEAT.first, HEAT.last);
  draft.otherWork += kernel.work + size ** 2 / 4;

  const proposal = replacing({ route, before, last: after - 1 });
  for (const node of kernel.best.order.subarray(1, -1))
    proposal.add(route.step[before + node], route.share[before + node]);
  return [proposal];
}

/** Node 0 is index `before`. The last node stands for all that comes later, and for the cost of driving. */
function costsOf(route: FleetRoute, before: number, after: number): ChainCosts {
  const { context, urgency, vehicle, legs } = route;
  const places = route.place.slice(before, after + 1);
  const last = places.length - 1;
  const perMinute =
    (vehicle.cost.perKm * route.km[route.size + 1]) / (route.busy[route.size + 1] || 1);
  const weight = Float64Array.from(places, (_, node) => {
    if (node === last) return urgency[after] + perMinute + context.tieBreak;
    return node === 0 ? 0 : Math.max(0, urgency[before + node] - urgency[before + node + 1]);
  });
  const half = Float64Array.from(places, (place, node) =>
    node === 0 || node === last ? 0 : context.problem.service[place] / 2,
  );
  // The kernel needs finite times, so a missing way is merely longer than the whole route.
  const noWay = 10 * route.arrival[route.size] + 1;
  return {
    weight,
    symmetric: legs.isSymmetric,
    minutes: (from, to) =>
      to === 0 || from === last
        ? 0
        : half[from] +
          half[to] +
          Math.min(noWay, vehicle.pace * legs.cost(places[from], places[to])),
  };
}
