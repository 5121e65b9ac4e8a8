import { useMemo } from 'react';
import { t } from '../../src/messages';
import { breachOf, reasonOf, type Plan } from '../../src/model/plan';
import type { Scenario, Stop } from '../../src/model/scenario';
import { namerOf, type Namer } from '../../src/display/names';
import type { ListRow } from './route-rows';

/** What rows show besides the routes themselves. */
export interface RowMarks {
  nameOf: Namer;
  pins: Map<string, Stop['pin']>;
  states: Map<string, 'locked' | 'withdrawn'>;
  /** The rules that a row breaks, or why its stop is on no route. */
  troubleOf(row: ListRow): string | undefined;
}

export function useRowMarks(scenario: Scenario, plan: Plan): RowMarks {
  return useMemo(() => {
    const broken = new Map<string, string>();
    const at = (vehicle: string, stop?: string): string => JSON.stringify([vehicle, stop]);
    for (const breach of plan.broken ?? []) {
      const { vehicle, stop } = breach;
      const message = breachOf(breach);
      const earlier = broken.get(at(vehicle, stop));
      broken.set(at(vehicle, stop), earlier ? `${earlier} ${message}` : message);
    }
    const reasons = new Map(plan.unserved.map((stop) => [stop.id, reasonOf(stop)]));
    return {
      nameOf: namerOf(scenario),
      pins: new Map(scenario.stops.filter(({ pin }) => pin).map(({ id, pin }) => [id, pin])),
      states: new Map<string, 'locked' | 'withdrawn'>([
        ...(scenario.locks ?? []).map(({ vehicle }) => [vehicle, 'locked'] as const),
        ...(scenario.progress?.withdrawn ?? []).map((id) => [id, 'withdrawn'] as const),
      ]),
      troubleOf(row) {
        if (row.kind === 'unplaced')
          return reasons.get(row.id) ?? t('This plan was made before it was needed.');
        if (row.kind === 'vehicle') return broken.get(at(row.route.vehicle));
        return row.kind === 'ahead' ? broken.get(at(row.route.vehicle, row.id)) : undefined;
      },
    };
  }, [scenario, plan]);
}
