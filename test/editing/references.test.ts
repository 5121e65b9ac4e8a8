import { freeze, produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { deleteOrders, renameOrder } from '../../src/editing/orders';
import { addDepot, addStops, deletePlaces, findPlace, renamePlace } from '../../src/editing/places';
import { addVehicle, changeVehicle, deleteVehicle } from '../../src/editing/vehicles';
import { findFaults } from '../../src/model/faults';
import { parseScenario } from '../../src/model/parse-scenario';
import { placesOf } from '../../src/model/places';
import { ALL_FEATURES, randomScenario } from '../support/random-scenario';

const CASES = Array.from({ length: 120 }, (_, seed) =>
  randomScenario(seed, 6, ALL_FEATURES),
).filter((scenario) => findFaults(scenario).length === 0);

// Frozen, so that an edit which reaches back into the old scenario throws.
const edited = (scenario, recipe) => produce(freeze(scenario, true), (draft) => void recipe(draft));
const mentions = (scenario, id) => JSON.stringify(scenario).includes(JSON.stringify(id));

function expectSound(scenario) {
  expect(findFaults(parseScenario(scenario))).toEqual([]);
}

const DAY = parseScenario({
  depots: [
    { id: 'north', x: 0, y: 9 },
    { id: 'south', x: 0, y: 0 },
  ],
  stops: [
    { id: 'a', x: 1, y: 1 },
    { id: 'b', x: 2, y: 2 },
    { id: 'c', x: 3, y: 3, pin: { vehicle: 'van', position: 3 } },
    { id: 'd', x: 4, y: 4, pin: { vehicle: 'truck-2' } },
  ],
  vehicles: [
    { id: 'van', depot: ['north', 'south'], reloadMinutes: 5 },
    { id: 'truck', depot: 'south', count: 2 },
  ],
  locks: [{ vehicle: 'van', depot: 'north', stops: ['a', 'north', 'b', 'c'] }],
  progress: {
    now: 20,
    done: [{ stop: 'a', vehicle: 'van', arrival: 10 }],
    starts: [{ vehicle: 'van', depot: 'north' }],
    withdrawn: ['truck-1'],
  },
});

describe('on random scenarios that mix every feature', () => {
  test('there are enough to mean something', () => {
    expect(CASES.length).toBeGreaterThan(80);
  });

  test('deleting a place leaves no mention of it, and a scenario that can be planned', () => {
    for (const scenario of CASES) {
      for (const { id } of scenario.depots.length > 1 ? placesOf(scenario) : scenario.stops) {
        const after = edited(scenario, (draft) => deletePlaces(draft, [id]));
        expect(mentions(after, id)).toBe(false);
        expectSound(after);
      }
    }
  });

  test('renaming a place is the same as replacing its id all through the file', () => {
    for (const scenario of CASES) {
      for (const { id } of placesOf(scenario)) {
        const after = edited(scenario, (draft) => renamePlace(draft, findPlace(draft, id), 'new'));
        expect(after).toEqual(JSON.parse(JSON.stringify(scenario).replaceAll(`"${id}"`, '"new"')));
      }
    }
  });

  test('vehicles can be renamed, copied, added and given a free start', () => {
    for (const scenario of CASES) {
      const { count = 1 } = scenario.vehicles[0];
      for (const change of [{ id: 'lorry' }, { count: count + 2 }, { depot: null }]) {
        expectSound(edited(scenario, (draft) => changeVehicle(draft, 0, change)));
      }
      expectSound(edited(scenario, addVehicle));
    }
  });

  test('orders can be renamed and deleted', () => {
    for (const scenario of CASES.filter(({ orders }) => orders?.length)) {
      const [{ id }] = scenario.orders;
      const renamed = edited(scenario, (draft) => renameOrder(draft, id, 'new'));
      for (const after of [renamed, edited(scenario, (draft) => deleteOrders(draft, [id]))]) {
        expect(mentions(after, id)).toBe(false);
        expect(after.stops).toHaveLength(6);
        expectSound(after);
      }
    }
  });
});

describe('places', () => {
  test('a deleted stop takes its row and column out of a matrix, and its links with it', () => {
    const places = { depots: [{ id: 'd' }], stops: [{ id: 'a' }, { id: 'b' }] };
    const minutes = [
      [0, 1, 2],
      [3, 0, 4],
      [5, null, 0],
    ];
    const links = [
      { from: 'd', to: 'a', minutes: 1 },
      { from: 'd', to: 'b', minutes: 2 },
    ];
    const without = (travel) =>
      edited(parseScenario({ ...places, travel }), (draft) => deletePlaces(draft, ['a'])).travel;
    expect(without({ model: 'matrix', ids: ['d', 'a', 'b'], minutes })).toMatchObject({
      ids: ['d', 'b'],
      minutes: [
        [0, 2],
        [5, 0],
      ],
    });
    expect(without({ model: 'links', links }).links).toEqual([links[1]]);
  });

  test('a pin on a locked route moves up with its stop', () => {
    const after = edited(DAY, (draft) => deletePlaces(draft, ['b']));
    expect(findPlace(after, 'c').pin.position).toBe(2);
  });

  test('a deleted depot takes its reloads and starts with it', () => {
    const after = edited(DAY, (draft) => deletePlaces(draft, ['north']));
    expect(after.vehicles[0].depot).toBe('south');
    expect(after.locks).toEqual([{ vehicle: 'van', stops: ['a', 'b', 'c'] }]);
    expect(after.progress.starts).toEqual([]);
  });

  test('vehicles that lose their last depot wait for the next, and get no free start', () => {
    const bare = edited(DAY, (draft) => deletePlaces(draft, ['north', 'south']));
    expect(findFaults(bare)[0].message).toMatch(/no depot/);
    const after = edited(bare, (draft) => addDepot(draft, { x: 5, y: 5 }));
    expect(after.vehicles.map(({ depot }) => depot)).toEqual(['depot', 'depot']);
    expectSound(after);
  });

  test('an id in use is refused, and fixing a repeated id moves no mention', () => {
    expect(() => edited(DAY, (draft) => renamePlace(draft, draft.stops[0], 'south'))).toThrow(
      'row 2 of the depots',
    );
    const repeated = { ...DAY, stops: [...DAY.stops, { id: 'a', x: 7, y: 7, weight: 1 }] };
    const after = edited(repeated, (draft) => renamePlace(draft, draft.stops[4], 'e'));
    expect(after.progress).toEqual(DAY.progress);
    expectSound(after);
  });

  test('rows can be changed in the same step that adds or deletes others', () => {
    const after = edited(DAY, (draft) => {
      addStops(draft, [{ x: 8, y: 8 }]);
      deletePlaces(draft, ['b']);
      draft.stops[0].weight = 7;
    });
    expect([DAY.stops[0].weight, after.stops[0].weight]).toEqual([1, 7]);
  });

  test('new stops count on from the highest id, up to the limit', () => {
    const scenario = parseScenario({ kind: 'relief', stops: [{ id: 'v7' }, { id: 'vale' }] });
    expect(addStops(scenario, [{}, { id: undefined }])).toEqual(['v8', 'v9']);
    expect(scenario.stops[3].id).toBe('v9');
    expect(() => addStops(scenario, Array(19_997).fill({}))).toThrow('20,001 stops');
  });
});

describe('a day under way', () => {
  const underWay = parseScenario({
    ...DAY,
    vehicles: [{ ...DAY.vehicles[0], returns: 'north' }, DAY.vehicles[1]],
    locks: [
      {
        vehicle: 'van',
        depot: 'north',
        stops: ['a', { pause: 'night' }, { id: 'b', share: 0.5 }, 'c'],
      },
    ],
    progress: {
      ...DAY.progress,
      vehicles: [
        {
          vehicle: 'van',
          heading: 'b',
          arrives: 30,
          aboard: ['b', 'c'],
          shares: { b: 0.5 },
          leg: { from: 'a', km: 4 },
        },
      ],
      pauses: [{ vehicle: 'van', type: 'night', start: 12, end: 18, at: 'a' }],
    },
  });
  const replaced = (id) => JSON.parse(JSON.stringify(underWay).replaceAll(`"${id}"`, '"new"'));

  test.each(['a', 'b', 'north'])('follows %s when it is renamed or deleted', (id) => {
    expect(edited(underWay, (draft) => renamePlace(draft, findPlace(draft, id), 'new'))).toEqual(
      replaced(id),
    );
    expect(
      mentions(
        edited(underWay, (draft) => deletePlaces(draft, [id])),
        id,
      ),
    ).toBe(false);
  });

  test('follows a vehicle that is renamed', () => {
    expect(edited(underWay, (draft) => changeVehicle(draft, 0, { id: 'new' }))).toEqual(
      replaced('van'),
    );
  });
});

describe('vehicles', () => {
  test('the first copy inherits from a single vehicle, and the other way round', () => {
    const more = edited(DAY, (draft) => changeVehicle(draft, 0, { count: 2 }));
    expect(more.locks[0].vehicle).toBe('van-1');
    expect(more.progress.done[0].vehicle).toBe('van-1');
    const fewer = edited(DAY, (draft) => changeVehicle(draft, 1, { count: undefined }));
    expect(fewer.progress.withdrawn).toEqual(['truck']);
    expect(findPlace(fewer, 'd')).not.toHaveProperty('pin');
  });

  test('deleting one frees its stops, unless it has served some', () => {
    const after = edited(DAY, (draft) => deleteVehicle(draft, 1));
    expect(JSON.stringify(after)).not.toContain('truck');
    expect(() => edited(DAY, (draft) => deleteVehicle(draft, 0))).toThrow('Withdraw it instead');
  });

  test.each(['truck', 'truck-2'])('another cannot be called %s', (id) => {
    expect(() => edited(DAY, (draft) => changeVehicle(draft, 0, { id }))).toThrow('Two vehicles');
  });
});
