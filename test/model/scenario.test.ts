import { describe, expect, test } from 'vitest';
import { findFaults } from '../../src/model/faults';
import { parseScenario, unknownFields } from '../../src/model/parse-scenario';

const depots = [{ id: 'depot', x: 0, y: 0 }];
const stop = (id, more = {}) => ({ id, x: 1, y: 1, ...more });
const truck = (more = {}) => ({ id: 'truck', depot: 'depot', ...more });
const faultsOf = (json) =>
  findFaults(parseScenario({ depots, vehicles: [truck()], ...json })).map(({ message }) => message);

describe('a bad field is named by its row', () => {
  test.each([
    [{ weight: -1 }, 'weight must be 0 or more, but is -1.'],
    [{ weight: 'heavy' }, 'weight must be a number, but is "heavy".'],
    [{ weight: null }, 'weight must be a number, but is null.'],
    [{ lat: 95 }, 'lat must be between -90 and 90, but is 95.'],
    [{ curve: { type: 'decay' } }, 'curve.halfLifeMinutes is missing.'],
    [
      {
        curve: {
          type: 'piecewise',
          points: [
            [0, 5],
            [9, 1],
          ],
        },
      },
      'curve.points must never fall.',
    ],
    [{ pin: { vehicle: 'truck', position: 0 } }, 'pin.position must be 1 or more, but is 0.'],
  ])('%j', (field, message) => {
    const stops = [stop('a'), stop('b', { name: 'Ordino', ...field })];
    expect(() => parseScenario({ stops })).toThrow(`Stop in row 2 (Ordino): ${message}`);
  });
});

test('refuses too many stops, a newer format and what is no scenario', () => {
  expect(() => parseScenario({ stops: Array.from({ length: 20_001 }) })).toThrow(
    'the limit is 20,000',
  );
  expect(() => parseScenario({ version: 2, stops: [] })).toThrow('from a newer Soonest');
  expect(() => parseScenario([])).toThrow('The scenario must be a JSON object, but is');
});

test('fills in defaults and reads a number as an id', () => {
  expect(parseScenario({ stops: [{ id: 7 }] })).toMatchObject({
    version: 1,
    kind: 'general',
    stops: [{ id: '7', weight: 1 }],
  });
});

test('warns once of a misspelt field', () => {
  const json = { stops: [stop('a', { wieght: 3 }), stop('b', { wieght: 4 })] };
  expect(unknownFields(json, parseScenario(json))).toEqual([
    'Stop in row 1 (a): wieght is not a known field and was ignored.',
  ]);
});

describe('what cannot be planned is named', () => {
  const first = { pin: { vehicle: 'truck', position: 1 } };
  test.each([
    [
      { stops: [stop('a'), stop('a')] },
      'Stop in row 2 (a): id "a" is already used in row 1 of the stops.',
    ],
    [{ stops: [stop('depot')] }, 'id "depot" is already used in row 1 of the depots.'],
    [{ stops: [], depots: [] }, 'There is no depot.'],
    [{ stops: [{ id: 'a', x: 1 }] }, 'Stop in row 1 (a): y is missing.'],
    [{ stops: [{ id: 'a', lat: 1, lon: 1 }] }, 'lat cannot be used where positions are x and y.'],
    [{ stops: [stop('a', { opensAt: 9, dueBy: 5 })] }, 'dueBy is 5, before it opens at 9.'],
    [{ stops: [stop('a', { order: 'o' })] }, 'order "o" is not in the list of orders.'],
    [
      { stops: [], vehicles: [truck({ depot: 'port' })] },
      'depot "port" is not in the list of depots.',
    ],
    [
      { stops: [], vehicles: [truck({ count: 2 }), truck({ id: 'truck-2' })] },
      'is also the name of a copy',
    ],
    [
      { stops: [stop('a', first), stop('b', first)] },
      'Stop in row 2 (b): pin asks for place 1 on truck, and so does a.',
    ],
    [
      { stops: [stop('a', { pin: { vehicle: 'truck', position: 2 } })] },
      'which can make only 1 stop',
    ],
    [
      { stops: [stop('a', first)], vehicles: [truck({ count: 2 })] },
      'is not one of the vehicles (truck-1, truck-2)',
    ],
    [
      { stops: [stop('a', first)], progress: { now: 0, withdrawn: ['truck'] } },
      'asks for truck, which is withdrawn.',
    ],
    [
      { stops: [stop('a', first), stop('b')], locks: [{ vehicle: 'truck', stops: ['b', 'a'] }] },
      'which b holds.',
    ],
    [
      { stops: [], progress: { now: 9, done: [{ stop: 'a', vehicle: 'truck', arrival: 1 }] } },
      '"a" is not in the list of stops',
    ],
  ])('%j', (json, message) => {
    expect(faultsOf(json)).toEqual([expect.stringContaining(message)]);
  });
});
