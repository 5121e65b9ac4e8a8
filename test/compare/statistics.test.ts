import { expect, test } from 'vitest';
import { CurveRecorder, meanCurve } from '../../src/compare/convergence';
import { bestOf, gapOf, statisticsOf } from '../../src/compare/statistics';

const rank = (loss, leftOut = 0) => ({
  loss,
  pinsLeftOut: 0,
  weightLeftOut: leftOut,
  stopsLeftOut: leftOut,
});

test('sums up runs as a spreadsheet would', () => {
  const runs = [2, 4, 4, 4, 5, 5, 7, 9].map((loss, seconds) => ({ ...rank(loss), seconds }));
  expect(statisticsOf(runs, rank(2), true)).toEqual({
    mean: 5,
    best: 2,
    worst: 9,
    standardDeviation: Math.sqrt(32 / 7),
    meanSeconds: 3.5,
    hits: 1,
    gap: 1.5,
  });
});

test('a low loss that comes of leaving stops out is neither best nor a hit, and has no gap', () => {
  const runs = [rank(10), rank(3, 1)].map((run) => ({ ...run, seconds: 1 }));
  expect(statisticsOf(runs, rank(10), true)).toMatchObject({
    best: 10,
    worst: 3,
    hits: 1,
    gap: null,
  });
});

test('there is no gap to a loss of 0, but from it', () => {
  expect([gapOf(rank(0), rank(0)), gapOf(rank(1), rank(0))]).toEqual([0, null]);
});

test('a curve only falls, stays short, and passes over plans that left more out', () => {
  const recorder = new CurveRecorder();
  recorder.note(0.0005, rank(1, 2));
  for (let ms = 1; ms <= 10_000; ms++) recorder.note(ms / 1000, rank(20_000 - ms + 5 * (ms % 2)));
  const curve = recorder.finish(11, rank(10_000));
  expect(curve[0]).toEqual([0.001, 20_004]);
  expect(curve.slice(-2)).toEqual([
    [10, 10_000],
    [11, 10_000],
  ]);
  expect(curve.length).toBeLessThan(200);
  expect(curve.every(([, loss], i) => i === 0 || loss <= curve[i - 1][1])).toBe(true);
});

test('the mean curve holds a run that has ended at its result', () => {
  const quick = [
    [1, 10],
    [3, 6],
  ];
  const slow = [
    [2, 20],
    [8, 4],
  ];
  const curve = meanCurve([quick, slow]);
  expect([curve[0][0], curve.at(-1)[0]]).toEqual([2, 8]);
  for (const [seconds, loss] of curve) expect(loss).toBe(seconds < 3 ? 15 : seconds < 8 ? 13 : 5);
});

test('with costs, runs rank by their total, and a tie in it is a hit whatever the km', () => {
  const runs = [
    { ...rank(1), total: 30, km: 5, seconds: 1 },
    { ...rank(9), total: 20, km: 4, seconds: 1 },
    { ...rank(8), total: 20, km: 3, seconds: 1 },
  ];
  expect(bestOf(runs)).toBe(runs[2]);
  expect(statisticsOf(runs, runs[2], true)).toMatchObject({ best: 20, worst: 30, hits: 2 });
  expect(gapOf(runs[0], runs[2])).toBe(0.5);
});
