import { NONE } from '../../../model/problem';
import type { Random } from '../../random';
import type { Draft } from './draft';
import type { FleetRoute } from './route';

/** Stops go in by rising key. `route` is any one route, to measure from. */
type Key = (stop: number, route: FleetRoute) => number;

const distance: Key = (stop, { legs, depot }) => Math.min(legs.cost(depot, stop), Number.MAX_VALUE);

/** With how often each is drawn when all stops are served, and when some are not. */
const KEYS: [key: Key, roomy: number, crowded: number][] = [
  [() => 0, 4, 4],
  [(stop, { context }) => -context.bulk[stop], 3, 3],
  [(stop, route) => -distance(stop, route), 2, 2],
  [distance, 2, 2],
  [(stop, { context }) => Math.min(context.problem.dueBy[stop], Number.MAX_VALUE), 1, 1],
  [(stop, { context }) => -context.stake[stop], 2, 5],
  [(stop, { context }) => -context.stake[stop] / (context.bulk[stop] + 1e-9), 0, 3],
];

const [ROOMY, CROWDED] = ([1, 2] as const).map((column) =>
  KEYS.flatMap((row) => Array.from({ length: row[column] }, () => row[0])),
);

/** Sorts the stops by a key drawn at random. Pinned places come first, and pinned stops next if room is short. */
export function sortForInsertion(
  { context, routes }: Draft,
  stops: number[],
  isCrowded: boolean,
  random: Random,
): number[] {
  const { pinVehicle, pinPosition, stopCount } = context.problem;
  const keys = isCrowded ? CROWDED : ROOMY;
  const key = keys[random.below(keys.length)];
  const route = routes[random.below(routes.length)];
  const priority = (stop: number): number => {
    if (pinPosition[stop] !== NONE) return pinPosition[stop] - stopCount;
    return pinVehicle[stop] !== NONE && isCrowded ? stopCount : 2 * stopCount;
  };
  return random
    .shuffle(stops)
    .sort((a, b) => priority(a) - priority(b) || key(a, route) - key(b, route));
}
