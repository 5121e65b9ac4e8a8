import type { Scenario, Vehicle } from '../../../src/model/scenario';

export interface Way {
  minutes: number;
  km: number;
}

export type Travel = (from: string, to: string, vehicle: Vehicle) => Way;

/** Straight lines on a plane, or Floyd and Warshall's closure of a matrix or of links. */
export function travelOf(scenario: Scenario): Travel {
  const { travel, stops, depots } = scenario;
  if (travel?.model === 'matrix' || travel?.model === 'links') {
    const table = tableOf(scenario);
    return (from, to, { speedKmh = 60 }) => {
      const { minutes, km } = table[from][to];
      return { minutes, km: Number.isNaN(km) ? (minutes * speedKmh) / 60 : km };
    };
  }
  const places = new Map([...stops, ...depots].map((place) => [place.id, place]));
  return (from, to, { speedKmh = 60, mode }) => {
    const [a, b] = [places.get(from), places.get(to)];
    const detour = mode === 'boat' || mode === 'helicopter' ? 1 : (travel?.detour ?? 1);
    const km = Math.hypot(a.x - b.x, a.y - b.y) * detour;
    return { minutes: (km * 60) / speedKmh, km };
  };
}

/** Km that are not given are NaN. */
function tableOf({ travel, stops, depots }: Scenario): Record<string, Record<string, Way>> {
  const arcs =
    travel.model === 'matrix'
      ? travel.ids.flatMap((from, i) =>
          travel.ids.map((to, j) => [from, to, travel.minutes[i][j], travel.km?.[i][j]]),
        )
      : travel.links.flatMap(({ from, to, minutes, km, oneWay }) => [
          [from, to, minutes, km],
          ...(oneWay ? [] : [[to, from, minutes, km]]),
        ]);
  const ids = [
    ...new Set([
      ...[...stops, ...depots].map(({ id }) => id),
      ...arcs.flatMap(([from, to]) => [from, to]),
    ]),
  ];
  const table = Object.fromEntries(
    ids.map((a) => [
      a,
      Object.fromEntries(ids.map((b) => [b, { minutes: a === b ? 0 : Infinity, km: 0 }])),
    ]),
  );
  const offer = (from: string, to: string, minutes: number, km: number): void => {
    if (minutes < table[from][to].minutes) table[from][to] = { minutes, km };
  };
  for (const [from, to, minutes, km] of arcs) offer(from, to, minutes ?? Infinity, km ?? NaN);
  for (const via of travel.direct ? [] : ids) {
    for (const a of ids) {
      for (const b of ids) {
        const [first, second] = [table[a][via], table[via][b]];
        offer(a, b, first.minutes + second.minutes, first.km + second.km);
      }
    }
  }
  return table;
}
