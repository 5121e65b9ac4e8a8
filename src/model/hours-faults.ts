import { t } from '../messages';
import { inOrder } from './build-vehicle';
import { MINUTES_PER_DAY } from './clock';
import type { Fault } from './errors';
import { faultAt } from './fault-at';
import type { Scenario, Vehicle } from './scenario';

/** Contradictions in opening hours, working hours and breaks. */
export function* hoursFaults(scenario: Scenario): Generator<Fault> {
  for (const [row, { hours = [] }] of scenario.stops.entries()) {
    for (const [i, [from, to]] of hours.entries())
      if (to < from) yield faultAt(scenario, ['stops', row, 'hours', i], endsFirst(from, to));
  }
  for (const [row, vehicle] of scenario.vehicles.entries())
    yield* vehicleFaults(scenario, vehicle, row);
}

function endsFirst(from: number, to: number): (field: string) => string {
  return (field) => t('{field} ends at {to}, before it begins at {from}.', { field, from, to });
}

function* vehicleFaults(
  scenario: Scenario,
  { hours, breaks = [] }: Vehicle,
  row: number,
): Generator<Fault> {
  const [starts, ends] = hours ?? [0, Infinity];
  if (ends < starts)
    return yield faultAt(scenario, ['vehicles', row, 'hours'], endsFirst(starts, ends));
  if (hours && (scenario.days ?? 1) > 1 && ends - starts > MINUTES_PER_DAY) {
    yield faultAt(scenario, ['vehicles', row, 'hours'], (field) =>
      t('{field} is longer than a day, so it cannot repeat.', { field }),
    );
  }
  let isEachRight = true;
  for (const [i, { minutes, from, to }] of breaks.entries()) {
    const path = ['vehicles', row, 'breaks', i];
    const isOutside = to < starts || Math.max(from, starts) + minutes > ends;
    if (to < from) yield faultAt(scenario, path, endsFirst(from, to));
    else if (isOutside) {
      yield faultAt(scenario, path, (field) =>
        t('{field} lies outside the working hours, which run from {starts} to {ends}.', {
          field,
          starts,
          ends,
        }),
      );
    }
    isEachRight &&= to >= from && !isOutside;
  }
  if (isEachRight && inOrder(breaks).some(({ from, latest }) => latest < Math.max(from, starts))) {
    yield faultAt(scenario, ['vehicles', row, 'breaks'], (field) =>
      t('{field} are too close together for all of them to be taken.', { field }),
    );
  }
}
