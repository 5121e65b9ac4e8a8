import type { Routing } from '../../model/plan';

/** A promise that may not be kept: a call's window or, with no `stop`, a vehicle's hours. */
export interface Risk {
  vehicle: string;
  stop?: string;
  /** That it is kept. */
  chance: number;
  /** The vehicle is on its way already, so no plan can change it. */
  isSettled: boolean;
}

/** The least sure first. */
export function risksOf({ routes }: Pick<Routing, 'routes'>): Risk[] {
  return routes
    .flatMap(({ vehicle, stops, onTime = 1 }): Risk[] => [
      ...stops.map(({ id, onTime: chance = 1, heading = false }) => ({
        vehicle,
        stop: id,
        chance,
        isSettled: heading,
      })),
      { vehicle, chance: onTime, isSettled: stops.every(({ done, heading }) => done || heading) },
    ])
    .filter(({ chance }) => chance < 1)
    .sort((a, b) => a.chance - b.chance);
}
