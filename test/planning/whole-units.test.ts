import { expect, test } from 'vitest';
import { handedOver, takenBack } from '../../src/model/plan';
import { parseScenario } from '../../src/model/parse-scenario';
import { progressAt } from '../../src/planning/day/advance';
import { replan } from '../../src/planning/day/replan';
import { reportCall } from '../../src/planning/day/reports';
import { countedCargoOf } from '../../src/planning/whole-units/on-board';
import { roundToWholeUnits } from '../../src/planning/whole-units/round';
import { wholeUnitWarnings } from '../../src/planning/whole-units/warnings';
import { Random } from '../../src/solver/random';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';
import { drive } from './line';

const relief = (stops, capacity, more = {}) => ({
  goods: [{ id: 'kits', size: { kg: 10 } }],
  depots: [{ id: 'depot', x: 0, y: 0, stock: more.stock }],
  stops: stops.map((stop, i) => ({ id: 'abcdef'[i], x: 10 * (i + 1), y: 0, ...stop })),
  vehicles: [{ id: 'truck', depot: 'depot', capacity: { kg: capacity }, reloadMinutes: 10 }],
  rationing: more.rationing,
});

const callsOf = ({ routes }) => routes[0].stops.filter(({ reload }) => !reload);

test('a split call hands over whole kits, and a later one makes up for it', async () => {
  const village = { demand: { kits: 14, kg: 860 }, splittable: true };
  const result = await plan(relief([village], 620));
  const calls = callsOf(result);
  expect(calls[0].demand.kits).toBeCloseTo(8.68);
  // A ninth kit would overload the full truck. What is weighed is not rounded.
  expect(calls.map(handedOver)).toEqual([
    { kits: 8, kg: expect.closeTo(533.2) },
    { kits: 6, kg: expect.closeTo(326.8) },
  ]);
  expect(result.warnings).toBeUndefined();
});

test('equal rations are whole kits that use the stock, and no more', async () => {
  const stops = [7, 7, 7].map((kits) => ({ demand: { kits } }));
  const result = await plan(relief(stops, 1000, { stock: { kits: 17 }, rationing: 'equal' }));
  expect(callsOf(result).map((call) => handedOver(call).kits)).toEqual([6, 6, 5]);
});

test('a stop that whole units leave short is named', async () => {
  const result = await plan(relief([{ demand: { kits: 5 }, splittable: true }], 25), {
    method: 'nn',
  });
  expect(callsOf(result).map(handedOver)).toEqual([{ kits: 2 }, { kits: 2 }]);
  expect(result.warnings).toEqual([
    'In whole units, the calls at a fall short by 1 kits. A vehicle that goes there has no room for more.',
  ]);
});

/** The kits at each call of the planner's own route, and the warnings. */
function rounded(json, route) {
  const scenario = parseScenario(json);
  const routing = drive(scenario, { truck: route });
  roundToWholeUnits(scenario, routing);
  const kits = callsOf(routing).map((call) => handedOver(call).kits);
  return { kits, warnings: wholeUnitWarnings(scenario, routing).map(({ text }) => text) };
}

const split = (kits) => ({ demand: { kits }, splittable: true });

test('a stop that is short for lack of stock is not blamed on the truck', () => {
  const json = relief([split(3), split(3), split(3)], 1000, { stock: { kits: 6 } });
  expect(rounded(json, 'a/2 b/2 c/2 depot c/2')).toEqual({
    kits: [2, 2, 1, 1],
    warnings: [
      'In whole units, the calls at c fall short by 1 kits. The other calls use up the stock.',
    ],
  });
});

test('a truck that has set out hands over no more than it loaded', () => {
  const onItsWay = { vehicle: 'truck', heading: 'a', arrives: 10, share: 0.5, aboard: ['a', 'b'] };
  const day = (state) => ({
    ...relief([split(3), split(3)], 1000),
    progress: { now: 5, vehicles: [{ ...onItsWay, cargo: { kits: 4.5 }, ...state }] },
  });
  expect(rounded(day({ loaded: { kits: 5 } }), 'a/2 b/2 b/2').kits).toEqual([2, 2, 1]);
  expect(rounded(day({ loaded: { kits: 4 } }), 'a/2 b/2 b/2')).toEqual({
    kits: [2, 1, 1],
    warnings: [
      'In whole units, the calls at b fall short by 1 kits. A vehicle that goes there has set out, and can load no more.',
    ],
  });
  expect(rounded(day({ loaded: { kits: 3 } }), 'a/2 b').kits).toEqual([1, 2]);
});

