import { sumOf } from '../../../model/lists';
import type { Cost } from '../../../model/travel-table';
import type { Random } from '../../random';
import { listOf, routesOf, type ListedRoute, type RouteList } from './fleet';

// Groups of neighbouring routes can be improved side by side, and all their gains add up.

/** A smaller part has too little freedom to be worth a worker. */
const LEAST = { stops: 100, routes: 4 };

export interface Part {
  /** Positions in the whole list. */
  vehicles: number[];
  routes: RouteList;
}

export function partCountOf(list: RouteList, workers: number): number {
  const sizes = routesOf(list).flatMap(({ stops }) => stops.length || []);
  const most = Math.min(workers, sumOf(sizes) / LEAST.stops, sizes.length / LEAST.routes);
  return Math.max(1, Math.floor(most));
}

/** Cuts the map into bands of equally many stops, across the line between two random routes. */
export function split(list: RouteList, count: number, between: Cost, random: Random): Part[] {
  const routes = routesOf(list);
  const vehicles = random.shuffle([...routes.keys()]);
  const used = vehicles.filter((vehicle) => routes[vehicle].stops.length > 0);
  const idle = vehicles.filter((vehicle) => routes[vehicle].stops.length === 0);
  const anyStopOf = ({ stops }: ListedRoute): number => stops[random.below(stops.length)];
  const [north, south] = used.slice(0, 2).map((vehicle) => anyStopOf(routes[vehicle]));
  const latitudes = routes.map(({ stops }) => {
    const middle = stops[stops.length >> 1];
    return stops.length > 0 ? between(north, middle) - between(south, middle) : 0;
  });

  const groups = Array.from({ length: count }, (_, i) => idle.filter((_, j) => j % count === i));
  const all = list.length - 2 * routes.length;
  let placed = 0;
  for (const vehicle of used.sort((a, b) => latitudes[a] - latitudes[b])) {
    const size = routes[vehicle].stops.length;
    groups[Math.floor((count * (placed + size / 2)) / all)].push(vehicle);
    placed += size;
  }
  return groups
    .filter((group) => group.length > 0)
    .map((group) => ({ vehicles: group, routes: listOf(group.map((vehicle) => routes[vehicle])) }));
}

export function join(parts: Part[]): RouteList {
  const whole: ListedRoute[] = [];
  for (const { vehicles, routes } of parts)
    routesOf(routes).forEach((route, i) => (whole[vehicles[i]] = route));
  return listOf(whole);
}
