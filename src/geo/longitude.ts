import type { Point } from '../model/places';

/** The same meridian, spelt within 180° of `near`. It may lie outside ±180. */
export function longitudeNear(lon: number, near: number): number {
  return lon - 360 * Math.round((lon - near) / 360);
}

/** A line whose every step goes the short way round, beginning within 180° of `near`. */
export function unwrapLine(line: number[][], near = 0): Point[] {
  let previous = near;
  return line.map(([lon, lat]) => [(previous = longitudeNear(lon, previous)), lat]);
}

/** The middle of the narrowest band of longitude that holds them all: opposite the widest gap. */
export function centralLongitude(longitudes: number[]): number {
  if (longitudes.length === 0) return 0;
  const sorted = Float64Array.from(longitudes).sort();
  let [west, east] = [sorted[0], sorted[sorted.length - 1]];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i - 1] + 360 - sorted[i] < east - west) {
      [west, east] = [sorted[i], sorted[i - 1] + 360];
    }
  }
  return longitudeNear((west + east) / 2, 0);
}
