import { leastBy, tabulate } from '../../model/lists';
import type { Problem, Solution } from '../../model/problem';
import type { Latency } from '../bound/latency';
import { legTimesOf, type LegTimes } from './legs';

/** A problem with one vehicle and no rules, as the thesis states it. The start is the best depot. */
export function soleLatency(problem: Problem): Latency {
  const { open } = problem;
  const origins = originsOf(problem);
  const [{ between, home, homeWeight }] = origins;
  const weight = Float64Array.from(open, (stop) => problem.weight[stop]);
  return {
    stops: open,
    weight,
    first: weight.map((_, to) => Math.min(...origins.map(({ first }) => first(to)))),
    minutes: tabulate(open.length, between),
    homeWeight,
    home: weight.map((_, from) => home(from)),
    vehicleCount: 1,
  };
}

export function soleSolution(problem: Problem, route: number[]): Solution {
  const { depot } = leastBy(originsOf(problem), ({ first }) => first(route[0]));
  return [{ depot, visits: route.map((stop) => problem.open[stop]) }];
}

function originsOf(problem: Problem): LegTimes[] {
  const [vehicle] = problem.vehicles;
  return vehicle.depots.map((depot) => legTimesOf(problem, vehicle, depot));
}
