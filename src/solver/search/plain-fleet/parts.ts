import { sumOf } from '../../../model/lists';
import type { Cost } from '../../../model/travel-table';
import type { Random } from '../../random';
import { listOf, routesOf, usedRoutesOf, type ListedRoute, type RouteList } from './fleet';

// Groups of neighbouring routes can be improved side by side, and all their gains add up.

/** A smaller part has too little freedom to be worth a worker. */
const LEAST = { stops: 100, routes: 4 };

export interface Part {
  /** Positions in the whole list. */
  vehicles: number[];
  routes: RouteList;
}

export function partCountOf(list: RouteList, workers: number): number {
  const sizes = usedRoutesOf(list).map(({ stops }) => stops.length);
  const most = Math.min(workers, sumOf(sizes) / LEAST.stops, sizes.length / LEAST.routes);
  return Math.max(1, Math.floor(most));
}

/** Into at most `count` parts of about equally many stops. Idle vehicles are dealt out in turn. */
export function split(list: RouteList, count: number, between: Cost, random: Random): Part[] {
  const routes = routesOf(list);
  const sizeOf = (vehicle: number): number => routes[vehicle].stops.length;
  const middleOf = (vehicle: number): number => routes[vehicle].stops[sizeOf(vehicle) >> 1];

  /** Cuts across the line between two random routes. */
  const bisect = (used: number[], pieces: number): number[][] => {
    if (pieces === 1 || used.length < 2) return [used];
    const [north, south] = random.shuffle(used).slice(0, 2).map(middleOf);
    const latitudeOf = (vehicle: number): number =>
      between(north, middleOf(vehicle)) - between(south, middleOf(vehicle));
    used.sort((a, b) => latitudeOf(a) - latitudeOf(b));
    const northern = pieces >> 1;
    let room = (sumOf(used.map(sizeOf)) * northern) / pieces;
    const cut = Math.max(
      1,
      used.findIndex((vehicle) => (room -= sizeOf(vehicle)) < -sizeOf(vehicle) / 2),
    );
    return [...bisect(used.slice(0, cut), northern), ...bisect(used.slice(cut), pieces - northern)];
  };

  const vehicles = random.shuffle([...routes.keys()]);
  const groups = random.shuffle(bisect(vehicles.filter(sizeOf), count));
  for (const [i, idle] of vehicles.filter((vehicle) => sizeOf(vehicle) === 0).entries())
    groups[i % groups.length].push(idle);
  return groups.map((group) => ({
    vehicles: group,
    routes: listOf(group.map((vehicle) => routes[vehicle])),
  }));
}

export function join(parts: Part[]): RouteList {
  const whole: ListedRoute[] = [];
  for (const { vehicles, routes } of parts)
    routesOf(routes).forEach((route, i) => (whole[vehicles[i]] = route));
  return listOf(whole);
}
