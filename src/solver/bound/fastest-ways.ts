import { tabulate } from '../../model/lists';
import type { Problem } from '../../model/problem';
import { costOf, type TravelTable } from '../../model/travel-table';

/** Beyond this many places, one more full table is not worth its time. */
const MAX_PLACES = 1_500;

/** The problem with every vehicle as fast on each leg as the fastest; null if it is too large. */
export function withFastestWays(problem: Problem): Problem | null {
  const { ways, vehicles, ids } = problem;
  if (ways.length === 1) return problem;
  if (ids.length > MAX_PLACES) return null;
  const kinds = ways.map(({ table }, way) => ({
    cost: costOf(table),
    pace: Math.min(...vehicles.filter((vehicle) => vehicle.way === way).map(({ pace }) => pace)),
  }));
  const minutes = tabulate(ids.length, (from, to) =>
    kinds.reduce((least, { cost, pace }) => Math.min(least, pace * cost(from, to)), Infinity),
  );
  const travel: TravelTable = { kind: 'matrix', size: ids.length, minutes, km: null };
  return {
    ...problem,
    travel,
    ways: [{ table: travel }],
    vehicles: vehicles.map((vehicle) => ({ ...vehicle, way: 0, pace: 1 })),
  };
}
