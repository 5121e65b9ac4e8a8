import type { Problem } from '../model/problem';
import { costOf } from '../model/travel-table';

/** Minutes that a vehicle drives between two places, by their ids. From no place it takes none. */
export type Driving = (vehicle: string, from: string | null, to: string) => number;

export function drivingOf(problem: Problem): Driving {
  const places = new Map(problem.ids.map((id, place) => [id, place]));
  const vehicles = new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const costs = problem.ways.map(({ table }) => costOf(table));
  return (vehicle, from, to) => {
    const { pace, way } = vehicles.get(vehicle)!;
    return from === null ? 0 : pace * costs[way](places.get(from)!, places.get(to)!);
  };
}
