import { timeStepAtLeast } from '../../src/display/round-steps';
import { without, type Span } from '../../src/planning/timeline';

/** Time in which no vehicle works is folded to this width, if it is at least that long. */
const FOLD = { px: 26, leastMinutes: 180 };
/** Room for `10:00 AM`. */
export const TICK_PX = 64;

export interface TimeScale {
  span: Span;
  width: number;
  folds: Span[];
  /** Pixels from the start. Times outside the span are at its ends. */
  xOf(minutes: number): number;
  timeAt(x: number): number;
  /** Round times of day, never closer than `TICK_PX`. */
  ticks(): number[];
}

/** From the first work to the last. `startsAt` is minute 0 as minutes after midnight. */
export function timeScaleOf(work: Span[], width: number, startsAt: number): TimeScale {
  const sorted = work.toSorted((a, b) => a[0] - b[0]);
  const from = sorted[0]?.[0] ?? 0;
  const span: Span = [from, sorted.reduce((last, [, to]) => Math.max(last, to), from + 1)];
  const folds = without(span, sorted).filter(([a, b]) => b - a >= FOLD.leastMinutes);
  const open = without(span, folds);
  const foldPx = Math.min(FOLD.px, width / (3 * folds.length));
  const minutes = open.reduce((sum, [a, b]) => sum + b - a, 0);
  const perMinute = (width - foldPx * folds.length) / Math.max(1, minutes);

  const corners: [minutes: number, x: number][] = [[from, 0]];
  for (const piece of [...open, ...folds].sort((a, b) => a[0] - b[0])) {
    const px = folds.includes(piece) ? foldPx : (piece[1] - piece[0]) * perMinute;
    corners.push([piece[1], corners[corners.length - 1][1] + px]);
  }
  const follow = (value: number, given: 0 | 1): number => {
    const next = corners.findIndex((corner) => corner[given] > value);
    if (next <= 0) return corners.at(next)![1 - given];
    const [a, b] = [corners[next - 1], corners[next]];
    const part = (value - a[given]) / (b[given] - a[given]);
    return a[1 - given] + part * (b[1 - given] - a[1 - given]);
  };
  const xOf = (time: number): number => follow(time, 0);

  function ticks(): number[] {
    const step = timeStepAtLeast(TICK_PX / perMinute);
    const times: number[] = [];
    for (const [a, b] of open) {
      for (let time = Math.ceil((a + startsAt) / step) * step - startsAt; time <= b; time += step) {
        const isClear = times.length === 0 || xOf(time) - xOf(times.at(-1)!) >= TICK_PX - 1;
        if (isClear) times.push(time);
      }
    }
    return times;
  }
  return { span, width, folds, xOf, timeAt: (x) => follow(x, 1), ticks };
}
