import { useMemo } from 'react';
import type { Visit } from '../../src/model/plan';
import { expectedArrivals } from '../../src/planning/day/reports';
import { useScenario, useShownPlan } from '../state';

/** Gives the time of any of a vehicle's calls, with what is known of its delay. */
export function useArrivals(vehicle: string): (visit: Visit) => number {
  const scenario = useScenario();
  const shown = useShownPlan()!;
  const arrivals = useMemo(
    () => expectedArrivals(scenario, shown, vehicle),
    [scenario, shown, vehicle],
  );
  return (visit) => arrivals.get(visit) ?? visit.arrival;
}
