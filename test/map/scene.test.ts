import { describe, expect, test } from 'vitest';
import { LABEL_HEIGHT, Labeller } from '../../renderer/map/paint/labeller';
import { layoutOf } from '../../renderer/map/scene/layout';
import { markersOf, spotsOf, turnsOf } from '../../renderer/map/scene/markers';
import { project, unproject } from '../../renderer/map/scene/projection';
import { drawnRoutesOf, tracksOf } from '../../renderer/map/scene/tracks';
import { parseScenario } from '../../src/model/parse-scenario';
import { Random } from '../../src/solver/random';

const onEquator = (...lons) =>
  parseScenario({ stops: lons.map((lon, i) => ({ id: `s${i}`, lat: 0, lon })) });

/** The longitudes of each line that is drawn for these calls. */
function drawn(scenario, stops) {
  const [{ legs }] = tracksOf([{ vehicle: 'truck', depot: null, stops }], layoutOf(scenario));
  return legs.map(({ points }) => points.map((point) => Math.round(unproject(point, 'globe')[0])));
}

describe('routes', () => {
  const calls = (...rows) => rows.map((row) => ({ id: `s${row}` }));

  test('cross 180° the short way', () => {
    expect(drawn(onEquator(170, -179), calls(0, 1))).toEqual([[170, 181]]);
  });

  test('that go round the globe leave at one side and enter at the other', () => {
    expect(drawn(onEquator(-120, 0, 110), calls(2, 0))).toEqual([
      [110, 240],
      [-250, -120],
    ]);
  });

  test('follow the road, or the places passed, and skip what has been deleted', () => {
    const path = [
      [1, 0],
      [7, 1],
      [3, 0],
    ];
    const stops = [
      { id: 's0' },
      { id: 's2', path },
      { id: 'gone' },
      { id: 's0', via: ['s1', 'junction'] },
    ];
    expect(drawn(onEquator(1, 2, 3), stops)).toEqual([
      [1, 7, 3],
      [3, 2, 1],
    ]);
  });

  test('number their stops and not their reloads', () => {
    const tours = drawnRoutesOf([{ vehicle: 'truck', depot: 'd', stops: ['a', 'd', 'b'] }]);
    const turns = turnsOf(tours, { depots: [{ id: 'd' }] });
    expect([...turns].map(([id, [{ position }]]) => id + position)).toEqual(['a1', 'b2']);
  });
});

test('the projection is Web Mercator, as the tiles are', () => {
  const [x, y] = project([90, 66.51326044], 'globe');
  expect(x).toBeCloseTo(192);
  expect(y).toBeCloseTo(64);
});

test('places without positions are laid out by their travel times', () => {
  const links = [
    ['a', 'b', 30],
    ['b', 'c', 40],
    ['a', 'c', 50],
  ].map(([from, to, minutes]) => ({ from, to, minutes }));
  const matrix = {
    ids: ['a', 'b', 'c'],
    minutes: [
      [0, 30, null],
      [30, 0, 40],
      [50, 40, 0],
    ],
  };
  for (const travel of [
    { model: 'links', links },
    { model: 'matrix', ...matrix },
  ]) {
    const { ground, points } = layoutOf(
      parseScenario({ stops: matrix.ids.map((id) => ({ id })), travel }),
    );
    expect(ground).toBe('diagram');
    for (const { from, to, minutes } of links) {
      const [a, b] = [points.get(from), points.get(to)];
      expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeCloseTo(minutes, 0);
    }
  }
});

test('markers grow with weight, shrink in a crowd, and are left out off screen', () => {
  const random = new Random(1);
  const stops = Array.from({ length: 10_000 }, (_, i) => ({
    id: `s${i}`,
    x: random.next() * 600,
    y: -random.next() * 600,
    weight: i,
  }));
  const scenario = { stops, depots: [] };
  const markers = markersOf(scenario, layoutOf(scenario));
  expect(markers[0].place.id).toBe('s9999');
  expect(markers[0].radius).toBeGreaterThan(1.5 * markers.at(-1).radius);

  const [far, near] = [1, 40].map((scale) =>
    spotsOf(markers, { scale, left: 0, top: 0, width: 600, height: 600 }),
  );
  expect(far.spots).toHaveLength(10_000);
  expect(far.size).toBeLessThan(0.2);
  expect(near.spots.length).toBeLessThan(30);
  expect(near.size).toBe(1);
});

test('labels never overlap', () => {
  const random = new Random(2);
  const labeller = new Labeller({ width: 400, height: 300 });
  const boxes = Array.from({ length: 1000 }, () =>
    labeller.place([random.next() * 400, random.next() * 300], 4, 20 + random.below(60)),
  ).filter(Boolean);
  const overlap = (a, b) =>
    a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && Math.abs(a[1] - b[1]) < LABEL_HEIGHT;
  expect(boxes.length).toBeGreaterThan(40);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
});
