import { leastBy } from '../../model/lists';
import type { Problem } from '../../model/problem';
import { defineTask, type Shared } from '../../workers/task';
import { instanceOf, type Instance, type Permutation } from '../classic/instance';

/** Intervals of scaled weight, from `origin` up to 1. All that is lighter forms one more band. */
interface Bands {
  origin: number;
  width: number;
}

/** The heaviest band first, and each band as a nearest-first chain. */
export function bandedRoute(instance: Instance, { origin, width }: Bands): Permutation {
  // The top band is closed, so that a weight of exactly 1 does not start another.
  const top = Math.ceil((1 - origin) / width) - 1;
  const bands = new Map<number, number[]>();
  for (let stop = 0; stop < instance.stopCount; stop++) {
    const level = Math.floor((instance.weight[stop] - origin) / width);
    const band = Math.max(-1, Math.min(level, top));
    if (!bands.has(band)) bands.set(band, []);
    bands.get(band)!.push(stop);
  }
  const heaviestFirst = [...bands].sort(([a], [b]) => b - a);
  return Int32Array.from(heaviestFirst.flatMap(([, stops]) => chain(instance, stops)));
}

export const bandsTask = defineTask(
  'bands',
  ({ problem, ...bands }: Bands & { problem: Shared<Problem> }, context) =>
    bandedRoute(instanceOf(context.read(problem)), bands),
);

/** Begins with the closest two stops, the heavier first. */
function chain({ size, legs, weight }: Instance, stops: number[]): number[] {
  if (stops.length < 2) return stops;
  let [first, second] = stops;
  for (const a of stops) {
    for (const b of stops) {
      if (a !== b && legs[a * size + b] < legs[first * size + second]) [first, second] = [a, b];
    }
  }
  const route = weight[second] > weight[first] ? [second, first] : [first, second];
  const left = stops.filter((stop) => !route.includes(stop));
  while (left.length > 0) {
    const row = route[route.length - 1] * size;
    const nearest = leastBy(left, (stop) => legs[row + stop]);
    route.push(...left.splice(left.indexOf(nearest), 1));
  }
  return route;
}
