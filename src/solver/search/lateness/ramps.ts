import type { Curve } from '../../../model/curve';

/** Loss that is flat until `start`, rises at `slope` for `duration`, and is then flat again. */
export interface Ramp {
  start: number;
  duration: number;
  slope: number;
}

/** A step is taken to rise over this many minutes. */
const STEP_MINUTES = 1e-9;
/** Longer than any route, yet finite in single precision. */
const FOREVER = 1e30;

export function lineOf(slope: number): Ramp[] {
  return slope > 0 ? [{ start: 0, duration: FOREVER, slope }] : [];
}

/** Ramps that sum to weight × curve, but for a constant. Null for a curve that has no corners. */
export function rampsOf(curve: Curve, weight: number): Ramp[] | null {
  if (curve.type === 'linear') return lineOf(weight);
  if (curve.type !== 'piecewise') return null;
  return curve.points.slice(1).flatMap(([end, level], i) => {
    const [start, before] = curve.points[i];
    const duration = Math.max(STEP_MINUTES, end - start);
    const rise = weight * (level - before);
    return rise > 0 ? { start, duration, slope: rise / duration } : [];
  });
}

/** Whether the loss ever starts to rise faster, as it does at a due time. */
export function hasKnee(ramps: Ramp[]): boolean {
  return ramps.some(({ start, slope }, i) => {
    const before = ramps[i - 1] ?? { start: 0, duration: 0, slope: Infinity };
    return start > before.start + before.duration || slope > before.slope;
  });
}
