import { expect, test } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { costOf } from '../../src/model/travel-table';
import { TSPLIB_METRICS } from '../../src/model/travel-spec';
import { Proximity } from '../../src/solver/proximity';
import { Random } from '../../src/solver/random';
import { straightTravel } from '../../src/travel/straight';

test.each(['plane', 'globe', ...TSPLIB_METRICS])('agrees with measuring every stop: %s', (kind) => {
  const random = new Random(1);
  const stops = Array.from({ length: 150 }, (_, id) => {
    const [a, b] = [80 * random.next() - 40, 360 * random.next() - 180];
    return kind === 'globe' ? { id, lat: a, lon: b } : { id, x: a, y: b / 9 };
  });
  const tsplib = TSPLIB_METRICS.find((metric) => metric === kind);
  const { table } = straightTravel(parseScenario({ stops }), {
    model: 'straight',
    detour: 1.3,
    tsplib,
  });
  const cost = costOf(table);
  const proximity = new Proximity(table, stops.keys());
  for (const from of stops.keys()) {
    const others = [...stops.keys()]
      .filter((to) => to !== from)
      .sort((a, b) => cost(from, a) - cost(from, b));
    const costs = (list) => list.map((to) => cost(from, to));
    expect(costs(proximity.nearestFew(from, 7))).toEqual(costs(others.slice(0, 7)));
    expect(proximity.nearest(from, (to) => to !== from && to % 3 === 0)).toBe(
      others.find((to) => to % 3 === 0),
    );
  }
});
