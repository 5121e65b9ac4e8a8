import type { Scenario } from './scenario';

/** The scenario without its skipped stops, but for any that a vehicle has been to or is going to. */
export function withoutSkipped(scenario: Scenario): Scenario {
  if (!scenario.stops.some(({ skip }) => skip)) return scenario;
  const { done = [], vehicles = [] } = scenario.progress ?? {};
  const visited = new Set([
    ...done.map(({ stop }) => stop),
    ...vehicles.flatMap(({ heading, aboard = [] }) => [heading, ...aboard]),
  ]);
  return { ...scenario, stops: scenario.stops.filter(({ id, skip }) => !skip || visited.has(id)) };
}
