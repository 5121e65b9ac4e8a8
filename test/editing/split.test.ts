import { expect, test } from 'vitest';
import { allowSplits, oversizedStops } from '../../src/editing/split';
import { parseScenario } from '../../src/model/parse-scenario';

test('a stop is too large only for the vehicles that can go there, in any measure', () => {
  const scenario = parseScenario({
    goods: [{ id: 'tents', size: { kg: 10, m3: 1 } }],
    stops: [
      { id: 'fits', demand: { tents: 20 } },
      { id: 'bulky', demand: { tents: 21 } },
      { id: 'island', demand: { kg: 600 }, access: ['boat'] },
      { id: 'no way there', demand: { kg: 9000 }, access: ['foot'] },
      { id: 'skipped', demand: { kg: 9000 }, skip: true },
    ],
    vehicles: [
      { id: 'truck', depot: null, capacity: { kg: 8000, m3: 20 } },
      { id: 'boat', depot: null, mode: 'boat', capacity: { kg: 500 } },
    ],
  });
  expect(oversizedStops(scenario).map(({ id }) => id)).toEqual(['bulky', 'island']);
  allowSplits(scenario, ['bulky']);
  expect(oversizedStops(scenario).map(({ id }) => id)).toEqual(['island']);
});
