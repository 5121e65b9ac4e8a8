import { expect, test } from 'vitest';
import { buildProblem } from '../../src/model/build-problem';
import { curveAt } from '../../src/model/curve';
import { parseScenario } from '../../src/model/parse-scenario';
import { toRouting, toSolution } from '../../src/model/routing';
import { score } from '../../src/model/score';
import { straightTravel } from '../../src/travel/straight';

/** Stops a, b and c lie 10, 20 and 30 km along a line from the depot, and weigh 3, 2 and 1. */
function drive(order: string, { a = {}, b = {}, c = {}, truck = {}, ...rest } = {}) {
  const scenario = parseScenario({
    depots: [{ id: 'depot', x: 0, y: 0 }],
    stops: [a, b, c].map((more, i) => ({
      id: 'abc'[i],
      x: 10 * (i + 1),
      y: 0,
      weight: 3 - i,
      ...more,
    })),
    vehicles: [{ id: 'truck', depot: 'depot', ...truck }],
    ...rest,
  });
  const problem = buildProblem(scenario, straightTravel(scenario, { model: 'straight' }).table);
  const stops = order.split(' ');
  const scored = score(
    problem,
    toSolution(scenario, problem, [{ vehicle: 'truck', depot: 'depot', stops }]),
  );
  const routing = toRouting(problem, scored);
  return { ...scored, ...routing, arrivals: routing.routes[0].stops.map(({ arrival }) => arrival) };
}

test('loss is weight × arrival, and the way home is free', () => {
  expect(drive('a b c')).toMatchObject({
    loss: 30 + 40 + 30,
    km: 30,
    arrivals: [10, 20, 30],
    broken: [],
  });
  expect(drive('a b c', { countReturn: true })).toMatchObject({ loss: 160, km: 60 });
});

test('speed, service and waiting move the arrivals', () => {
  const result = drive('a b c', {
    truck: { speedKmh: 120 },
    a: { serviceMinutes: 4 },
    b: { opensAt: 20 },
  });
  expect(result.arrivals).toEqual([5, 20, 25]);
  expect(result.routes[0].stops[1].wait).toBe(6);
});

test('a free start reaches its first stop at once', () => {
  expect(drive('c b a', { truck: { depot: null } })).toMatchObject({
    arrivals: [0, 10, 20],
    km: 20,
  });
});

test('an order is charged once at its last stop, or left out whole', () => {
  const orders = { orders: [{ id: 'o', weight: 5 }], a: { order: 'o' }, c: { order: 'o' } };
  expect(drive('a b c', orders).loss).toBe(2 * 20 + 5 * 30);
  expect(drive('a b', orders)).toMatchObject({ loss: 40, weightLeftOut: 5, stopsLeftOut: 1 });
});

test('a reload empties the count of what was delivered', () => {
  const loads = { a: { demand: 6 }, b: { demand: 6 }, truck: { capacity: 10, reloadMinutes: 5 } };
  expect(drive('a depot b c', loads)).toMatchObject({ arrivals: [10, 20, 45, 55], broken: [] });
  expect(drive('a b c', loads).broken).toMatchObject([{ rule: 'capacity', stop: 'b' }]);
});

test.each([
  ['deadline', { c: { dueBy: 29 } }, 'a b c'],
  ['shift', { truck: { shiftMinutes: 31 }, c: { serviceMinutes: 2 } }, 'a b c'],
  ['reload', {}, 'a depot b c'],
  ['pin', { b: { pin: { vehicle: 'truck', position: 1 } } }, 'a b c'],
  ['lock', { locks: [{ vehicle: 'truck', stops: ['b', 'a', 'c'] }] }, 'a b c'],
  ['repeat', {}, 'a b a c'],
])('a broken %s is reported', (rule, changes, order) => {
  expect(drive(order, changes).broken).toMatchObject([{ rule }]);
});

test('done stops keep their times, and the vehicle goes on no earlier than now', () => {
  const progress = { now: 50, done: [{ stop: 'b', vehicle: 'truck', arrival: 33 }] };
  expect(drive('a b c', { progress }).arrivals).toEqual([33, 60, 80]);
});

test('each stop left out gets the reason that holds', () => {
  const { unserved } = drive('', { truck: { capacity: 5 }, a: { demand: 6 }, b: { dueBy: 15 } });
  expect(unserved.map(({ cause }) => cause)).toEqual(['too-large', 'too-late', 'no-room']);
});

test('curves give their worked values', () => {
  expect(curveAt({ type: 'decay', halfLifeMinutes: 90 }, 180)).toBeCloseTo(0.75, 12);
  const shelfLife = {
    type: 'piecewise',
    points: [
      [0, 0],
      [60, 0],
      [120, 100],
    ],
  };
  expect([30, 60, 75, 500].map((minutes) => curveAt(shelfLife, minutes))).toEqual([0, 0, 25, 100]);
});
