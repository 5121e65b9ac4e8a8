import type { Routing, Visit } from '../model/plan';

export interface Placed {
  visit: Visit;
  vehicle: string;
  /** Counts the route's stops from 1, as a pin does. */
  position: number;
}

/** Where and when each served stop is reached, by its id. Reloads are left out. */
export function placementsOf({ routes }: Routing): Map<string, Placed> {
  const placed = new Map<string, Placed>();
  for (const { vehicle, stops } of routes) {
    let position = 0;
    for (const visit of stops) {
      if (!visit.reload) placed.set(visit.id, { visit, vehicle, position: ++position });
    }
  }
  return placed;
}
