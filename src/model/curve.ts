import type * as z from 'zod';
import type { curveSchema } from './curve-schema';

/** Loss per unit of weight as a function of arrival time. It never falls. */
export type Curve = z.infer<typeof curveSchema>;

export const LINEAR: Curve = { type: 'linear' };

export function curveAt(curve: Curve, minutes: number): number {
  switch (curve.type) {
    case 'linear':
      return minutes;
    case 'decay':
      return -Math.expm1((-Math.LN2 * minutes) / curve.halfLifeMinutes);
    case 'piecewise':
      return interpolate(curve.points, minutes);
  }
}

/** Flat before the first point and after the last. On a step, arriving just in time counts. */
function interpolate(corners: [number, number][], minutes: number): number {
  if (minutes <= corners[0][0]) return corners[0][1];
  for (let i = 1; i < corners.length; i++) {
    const before = corners[i - 1];
    const after = corners[i];
    if (minutes > after[0]) continue;
    return before[1] + ((after[1] - before[1]) * (minutes - before[0])) / (after[0] - before[0]);
  }
  return corners[corners.length - 1][1];
}
