import { produce } from 'immer';
import { expect, test } from 'vitest';
import { oversizedStops, splitStops } from '../../src/editing/split';
import { parseScenario } from '../../src/model/parse-scenario';
import { plan } from '../support/plan';

const BASE = {
  depots: [{ id: 'd', x: 0, y: 0 }],
  stops: [{ id: 'a', name: 'Ordino', x: 10, y: 0, weight: 5, quantity: 500, demand: 25 }],
  vehicles: [{ id: 'truck', depot: 'd', capacity: 10, reloadMinutes: 0 }],
};

const split = (json) => produce(parseScenario(json), (draft) => splitStops(draft, ['a']));

test('a stop is split into full loads and a remainder, weight and all', () => {
  expect(split(BASE).stops).toMatchObject([
    { id: 'a', name: 'Ordino (1 of 3)', demand: 10, weight: 2, quantity: 200 },
    { id: 'a/2', demand: 10, weight: 2, x: 10, y: 0 },
    { id: 'a/3', demand: 5, weight: 1 },
  ]);
});

test.each([
  { model: 'straight' },
  { model: 'links', links: [{ from: 'd', to: 'a', minutes: 10 }] },
  {
    model: 'matrix',
    ids: ['a', 'd'],
    minutes: [
      [0, 10],
      [10, 0],
    ],
  },
])('its parts are reached as it was, with $model travel', async (travel) => {
  const { routes, unserved } = await plan(split({ ...BASE, travel }), { method: 'nn' });
  expect(unserved).toEqual([]);
  expect(routes[0].stops.filter((call) => !call.reload).map((call) => call.arrival)).toEqual([
    10, 30, 50,
  ]);
});

test('only the vehicles that may serve a stop count', () => {
  const vehicles = [...BASE.vehicles, { id: 'lorry', depot: 'd', capacity: 30 }];
  const partsOf = (change) =>
    oversizedStops(parseScenario({ ...BASE, vehicles, ...change })).map(({ parts }) => parts);
  expect(partsOf({})).toEqual([]);
  expect(partsOf({ progress: { now: 0, withdrawn: ['lorry'] } })).toEqual([3]);
  expect(partsOf({ stops: [{ ...BASE.stops[0], pin: { vehicle: 'truck' } }] })).toEqual([3]);
});

test('rounding makes no empty part', () => {
  const stops = [{ ...BASE.stops[0], demand: 0.1 + 0.2 }];
  const after = split({ ...BASE, stops, vehicles: [{ ...BASE.vehicles[0], capacity: 0.1 }] });
  expect(after.stops.map(({ demand }) => demand)).toEqual([0.1, 0.1, 0.1]);
});
