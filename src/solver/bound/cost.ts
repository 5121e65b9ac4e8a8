import { Journey } from '../../model/journey';
import { sumOf } from '../../model/lists';
import { idleSolution, NONE, type Problem } from '../../model/problem';
import { score } from '../../model/score';
import type { TravelTable } from '../../model/travel-table';
import { shortestLegs } from './instant';

/**
 * No plan that serves all of `stops` costs less: what is spent already, then for each stop its
 * service and the cheapest leg into it, and one fixed cost if no vehicle has set out.
 */
export function costBound(problem: Problem, stops: number[]): number {
  const { vehicles, ways, ids, service } = problem;
  if (!vehicles.some(({ cost }) => cost.fixed || cost.perKm || cost.perMinute)) return 0;
  const { tours } = score(problem, idleSolution(problem));
  const spent = sumOf(
    vehicles.map((vehicle, i) =>
      vehicle.fixed ? tours[i].cost : new Journey(problem, vehicle, vehicle.depots[0]).cost,
    ),
  );
  const free = vehicles.filter(({ fixed }) => !fixed);
  if (stops.length === 0 || free.length === 0) return spent;

  const places = [...ids.keys()];
  const hasLegs = !free.some(({ depots }) => depots[0] === NONE);
  const cheapest = new Float64Array(stops.length).fill(Infinity);
  for (const [way, { table }] of ways.entries()) {
    const own = free.filter((vehicle) => vehicle.way === way);
    if (own.length === 0) continue;
    const perKm = Math.min(...own.map(({ cost }) => cost.perKm));
    const perUnit = Math.min(...own.map(({ cost, pace }) => cost.perMinute * pace));
    const perMinute = Math.min(...own.map(({ cost }) => cost.perMinute));
    const unitsInto = shortestLegs(table, places);
    const lengths = kmTableOf(table);
    const kmInto = lengths === table ? unitsInto : lengths && shortestLegs(lengths, places);
    for (const [i, stop] of stops.entries()) {
      const leg = hasLegs
        ? perUnit * finite(unitsInto(stop)) + perKm * finite(kmInto?.(stop) ?? 0)
        : 0;
      cheapest[i] = Math.min(cheapest[i], leg + perMinute * service[stop]);
    }
  }
  const fixed = Math.min(
    ...free.map(({ cost, done, heading }) => (done.length > 0 || heading ? 0 : cost.fixed)),
  );
  return spent + fixed + sumOf(cheapest);
}

function kmTableOf(table: TravelTable): TravelTable | null {
  if (table.kind !== 'matrix') return table;
  return table.km && { ...table, minutes: table.km };
}

function finite(value: number): number {
  return value < Infinity ? value : 0;
}
