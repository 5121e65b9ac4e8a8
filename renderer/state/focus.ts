import { useMemo } from 'react';
import { create } from 'zustand';
import { dayCountOf } from '../../src/planning/timeline';
import { useDocument } from './document';
import { useShownPlan } from './plans';

/** The part of the plan that the map and the timeline show alone. Null shows all. */
export interface Focus {
  vehicle: string | null;
  /** Counted from 0. */
  day: number | null;
}

export const EVERYTHING: Focus = { vehicle: null, day: null };

const useChoice = create<Focus>(() => EVERYTHING);

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) useChoice.setState(EVERYTHING);
});

/** A choice outlasts an edit of the plan, unless the new plan lacks that vehicle or day. */
export function useFocus(): Focus {
  const { vehicle, day } = useChoice();
  const stored = useShownPlan();
  return useMemo(() => {
    if (!stored) return EVERYTHING;
    const { scenario, plan } = stored;
    return {
      vehicle: plan.routes.some((route) => route.vehicle === vehicle) ? vehicle : null,
      day: day !== null && day < dayCountOf(scenario, plan) ? day : null,
    };
  }, [stored, vehicle, day]);
}

export function focusVehicle(vehicle: string | null): void {
  useChoice.setState({ vehicle });
}

export function focusDay(day: number | null): void {
  useChoice.setState({ day });
}
