import { expect, test } from 'vitest';
import { setStartTime } from '../../src/editing/start-time';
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
