import type { Mode } from './modes';
import type { Scenario, Vehicle } from './scenario';

/**
 * One entry for each vehicle on the road, with copies named `truck-1`, `truck-2`, …
 * A scenario that lists none gets one truck, free to start from any depot.
 */
export function fleetOf({ vehicles, depots }: Pick<Scenario, 'vehicles' | 'depots'>): Vehicle[] {
  if (vehicles.length === 0) return [{ id: 'truck', depot: depots.map((depot) => depot.id) }];
  return vehicles.flatMap(({ count = 1, ...vehicle }) =>
    count === 1
      ? [vehicle]
      : Array.from({ length: count }, (_, i) => ({ ...vehicle, id: `${vehicle.id}-${i + 1}` })),
  );
}

/** The depots that a vehicle may start from; none for a free start. */
export function depotsOf({ depot }: Vehicle): string[] {
  return depot === null ? [] : [depot].flat();
}

export function modeOf(
  { mode }: Pick<Vehicle, 'mode'>,
  { travel }: Pick<Scenario, 'travel'>,
): Mode {
  return mode ?? (travel?.model === 'roads' ? travel.profile : undefined) ?? 'truck';
}
