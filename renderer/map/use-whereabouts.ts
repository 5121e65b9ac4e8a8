import { useMemo } from 'react';
import { t } from '../../src/messages';
import { underWayOf } from '../../src/model/remainder';
import { positionsOf } from '../../src/planning/day/position';
import { useFocus } from '../state/focus';
import { useSettledScenario, useShownPlan } from '../state';
import type { Whereabouts } from './paint/vehicles';
import { pointIn, type Layout } from './scene/layout';

/** Where the vehicles in focus are now. Empty until the day has begun. */
export function useWhereabouts(layout: Layout): Whereabouts[] {
  const scenario = useSettledScenario();
  const stored = useShownPlan();
  const shown = useFocus().vehicle;
  return useMemo(() => {
    if (!stored) return [];
    const { routes } = stored.plan;
    const idle = new Set(routes.flatMap(({ vehicle, stops }) => (stops.length > 0 ? [] : vehicle)));
    return positionsOf(scenario, stored)
      .filter(({ vehicle }) => vehicle === (shown ?? vehicle))
      .filter(({ vehicle }) => !idle.has(vehicle) || underWayOf(scenario, vehicle)?.stoppedAt)
      .map(({ vehicle, point, isWithdrawn }) => ({
        label: isWithdrawn ? t('{vehicle} (withdrawn)', { vehicle }) : vehicle,
        index: routes.findIndex((route) => route.vehicle === vehicle),
        point: pointIn(layout, point),
      }));
  }, [scenario, stored, shown, layout]);
}
