import { leastBy } from '../../../model/lists';
import type { Random } from '../../random';
import { listOf, routesOf, type ListedRoute, type PlainFleet, type RouteList } from './fleet';

/** A child takes routes from its mate until they hold a random number of stops, up to either limit. */
const MOST_GIVEN = { share: 0.5, stops: 120 };
/** A route is dissolved if it keeps less of its stops than a random share in this range. */
const LEAST_KEPT = { least: 0.2, range: 0.5 };

export interface Child {
  /** They may leave stops out. */
  routes: RouteList;
  /** The stops whose routes have changed. */
  changed: number[];
}

/**
 * Puts some of the mate's routes into a plan, after Nagata and Kobayashi's selective route exchange.
 * Both plans must serve every stop.
 */
export function exchangeRoutes(
  fleet: PlainFleet,
  plan: RouteList,
  mate: RouteList,
  random: Random,
): Child {
  const own = routesOf(plan);
  const given = chooseRoutes(routesByStop(own), routesByStop(routesOf(mate)), random);
  const taken = new Set(given.flatMap(({ stops }) => [...stops]));
  const leastKept = LEAST_KEPT.least + LEAST_KEPT.range * random.next();
  const child = own.map((route): ListedRoute => {
    if (!route.stops.some((stop) => taken.has(stop))) return route;
    const kept = route.stops.filter((stop) => !taken.has(stop));
    return {
      ...route,
      stops: kept.length < leastKept * route.stops.length ? kept.slice(0, 0) : kept,
    };
  });

  // Each given route takes a vehicle of its kind: an idle one, or the one that has kept the least.
  const kindOf = ({ type }: ListedRoute): number => fleet.types[type].firstChoice;
  const shareKept = (vehicle: number): number =>
    child[vehicle].stops.length / Math.max(1, own[vehicle].stops.length);
  let free = [...own.keys()];
  for (const route of given) {
    const alike = free.filter((vehicle) => kindOf(own[vehicle]) === kindOf(route));
    const chosen = leastBy(alike, shareKept);
    child[chosen] = route;
    free = free.filter((vehicle) => vehicle !== chosen);
  }
  const changed = own.filter((route, vehicle) => route !== child[vehicle]);
  return { routes: listOf(child), changed: changed.flatMap(({ stops }) => [...stops]) };
}

/**
 * Begins where the plans differ, and follows the stops that the chosen routes would leave behind.
 * So those routes cover nearly the same stops as some of the plan's own.
 */
function chooseRoutes(own: ListedRoute[], mate: ListedRoute[], random: Random): ListedRoute[] {
  const wanted = random.next() * Math.min(MOST_GIVEN.stops, MOST_GIVEN.share * own.length);
  const chosen = new Set<ListedRoute>();
  const taken: number[] = [];
  let leads = [...own.keys()].filter((stop) => !isSame(own[stop], mate[stop]));
  while (leads.length > 0 && taken.length <= wanted) {
    const route = mate[leads[random.below(leads.length)]];
    chosen.add(route);
    taken.push(...route.stops);
    // One lead for each stop taken, so the routes that lose the most are the likeliest to be followed.
    const remains = new Map<ListedRoute, Int32Array>();
    leads = taken.flatMap((stop) => {
      const left =
        remains.get(own[stop]) ?? own[stop].stops.filter((other) => !chosen.has(mate[other]));
      remains.set(own[stop], left);
      return left.length > 0 ? left[random.below(left.length)] : [];
    });
  }
  return [...chosen];
}

function routesByStop(routes: ListedRoute[]): ListedRoute[] {
  const routeOf: ListedRoute[] = [];
  for (const route of routes) for (const stop of route.stops) routeOf[stop] = route;
  return routeOf;
}

function isSame(a: ListedRoute, b: ListedRoute): boolean {
  if (a.type !== b.type || a.stops.length !== b.stops.length) return false;
  return a.stops.every((stop, i) => stop === b.stops[i]);
}
