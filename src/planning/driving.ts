import type { Problem } from '../model/problem';
import { costOf } from '../model/travel-table';

/** Minutes that a vehicle drives between two places, by their ids. From no place it takes none. */
export type Driving = (vehicle: string, from: string | null, to: string) => number;

export function drivingOf(problem: Problem): Driving {
  const places = new Map<string | null, number>(problem.ids.map((id, place) => [id, place]));
  const vehicles = new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const cost = costOf(problem.travel);
  return (vehicle, from, to) =>
    from === null ? 0 : vehicles.get(vehicle)!.pace * cost(places.get(from)!, places.get(to)!);
}
