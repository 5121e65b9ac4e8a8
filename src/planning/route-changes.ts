import type { Route, Routing, Visit } from '../model/plan';
import { SAME_MINUTES } from './comparison';

/** How what lies ahead of one driver differs from the sheet in their hand. */
export interface RouteChange {
  vehicle: string;
  added: string[];
  removed: string[];
  /** The stops that stay come in another order, or the reloads or the depot differ. */
  reordered: boolean;
  /** Some stop that stays is to get another load, or is reached by other roads. */
  altered: boolean;
  /** The largest change of arrival among the stops that stay; positive is later. */
  shiftMinutes: number;
}

/** One entry for each driver whose sheet no longer holds. Doing a stop as planned changes nothing. */
export function routeChanges(before: Routing, after: Routing): RouteChange[] {
  const vehicles = new Set([...after.routes, ...before.routes].map(({ vehicle }) => vehicle));
  const routeOf = ({ routes }: Routing, id: string): Route | undefined =>
    routes.find(({ vehicle }) => vehicle === id);
  return [...vehicles]
    .map((vehicle) => changeOf(vehicle, routeOf(before, vehicle), routeOf(after, vehicle)))
    .filter(
      ({ added, removed, reordered, altered, shiftMinutes }) =>
        added.length + removed.length > 0 || reordered || altered || shiftMinutes !== 0,
    );
}

function changeOf(vehicle: string, before?: Route, after?: Route): RouteChange {
  const done = new Set(after?.stops.filter((v) => v.done && !v.reload).map(({ id }) => id));
  const ahead = (route?: Route): Visit[] => {
    const visits = (route?.stops ?? []).filter((visit) => !visit.done && !done.has(visit.id));
    // A reload that the driver has made since is no longer ahead.
    const reloadsMade = route === before ? reloadsDone(after) - reloadsDone(before) : 0;
    const made = new Set(visits.filter(({ reload }) => reload).slice(0, Math.max(0, reloadsMade)));
    return visits.filter((visit) => !made.has(visit));
  };
  const [was, is] = [ahead(before), ahead(after)];
  const [wasById, isById] = [stopsById(was), stopsById(is)];
  const stays = (visit: Visit): boolean => wasById.has(visit.id) && isById.has(visit.id);
  const orderOf = (visits: Visit[]): string =>
    JSON.stringify(visits.filter((visit) => visit.reload || stays(visit)).map(({ id }) => id));
  const pairs = is.filter(stays).map((visit) => [wasById.get(visit.id)!, visit]);
  const shift = pairs
    .map(([old, now]) => now.arrival - old.arrival)
    .reduce((most, minutes) => (Math.abs(minutes) > Math.abs(most) ? minutes : most), 0);
  return {
    vehicle,
    added: [...isById.keys()].filter((id) => !wasById.has(id)),
    removed: [...wasById.keys()].filter((id) => !isById.has(id)),
    reordered: pairs.length > 0 && (orderOf(was) !== orderOf(is) || before?.depot !== after?.depot),
    altered: pairs.some(([old, now]) => old.demand !== now.demand || wayOf(old) !== wayOf(now)),
    shiftMinutes: Math.abs(shift) < SAME_MINUTES ? 0 : shift,
  };
}

function reloadsDone(route?: Route): number {
  return route?.stops.filter(({ done, reload }) => done && reload).length ?? 0;
}

function stopsById(visits: Visit[]): Map<string, Visit> {
  return new Map(visits.filter(({ reload }) => !reload).map((visit) => [visit.id, visit]));
}

function wayOf({ via = [], roads = [] }: Visit): string {
  return JSON.stringify([via, roads]);
}
