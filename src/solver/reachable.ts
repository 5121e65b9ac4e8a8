import { Journey } from '../model/journey';
import { NONE, type Problem } from '../model/problem';
import { costOf } from '../model/travel-table';

/** The open stops to which some vehicle has a way, directly or through other open stops. */
export function reachableStops(problem: Problem): number[] {
  const { travel, vehicles, open } = problem;
  if (travel.kind !== 'matrix') return open;
  const cost = costOf(travel);
  const frontier = vehicles.flatMap((vehicle) =>
    vehicle.fixed
      ? []
      : vehicle.depots.flatMap((depot) => [new Journey(problem, vehicle, depot).place, depot]),
  );
  if (frontier.includes(NONE)) return open;
  const unreached = new Set(open);
  for (const from of frontier) {
    for (const stop of unreached) {
      if (cost(from, stop) === Infinity) continue;
      unreached.delete(stop);
      frontier.push(stop);
    }
  }
  return open.filter((stop) => !unreached.has(stop));
}