test('rations of under half a kit use the stock, and each call with nothing is named', async () => {
  const stops = [1, 1, 1, 1, 1].map((kits) => ({ demand: { kits } }));
  const result = await plan(relief(stops, 1000, { stock: { kits: 2 }, rationing: 'equal' }));
  expect(callsOf(result).map((call) => handedOver(call).kits)).toEqual([1, 1, 0, 0, 0]);
  expect(result.warnings).toEqual(
    [...'cde'].map((stop) => expect.stringContaining(`truck has a call at ${stop} with nothing`)),
  );
});

test('a sliver that a later call makes up for is named too', () => {
  const { kits, warnings } = rounded(relief([split(1)], 1000), 'a/4 a/2 a/4');
  expect(kits).toEqual([0, 1, 0]);
  expect(warnings[0]).toContain('truck has a call at a with nothing');
});

test.each([
  ['Litres', 2.5],
  ['m³', 2.5],
  ['oz', 2.5],
  ['кг', 2.5],
  ['gallons', 2.5],
  ['cans', 3],
])('half of 5 %s is %d', (unit, half) => {
  const json = { ...relief([split(5)], 1000), goods: [{ id: 'kits', unit, size: { kg: 1 } }] };
  expect(rounded(json, 'a/2').kits).toEqual([half]);
});

test('a plan with no share and no ration is passed over without a look at the stops', () => {
  const scenario = parseScenario(relief([{ demand: { kits: 2, kg: 0.5 } }], 1000));
  const routing = drive(scenario, { truck: 'a' });
  const unread = Object.defineProperty({ ...scenario }, 'stops', {
    get: () => expect.unreachable(),
  });
  roundToWholeUnits(unread, routing);
  expect(wholeUnitWarnings(unread, routing)).toEqual([]);
});

test('what is on board is counted in the whole units that were loaded and handed over', async () => {
  const stops = [7, 7, 7].map((kits) => ({ demand: { kits } }));
  const scenario = parseScenario(relief(stops, 1000, { stock: { kits: 17 }, rationing: 'equal' }));
  const shown = { scenario, plan: await plan(scenario) };
  const kitsAfter = (progress) => countedCargoOf({ ...scenario, progress }, 'truck').kits;
  expect([5, 15, 25].map((now) => kitsAfter(progressAt(scenario, shown, now)))).toEqual([
    17, 11, 5,
  ]);
  const half = { vehicle: 'truck', visit: callsOf(shown.plan)[0], arrival: 10, part: 0.5 };
  expect(kitsAfter(reportCall(scenario, shown, half))).toBe(14);
});

test('with no news, a replan tells the driver the same whole units', async () => {
  const quick = { method: 'search', iterations: 3, workers: 1 };
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed);
    const stops = Array.from({ length: 4 }, () => split(1 + random.below(12)));
    const more = seed % 2 ? { stock: { kits: 3 + random.below(15) }, rationing: 'equal' } : {};
    let scenario = parseScenario({
      ...relief(stops, 45 + random.below(60), more),
      interchangeable: seed % 4 < 2,
    });
    let shown = await plan(scenario, quick);
    const told = callsOf(shown).map((call) => handedOver(call).kits);
    for (const now of [0.1, 0.4, 0.8].map((part) => part * shown.minutes)) {
      scenario = { ...scenario, progress: progressAt(scenario, { scenario, plan: shown }, now) };
      shown = (await replan(scenario, shown, quick, { workers: inlineWorkers(1) })).least.plan;
      expect(
        callsOf(shown).map((call) => handedOver(call).kits),
        `seed ${seed} at ${now}`,
      ).toEqual(told.map((kits) => expect.closeTo(kits)));
    }
  }
});

test('whole units never overload a truck, with pickups too', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed);
    const capacity = 50 + random.below(100);
    const stops = Array.from({ length: 4 }, () => ({
      demand: { kits: random.below(20), kg: random.below(50) },
      pickup: { kits: random.below(20) },
      splittable: true,
    }));
    const { routes } = await plan(relief(stops, capacity), { method: 'nn' });
    const kgOf = ({ kits = 0, kg = 0 } = {}) => {
      expect(kits).toBeCloseTo(Math.round(kits));
      return 10 * kits + kg;
    };
    const trips = [[]];
    for (const call of routes[0].stops)
      if (call.reload) trips.push([]);
      else trips.at(-1).push(call);
    for (const calls of trips) {
      let load = calls.reduce((sum, call) => sum + kgOf(handedOver(call)), 0);
      expect(load).toBeLessThan(capacity + 1e-6);
      for (const call of calls) {
        load += kgOf(takenBack(call)) - kgOf(handedOver(call));
        expect(load, `seed ${seed}`).toBeLessThan(capacity + 1e-6);
      }
    }
  }
});
