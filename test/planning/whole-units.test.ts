import { expect, test } from 'vitest';
import { handedOver, takenBack } from '../../src/model/plan';
import { Random } from '../../src/solver/random';
import { plan } from '../support/plan';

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
  expect(result.warnings).toEqual([expect.stringContaining('at a fall short by 1 kits')]);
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
