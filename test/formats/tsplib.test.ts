import { expect, test } from 'vitest';
import { readTsplib } from '../../src/formats/tsplib/read';
import { plan } from '../support/plan';
import { fixture } from './support';

const explicit = (layout, numbers) =>
  `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\nEDGE_WEIGHT_SECTION\n${numbers}\nEOF`;

const twoNodes = (type, a, b) =>
  `DIMENSION : 2\nEDGE_WEIGHT_TYPE : ${type}\nNODE_COORD_SECTION\n1 ${a}\n2 ${b}`;

// The time between nodes i and j is the number "ij".
test.each([
  ['FULL_MATRIX', '9999 12 13 14 12 9999 23 24\n13 23 9999 34 14 24 34 9999'],
  ['UPPER_ROW', '12 13 14 23 24 34'],
  ['LOWER_ROW', '12 13 23 14 24 34'],
  ['UPPER_COL', '12 13 23 14 24 34'],
  ['LOWER_COL', '12 13 14 23 24 34'],
  ['UPPER_DIAG_ROW', '0 12 13 14 0 23 24 0 34 0'],
  ['LOWER_DIAG_ROW', '0 12 0 13 23 0 14 24 34 0'],
  ['UPPER_DIAG_COL', '0 12 0 13 23 0 14 24 34 0'],
  ['LOWER_DIAG_COL', '0 12 13 14 0 23 24 0 34 0'],
])('the layout %s', (layout, numbers) => {
  expect(readTsplib(explicit(layout, numbers)).scenario.travel).toEqual({
    model: 'matrix',
    direct: true,
    ids: ['1', '2', '3', '4'],
    minutes: [
      [0, 12, 13, 14],
      [12, 0, 23, 24],
      [13, 23, 0, 34],
      [14, 24, 34, 0],
    ],
  });
});

test.each([
  ['EXACT_2D', '0 0', '1 1', Math.SQRT2],
  ['EUC_2D', '0 0', '1 1', 1],
  ['CEIL_2D', '0 0', '1 1', 2],
  ['MAN_2D', '0 0', '3 4', 7],
  ['MAX_2D', '0 0', '3 4', 4],
  ['ATT', '0 0', '30 40', 16],
  // One degree of longitude at 60° north is half of 111.3 km.
  ['GEO', '60.00 0.00', '60.00 1.00', 56],
  ['EUC_3D', '0 0 0', '2 3 6', 7],
  ['MAN_3D', '0 0 0', '2 3 6', 11],
  ['MAX_3D', '0 0 0', '2 3 6', 6],
  ['XRAY1', '1 0 0', '359 1 1', 200],
  ['XRAY2', '1 0 0', '359 3 1', 200],
])('a unit of %s is a minute', async (type, a, b, minutes) => {
  const { loss } = await plan(readTsplib(twoNodes(type, a, b)).scenario, { method: 'nn' });
  expect(loss).toBeCloseTo(minutes, 9);
});

test('VRPLIB gives the fleet, loads, windows and service times', () => {
  const { scenario, warnings } = readTsplib(fixture('four.vrp').toString());
  expect(warnings).toEqual([]);
  expect(scenario.depots).toEqual([{ id: '2', x: 0, y: 0 }]);
  expect(scenario.vehicles).toEqual([
    { id: 'truck', depot: '2', count: 2, capacity: 10, shiftMinutes: 200 },
  ]);
  expect(scenario.stops[1]).toEqual({
    id: '3',
    x: -1.5,
    y: 2,
    weight: 1,
    demand: 7,
    opensAt: 10,
    dueBy: 60,
    serviceMinutes: 5,
  });
});

test('without VEHICLES, the fleet is enough for the loads, and a warning says so', () => {
  const { scenario, warnings } = readTsplib(
    fixture('four.vrp').toString().replace('VEHICLES : 2', ''),
  );
  expect(scenario.vehicles[0].count).toBe(2);
  expect(warnings).toEqual([expect.stringContaining('VEHICLES is missing')]);
});

test.each([
  [explicit('UPPER_ROW', '1 2 3'), 'has 3 numbers, but UPPER_ROW needs 6'],
  [twoNodes('EUC_2D', '0 0', '1 one'), 'Line 5: “one” is not a number'],
  [twoNodes('EUC_2D', '0 0', '1'), 'Line 5: NODE_COORD_SECTION needs 3 numbers'],
  [twoNodes('SPECIAL', '0 0', '1 1'), '“SPECIAL” is not one of'],
  [twoNodes('EUC_2D', '0 0', '1 1').replace(': 2', ': 3'), 'has 2 nodes, but DIMENSION is 3'],
  [twoNodes('EUC_2D', '0 0', '1 1').replace(': 2', ': 85900'), 'the limit is 20,000 stops'],
])('a fault is named: %#', (text, message) => expect(() => readTsplib(text)).toThrow(message));
