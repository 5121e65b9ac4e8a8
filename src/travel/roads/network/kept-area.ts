import { centralLongitude } from '../../../geo/longitude';
import type { Point } from '../../../model/places';
import { beside, boundsOf, encloses } from '../geometry';
import type { Bounds } from './lines';
import type { NetworkSummary } from './network';

/** Room for a way round a lake or a closure, and the least of it that will do without a new reading. */
const MARGIN_METRES = 60_000;
const LEAST_MARGIN_METRES = 20_000;

/** Which roads a scenario needs, of an extract that has more than fit. */
export interface Need {
  /** What to keep. */
  area: Bounds;
  /** Any area that holds this one will do. Absent if `area` was drawn, and nothing else will. */
  least?: Bounds;
}

/** The area that the planner drew, or else the surroundings of the places. */
export function needOf(drawn: Bounds | undefined, points: Point[]): Need | undefined {
  if (drawn) return { area: drawn };
  if (points.length === 0) return undefined;
  const meridian = centralLongitude(points.map(([lon]) => lon));
  const spelt = points.map((point) => beside(point, meridian));
  const around = (metres: number): Bounds => {
    const [west, south, east, north] = boundsOf(spelt, metres);
    return [Math.max(-360, west), Math.max(-90, south), Math.min(360, east), Math.min(90, north)];
  };
  return { area: around(MARGIN_METRES), least: around(LEAST_MARGIN_METRES) };
}

export function covers(kept: NetworkSummary['kept'], { area, least }: Need): boolean {
  if (!Array.isArray(kept)) return kept === undefined;
  if (!least) return kept.join() === area.join();
  const [west, south, east, north] = least;
  return encloses(kept, [west, south]) && encloses(kept, [east, north]);
}
