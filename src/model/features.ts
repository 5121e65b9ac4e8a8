import { sumOf } from './lists';
import { NONE, type Problem } from './problem';

/** What a problem can have beyond the thesis's: one vehicle, one depot, linear loss, no limits. */
export const FEATURE_NAMES = {
  fleet: 'several vehicles',
  depotChoice: 'a choice of depots',
  freeStart: 'a free start',
  capacity: 'loads that exceed a capacity',
  shift: 'shifts',
  windows: 'opening times or deadlines',
  curves: 'loss that is not linear',
  orders: 'orders',
  pins: 'pins',
  locks: 'locked routes or withdrawn vehicles',
  progress: 'a day under way',
  noWay: 'places with no way between them',
} as const;

export type Feature = keyof typeof FEATURE_NAMES;

export function featuresOf(problem: Problem): Set<Feature> {
  const { vehicles, travel } = problem;
  const totalDemand = sumOf(problem.demand);
  const present: Record<Feature, boolean> = {
    fleet: vehicles.length > 1,
    depotChoice: vehicles.some(({ depots }) => depots.length > 1),
    freeStart: vehicles.some(({ depots }) => depots[0] === NONE),
    capacity: vehicles.some(({ capacity }) => capacity < totalDemand),
    shift: vehicles.some(({ shift }) => shift < Infinity),
    windows:
      problem.opensAt.some((time) => time > 0) || problem.dueBy.some((time) => time < Infinity),
    curves: problem.curves.some((curve) => curve.type !== 'linear'),
    orders: problem.order.some((order) => order !== NONE),
    pins: problem.open.some((stop) => problem.pinVehicle[stop] !== NONE),
    locks: vehicles.some(({ fixed }) => fixed !== null),
    progress: problem.now > 0 || vehicles.some(({ done }) => done.length > 0),
    noWay: travel.kind === 'matrix' && lacksWay(problem, travel.minutes, travel.size),
  };
  return new Set((Object.keys(present) as Feature[]).filter((feature) => present[feature]));
}

/** Looks only at legs that a route could use: a one-way link out of the depot is no obstacle. */
function lacksWay(problem: Problem, minutes: Float64Array, size: number): boolean {
  const { stopCount, vehicles, countReturn } = problem;
  const goesBack = countReturn || vehicles.some(({ reload }) => reload !== null);
  const depots = new Set(vehicles.flatMap((vehicle) => vehicle.depots));
  for (let from = 0; from < size; from++) {
    if (from >= stopCount && !depots.has(from)) continue;
    for (let to = 0; to < size; to++) {
      const usable = to < stopCount || (goesBack && from < stopCount && depots.has(to));
      if (usable && minutes[from * size + to] === Infinity) return true;
    }
  }
  return false;
}
