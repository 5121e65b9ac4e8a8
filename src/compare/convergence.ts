import { compareRanks, type Rank } from '../model/score';
import type { CurvePoint } from './comparison';
import { leavesOutAsMuch, meanOf, totalOf } from './statistics';

/** Curves are drawn against the logarithm of time, where closer moments cannot be told apart. */
const TIME_RATIO = 1.1;
const MEAN_CURVE_POINTS = 60;

/** Notes the gains of one run. However long it lasts, only a few hundred are kept. */
export class CurveRecorder {
  private readonly gains: { seconds: number; rank: Rank }[] = [];

  note(seconds: number, rank: Rank): void {
    const { gains } = this;
    if (gains.length > 0 && compareRanks(rank, gains[gains.length - 1].rank) >= 0) return;
    if (gains.length > 1 && seconds < TIME_RATIO * gains[gains.length - 2].seconds) gains.pop();
    gains.push({ seconds, rank });
  }

  finish(seconds: number, result: Rank): CurvePoint[] {
    const earlier = this.gains.filter(
      ({ rank }) => leavesOutAsMuch(rank, result) && compareRanks(rank, result) >= 0,
    );
    return [
      ...earlier.map((gain): CurvePoint => [gain.seconds, totalOf(gain.rank)]),
      [seconds, totalOf(result)],
    ];
  }
}

/** The mean of the runs' best totals, from when all have a plan until the last has ended. */
export function meanCurve(curves: CurvePoint[][]): CurvePoint[] {
  const from = Math.max(...curves.map((curve) => curve[0][0]));
  const to = Math.max(...curves.map((curve) => curve[curve.length - 1][0]));
  const between = Array.from(
    { length: from < to ? MEAN_CURVE_POINTS : 0 },
    (_, i) => from * (to / from) ** (i / MEAN_CURVE_POINTS),
  );
  return [...between, to].map((moment) => [
    moment,
    meanOf(curves.map((curve) => curve.findLast(([seconds]) => seconds <= moment)![1])),
  ]);
}
