import type { TsplibMetric } from './travel-spec';

type Distance = (x1: number, y1: number, x2: number, y2: number) => number;

export const GEO_RADIUS_KM = 6378.388;

const squared: Distance = (x1, y1, x2, y2) => (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);

/** DDD.MM to radians. Published values depend on the truncation and on this short π. */
export function geoRadians(degreesAndMinutes: number): number {
  const degrees = Math.trunc(degreesAndMinutes);
  return (3.141592 * (degrees + (5 * (degreesAndMinutes - degrees)) / 3)) / 180;
}

const geographic: Distance = (lat1, lon1, lat2, lon2) => {
  const q1 = Math.cos(geoRadians(lon1) - geoRadians(lon2));
  const q2 = Math.cos(geoRadians(lat1) - geoRadians(lat2));
  const q3 = Math.cos(geoRadians(lat1) + geoRadians(lat2));
  return Math.trunc(
    GEO_RADIUS_KM * Math.acos(Math.min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2)) + 1,
  );
};

const DISTANCES: Record<TsplibMetric, Distance> = {
  EUC_2D: (x1, y1, x2, y2) => Math.floor(Math.sqrt(squared(x1, y1, x2, y2)) + 0.5),
  CEIL_2D: (x1, y1, x2, y2) => Math.ceil(Math.sqrt(squared(x1, y1, x2, y2))),
  // The margin keeps a whole number of tenths from falling just short of itself.
  TENTHS_2D: (x1, y1, x2, y2) => Math.floor(10 * Math.sqrt(squared(x1, y1, x2, y2)) + 1e-9) / 10,
  MAN_2D: (x1, y1, x2, y2) => Math.round(Math.abs(x1 - x2) + Math.abs(y1 - y2)),
  MAX_2D: (x1, y1, x2, y2) => Math.round(Math.max(Math.abs(x1 - x2), Math.abs(y1 - y2))),
  ATT: (x1, y1, x2, y2) => Math.ceil(Math.sqrt(squared(x1, y1, x2, y2) / 10)),
  GEO: geographic,
};

export function tsplibDistance(metric: TsplibMetric): Distance {
  return DISTANCES[metric];
}
