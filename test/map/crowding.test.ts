import { describe, expect, test } from 'vitest';
import { withLanes } from '../../renderer/map/scene/lanes';
import { boxBetween, isCircled } from '../../renderer/map/scene/lasso';
import { layoutOf } from '../../renderer/map/scene/layout';
import { markersOf, spotsOf } from '../../renderer/map/scene/markers';
import { distanceToLine, LANE_PX, screenLineOf } from '../../renderer/map/scene/screen-line';
import { Random } from '../../src/solver/random';

const VIEW = { scale: 1, left: 0, top: 0, width: 900, height: 400 };

/** Pairs from `'0,0 100,0'`. */
const pointsOf = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const drawn = (...routes) =>
  withLanes(routes.map((route) => ({ vehicle: route, legs: [{ points: pointsOf(route) }] }))).map(
    ({ legs }) => screenLineOf(legs[0], VIEW),
  );

describe('vehicles on one road', () => {
  test('run side by side, whichever way each drives and however it bends', () => {
    const road = '0,0 100,0 100,100 40,160 0,100';
    const back = road.split(' ').toReversed().join(' ');
    const lines = drawn(road, back, road);
    expect(lines[1]).toEqual(pointsOf(back));
    for (const [i, [x0, y0]] of lines[1].slice(1).entries()) {
      const middle = [(x0 + lines[1][i][0]) / 2, (y0 + lines[1][i][1]) / 2];
      expect(distanceToLine(middle, lines[0])).toBeGreaterThan(LANE_PX / 3);
      expect(distanceToLine(middle, lines[2])).toBeGreaterThan(LANE_PX / 3);
    }
    expect([lines[0][0][1], lines[2][0][1]]).toEqual([
      expect.closeTo(-LANE_PX),
      expect.closeTo(LANE_PX),
    ]);
    expect(drawn('0,0 100,0', '100,0 0,0').map((line) => line[0][1])).toEqual([
      expect.closeTo(-LANE_PX / 2),
      expect.closeTo(LANE_PX / 2),
    ]);
  });

  test('keep to the road where they only cross or are alone', () => {
    const routes = ['0,0 100,100', '0,100 100,0', '0,50 100,50', '50,0 50,100 50,0'];
    expect(drawn(...routes)).toEqual(routes.map(pointsOf));
  });
});

test('crowded markers step aside until none hides another, and the depot stays', () => {
  const random = new Random(3);
  const near = (centre, reach) => centre + reach * (random.next() - 0.5);
  const stop = (x, y) => ({ id: `${random.next()}`, x, y: -y, weight: 1 });
  const stops = [
    ...Array.from({ length: 30 }, () => stop(near(450, 40), near(200, 40))),
    ...Array.from({ length: 6 }, () => stop(200, 200)),
    ...Array.from({ length: 12 }, (_, i) => stop(60 + 70 * i, 40)),
  ];
  const scenario = { stops, depots: [{ id: 'depot', x: 450, y: -200 }] };
  const { spots } = spotsOf(markersOf(scenario, layoutOf(scenario)), VIEW);
  const overlap = (a, b) =>
    a !== b && Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) < a.radius + b.radius;
  expect(spots.filter((a) => spots.some((b) => overlap(a, b)))).toEqual([]);
  expect(spots[0]).toMatchObject({ at: [450, 200] });
  for (const { marker, at, anchor = at } of spots) expect(anchor).toEqual(marker.point);
  expect(spots.filter(({ at, anchor }) => at[1] === 40 && !anchor)).toHaveLength(12);
});

test('a lasso takes what it goes round, also twice, and not what lies in its bays', () => {
  const horseshoe = pointsOf('0,0 30,0 30,30 20,30 20,10 10,10 10,30 0,30');
  const taken = (loop) => pointsOf('5,20 15,20 15,5 40,5').map((point) => isCircled(loop, point));
  expect(taken(horseshoe)).toEqual([true, false, true, false]);
  expect(taken([...horseshoe, ...horseshoe])).toEqual([true, false, true, false]);
  expect(taken(boxBetween([50, 10], [12, 0]))).toEqual([false, false, true, true]);
});
