import { expect, test } from 'vitest';
import { frameAround, MAP_WIDTH } from '../../src/sheets/map/frame';
import { Room } from '../../src/sheets/map/labels';
import { pathOf, drawRoute } from '../../src/sheets/map/routes';

const SIZE = { width: MAP_WIDTH, height: 370 };

test('a grid has north up, and a scale that is true', () => {
  const { project, kmPerUnit } = frameAround(
    [
      [0, 0],
      [30, 40],
    ],
    'plane',
    SIZE,
  );
  const [from, to] = [project([0, 0]), project([30, 40])];
  expect((to[0] - from[0]) * kmPerUnit).toBeCloseTo(30);
  expect((from[1] - to[1]) * kmPerUnit).toBeCloseTo(40);
});

test('a leg across 180° is one short line, going east, at a true scale', () => {
  // At 60°, a degree of longitude is 55.6 km.
  const leg = [
    [179.5, 60],
    [-179.5, 60],
  ];
  const frame = frameAround(leg, 'globe', SIZE);
  const [from, to] = leg.map(frame.project);
  expect((to[0] - from[0]) * frame.kmPerUnit).toBeCloseTo(55.6, 1);
  expect((from[0] + to[0]) / 2).toBeCloseTo(MAP_WIDTH / 2);
  expect(from[1]).toBeCloseTo(SIZE.height / 2);
  expect(pathOf(frame, [leg]).match(/M/g)).toHaveLength(1);
});

test('the arrow of a leg that leaves a world map stays on the leg', () => {
  const frame = frameAround(
    [
      [-110, -70],
      [0, 70],
      [110, 0],
    ],
    'globe',
    SIZE,
  );
  const { text } = drawRoute(
    frame,
    {
      index: 0,
      legs: [
        [
          [110, 0],
          [-110, 0],
        ],
      ],
    },
    true,
  );
  const [, distance] = text.match(/rotate\(-?0\) translate\(([\d.]+)\)/);
  expect(Number(distance)).toBeLessThan(MAP_WIDTH / 6);
});

test('a name that is needed stands over a line, but never over another name', () => {
  const room = new Room({ width: 200, height: 200 });
  room.reserveLines([
    [
      [0, 100],
      [200, 100],
    ],
    [
      [100, 0],
      [100, 200],
    ],
  ]);
  expect(room.label([100, 100], 'Buzi', 9)).toBeNull();
  const names = Array.from({ length: 5 }, () => room.label([100, 100], 'Buzi', 9, true));
  expect(names.map(Boolean)).toEqual([true, true, true, true, false]);
});
