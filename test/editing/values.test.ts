import { expect, test } from 'vitest';
import { deleteGoods, measuresInUse, renameGood, setUnit } from '../../src/editing/goods';
import { addStops } from '../../src/editing/places';
import { setStartTime } from '../../src/editing/start-time';
import { setHours } from '../../src/editing/vehicles';
import { derivedWeight } from '../../src/editing/weights';
import { parseScenario } from '../../src/model/parse-scenario';

test('weights are people × severity, or the value that spoils in a minute', () => {
  expect(derivedWeight('relief', { quantity: 300, rate: 2 })).toBe(600);
  expect(derivedWeight('relief', { quantity: 300 })).toBe(300);
  expect(derivedWeight('perishable', { quantity: 1200, rate: 0.1 })).toBe(2);
  expect(derivedWeight('perishable', { quantity: 1200 })).toBeUndefined();
});

test('a new start leaves windows and progress at their clock times', () => {
  const scenario = parseScenario({
    stops: [{ id: 'a', opensAt: 30, dueBy: 240 }],
    progress: { now: 120, done: [{ stop: 'a', vehicle: 'truck', arrival: 90 }] },
  });
  expect(setStartTime(scenario, '07:00')).toBe(0);
  expect(scenario.stops[0]).toMatchObject({ opensAt: 90, dueBy: 300 });
  expect(scenario.progress).toMatchObject({ now: 180, done: [{ arrival: 150 }] });
  expect(setStartTime(scenario, '09:00')).toBe(1);
  expect(scenario.stops[0]).toMatchObject({ opensAt: 0, dueBy: 180 });
});

test('a new stop is as urgent as the middle one of those that count', () => {
  const stops = [0, 0, 900, 4000, 52_000].map((weight, i) => ({ id: `s${i}`, weight }));
  const scenario = parseScenario({ stops });
  addStops(scenario, [{}, { weight: 2 }]);
  expect(scenario.stops.slice(-2).map(({ weight }) => weight)).toEqual([4000, 2]);
});

const morning = () =>
  parseScenario({
    startTime: '07:00',
    stops: [{ id: 'a', hours: [[0, 120]] }],
    vehicles: [
      { id: 'first', depot: null, hours: [0, 420], breaks: [{ minutes: 20, from: 120, to: 210 }] },
      { id: 'second', depot: null, hours: [90, 420], shiftMinutes: 300 },
    ],
  });

test('vehicles that leave at the start follow it, and other hours keep to the clock', () => {
  const scenario = morning();
  expect(setStartTime(scenario, '08:00')).toBe(0);
  expect(scenario.stops[0].hours).toEqual([[-60, 60]]);
  expect(scenario.vehicles).toMatchObject([
    { hours: [0, 360], breaks: [{ from: 60, to: 150 }] },
    { hours: [30, 360], shiftMinutes: 240 },
  ]);
  setStartTime(scenario, '07:00');
  expect(scenario).toEqual(morning());
});

test('a vehicle that leaves before the start moves the start, and no other vehicle', () => {
  const scenario = morning();
  setHours(scenario, 1, [-60, 420]);
  expect(scenario.startTime).toBe('06:00');
  expect(scenario.vehicles.map(({ hours }) => hours)).toEqual([
    [60, 480],
    [0, 480],
  ]);
});

test('goods are renamed and deleted in every amount, and measured in their unit', () => {
  const json = {
    goods: [{ id: 'water' }],
    depots: [{ id: 'd', stock: { water: 9 } }],
    stops: [{ id: 'a', demand: { water: 5, kg: 1 }, pickup: { water: 1 } }],
    vehicles: [{ id: 'van', depot: 'd', capacity: { water: 7 } }],
    progress: {
      now: 9,
      done: [{ stop: 'a', vehicle: 'van', arrival: 5, delivered: { water: 2 } }],
      vehicles: [{ vehicle: 'van', cargo: { water: 3 } }],
    },
  };
  const scenario = parseScenario(json);
  renameGood(scenario, scenario.goods[0], 'milk');
  expect(scenario).toEqual(
    parseScenario(JSON.parse(JSON.stringify(json).replaceAll('water', 'milk'))),
  );

  const measured = structuredClone(scenario);
  setUnit(measured.goods[0], 'litres');
  setUnit(measured.goods[0], 'cans');
  expect(measuresInUse(measured)).toEqual(['cans', 'kg']);

  deleteGoods(scenario, ['milk']);
  expect(JSON.stringify(scenario)).not.toContain('milk');
  expect(scenario.stops[0].demand).toEqual({ kg: 1 });
});

test('a good that is renamed during the day is renamed in all that was loaded and handed over', () => {
  const dayWith = (good) => {
    const some = () => ({ [good]: 2 });
    return {
      goods: [{ id: good }],
      depots: [],
      stops: [],
      vehicles: [],
      progress: {
        done: [{ delivered: some(), handOver: some(), takeBack: some() }],
        vehicles: [{ cargo: some(), loaded: some() }],
      },
    };
  };
  const day = dayWith('milk');
  renameGood(day, day.goods[0], 'cream');
  expect(day).toEqual(dayWith('cream'));
});
