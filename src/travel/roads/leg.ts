import type { Point } from '../../model/places';
import type { Hazard, Leg } from '../../model/plan';

const MAX_ROAD_NAMES = 4;
/** A road is worth naming when it is at least this share of the leg. */
const MAIN_SHARE = 0.05;

export interface Driven {
  name: string;
  metres: number;
}

/** `path` runs from place to place, and so includes the stretches off the road. */
export function legOf(
  path: Point[],
  driven: Driven[],
  offRoadMetres: number,
  hazards: Hazard[] = [],
): Leg {
  const rounded = path.map(roundedPoint);
  const distinct = rounded.filter(
    ([lon, lat], i) => lon !== rounded[i - 1]?.[0] || lat !== rounded[i - 1][1],
  );
  return {
    path: distinct.length > 1 ? distinct : [distinct[0], distinct[0]],
    roads: mainRoads(driven),
    offRoadKm: Math.round(offRoadMetres) / 1000,
    ...(hazards.length > 0 && { hazards }),
  };
}

/** Six decimals are a tenth of a metre. */
export function roundedPoint(point: Point): Point {
  return point.map((value) => Math.round(value * 1e6) / 1e6) as Point;
}

/** The longest of the named roads, in the order in which they are first met. */
function mainRoads(driven: Driven[]): string[] {
  const lengths = new Map<string, number>();
  for (const { name, metres } of driven) lengths.set(name, (lengths.get(name) ?? 0) + metres);
  const total = driven.reduce((sum, { metres }) => sum + metres, 0);
  const main = [...lengths]
    .filter(([name, metres]) => name !== '' && metres > 0 && metres >= MAIN_SHARE * total)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_ROAD_NAMES)
    .map(([name]) => name);
  // A bare number adds nothing beside a street that is known to carry it.
  const isImplied = (name: string): boolean => main.some((other) => other.endsWith(`(${name})`));
  return [...lengths.keys()].filter((name) => main.includes(name) && !isImplied(name));
}
