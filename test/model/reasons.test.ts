import { describe, expect, test } from 'vitest';
import { findFaults } from '../../src/model/faults';
import { parseScenario } from '../../src/model/parse-scenario';
import { plan } from '../support/plan';

/** Stops along a line, at a km a minute. */
const line = (stops, vehicle = {}, more = {}) => ({
  depots: [{ id: 'depot', x: 0, y: 0, stock: more.stock }],
  stops: stops.map((stop, i) => ({ id: 'abcdef'[i], y: 0, ...stop })),
  vehicles: [{ id: 'van', depot: 'depot', ...vehicle }],
  ...more,
});

describe('worked examples', () => {
  test('the way home counts in km, time and cost, and never in loss', async () => {
    const van = { returns: true, hours: [30, 600], cost: { fixed: 40, perKm: 0.5, perHour: 18 } };
    const result = await plan(
      line([{ x: 20, weight: 2, serviceMinutes: 20 }], van, { lossValue: 0.1 }),
    );
    expect(result).toMatchObject({
      loss: 100,
      km: 40,
      cost: 40 + 20 + 18,
      total: 88,
      lowerBound: 88,
    });
    expect(result.routes[0]).toMatchObject({
      leavesAt: 30,
      returnAt: 90,
      home: { id: 'depot', km: 20 },
    });
  });

  test('a break is put off, never splits a service, and is not due after the work', async () => {
    const van = { breaks: [{ minutes: 30, from: 15, to: 25 }] };
    const stops = [
      { x: 10, serviceMinutes: 2 },
      { x: 14, serviceMinutes: 20 },
    ];
    const [route] = (await plan(line(stops, van))).routes;
    expect(route.stops.map(({ arrival }) => arrival)).toEqual([10, 46]);
    expect(route.pauses).toEqual([{ type: 'break', start: 15, end: 45, after: 1 }]);
    expect((await plan(line([stops[0]], van))).routes[0].pauses).toBeUndefined();
  });

  test('a crew sleeps at a cleared stop, and the night is not paid for', async () => {
    const van = { hours: [0, 100], overnight: 'stops', cost: { perHour: 60 } };
    const result = await plan(line([{ x: 90, overnight: true }, { x: 170 }], van, { days: 2 }));
    expect(result.routes[0].stops.map(({ arrival }) => arrival)).toEqual([90, 1520]);
    expect(result.routes[0].pauses).toEqual([
      { type: 'night', start: 90, end: 1440, after: 1, at: 'a' },
    ]);
    expect(result.cost).toBe(170);
  });

  test('a pickup waits until deliveries have made room for it', async () => {
    const stops = [
      { x: 1, pickup: 6, weight: 9 },
      { x: 5, demand: 6 },
    ];
    const [route] = (await plan(line(stops, { capacity: 10 }))).routes;
    expect(route.stops.map(({ id }) => id)).toEqual(['b', 'a']);
  });

  test('equal rationing cuts only the good that is short', async () => {
    const stops = [
      { x: 1, demand: { water: 60, kits: 1 } },
      { x: 2, demand: { water: 40, kits: 2 } },
    ];
    const result = await plan(
      line(stops, {}, { stock: { water: 80, kits: 5 }, rationing: 'equal' }),
    );
    expect(result.rationed).toEqual({ water: 0.8 });
    expect(result.routes[0].stops.map(({ demand }) => demand)).toEqual([
      { water: 48, kits: 1 },
      { water: 32, kits: 2 },
    ]);
    expect(result.stock).toEqual([
      { depot: 'depot', used: { water: 80, kits: 3 }, left: { water: 0, kits: 2 } },
    ]);
  });

  test('a skipped stop needs no position, and is not unserved', async () => {
    const result = await plan(line([{ x: 1 }, { y: undefined, skip: true }]));
    expect(result).toMatchObject({ loss: 1, unserved: [], status: 'optimal' });
  });
});

test.each([
  ['a boat', line([{ x: 5, access: ['boat'] }])],
  ['chilled', line([{ x: 5, needs: ['chilled'] }])],
  ['at least 20 km more', line([{ x: 60 }], { rangeKm: 100, returns: true })],
  ['and back takes 20 min more', line([{ x: 60 }], { hours: [0, 100], returns: true })],
  ['opening hours', line([{ x: 60, hours: [[0, 30]] }])],
  [
    'it needs 3 m3, and 2 m3 is the most',
    line([{ x: 5, demand: { kg: 1, m3: 3 } }], { capacity: { kg: 5, m3: 2 } }),
  ],
  ['One more day', line([{ x: 40 }, { x: -40 }], { hours: [0, 100], returns: true })],
  [
    '8,300 kg more water',
    line(
      [{ x: 5, demand: { water: 43_300 } }],
      {},
      { stock: { water: 35_000 }, goods: [{ id: 'water', unit: 'kg' }] },
    ),
  ],
  [
    'as surely as you asked',
    line([{ x: 60, dueBy: 62 }], {}, { uncertainty: 0.3, confidence: 0.9 }),
  ],
])('the reason for an unserved stop names %s', async (words, scenario) => {
  const { unserved } = await plan(scenario, { iterations: 20 });
  expect(unserved).toEqual([
    expect.objectContaining({ reason: expect.stringContaining(words), code: expect.any(String) }),
  ]);
});

test.each([
  [
    'Vehicle in row 1 (van): breaks[0] lies outside',
    line([], { hours: [0, 100], breaks: [{ minutes: 5, from: 200, to: 220 }] }),
  ],
  ['Vehicle in row 1 (van): hours ends at 5, before', line([], { hours: [10, 5] })],
  ['Vehicle in row 1 (van): returns "port" is not', line([], { returns: 'port' })],
  ['Stop in row 1 (a): hours[0] ends at 5', line([{ x: 1, hours: [[10, 5]] }])],
  [
    'Stop in row 1 (a): demand is in water, which no vehicle measures',
    line([{ x: 1, demand: { water: 1 } }], { capacity: { kg: 5 } }),
  ],
  [
    'progress.vehicles[0].aboard[0] "z" is not',
    line([], {}, { progress: { now: 1, vehicles: [{ vehicle: 'van', aboard: ['z'] }] } }),
  ],
])('a contradiction is named: %s', (words, json) => {
  expect(findFaults(parseScenario(json)).map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ]);
});

test('a stop that a night elsewhere brings within reach is not called too far', async () => {
  const stops = [
    { x: 80, demand: 1 },
    { x: 90, overnight: true, demand: 1, weight: 5 },
  ];
  const van = { hours: [0, 100], returns: true, overnight: 'stops' };
  const { unserved } = await plan(line(stops, van, { days: 2, stock: 1 }));
  expect(unserved).toMatchObject([{ id: 'a', cause: 'no-stock' }]);
});

test('a measure that no vehicle has is no limit, and gets a warning', async () => {
  const result = await plan(line([{ x: 1, demand: { kg: 1, m3: 99 } }], { capacity: { kg: 5 } }));
  expect(result.unserved).toEqual([]);
  expect(result.warnings).toEqual([expect.stringContaining('Stop in row 1 (a): demand has m3')]);
});
