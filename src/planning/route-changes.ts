import { entriesOf, type Amount } from '../model/amounts';
import { startMinutes } from '../model/clock';
import { placesOf } from '../model/places';
import { handedOver, takenBack, type Route, type Visit } from '../model/plan';
import type { Stop } from '../model/scenario';
import { amountText } from '../model/text';
import { SAME_MINUTES } from './comparison';
import type { Revision } from './day-routes';

/** How what lies ahead of one driver differs from the sheet in their hand. */
export interface RouteChange {
  vehicle: string;
  added: string[];
  removed: string[];
  /** The stops that stay come in another order, or the reloads or the depot differ. */
  reordered: boolean;
  /** Some stop that stays is to get another load, or is reached by other roads. */
  altered: boolean;
  /** The day starts at another time or on another date. */
  restarted: boolean;
  /** The depot, or some stop that stays, has another name, position, hours, contact, items or notes. */
  restated: boolean;
  /** The largest change of arrival, by the clock, among the stops that stay; positive is later. */
  shiftMinutes: number;
}

/** What the sheets of one revision say. */
interface Sheets {
  routes: Map<string, Route>;
  /** Minutes after midnight. */
  start: number;
  date: string | undefined;
  /** By place, in a form that is only fit for comparing. */
  details: Map<string, string>;
}

/** What a sheet shows of a place, besides its times. */
const PRINTED_FIELDS = [
  'name',
  'notes',
  'x',
  'y',
  'lat',
  'lon',
  'address',
  'contact',
  'phone',
  'details',
  'items',
] as const;

/** One entry for each driver whose sheet no longer holds. Doing a stop as planned changes nothing. */
export function routeChanges(before: Revision, after: Revision): RouteChange[] {
  const [was, is] = [sheetsOf(before), sheetsOf(after)];
  return [...new Set([...is.routes.keys(), ...was.routes.keys()])]
    .map((vehicle) => changeOf(vehicle, was, is))
    .filter(
      ({ added, removed, reordered, altered, restarted, restated, shiftMinutes }) =>
        added.length + removed.length > 0 ||
        reordered ||
        altered ||
        restarted ||
        restated ||
        shiftMinutes !== 0,
    );
}

function sheetsOf({ scenario, plan }: Revision): Sheets {
  const start = startMinutes(scenario.startTime);
  const detailsOf = (place: Partial<Stop>): string => {
    const { opensAt, dueBy, hours = [] } = place;
    const window = [opensAt, dueBy].map((minutes) => minutes && start + minutes);
    const periods = hours.flat().map((minutes) => start + minutes);
    return JSON.stringify([PRINTED_FIELDS.map((field) => place[field]), window, periods]);
  };
  return {
    routes: new Map(plan.routes.map((route) => [route.vehicle, route])),
    start,
    date: scenario.startDate,
    details: new Map(placesOf(scenario).map((place) => [place.id, detailsOf(place)])),
  };
}

function changeOf(vehicle: string, oldSheets: Sheets, newSheets: Sheets): RouteChange {
  const [before, after] = [oldSheets.routes.get(vehicle), newSheets.routes.get(vehicle)];
  const [was, is] = [aheadOf(before, after), aheadOf(after, after)];
  const [wasById, isById] = [stopsById(was), stopsById(is)];
  const stays = (visit: Visit): boolean => wasById.has(visit.id) && isById.has(visit.id);
  const orderOf = (visits: Visit[]): string =>
    JSON.stringify(visits.filter((visit) => visit.reload || stays(visit)).map(({ id }) => id));
  const pairs = [...isById].flatMap(([id, calls]) =>
    (wasById.get(id) ?? []).slice(0, calls.length).map((old, i) => [old, calls[i]]),
  );
  const shift = pairs
    .map(([old, now]) => newSheets.start + now.arrival - (oldSheets.start + old.arrival))
    .reduce((most, minutes) => (Math.abs(minutes) > Math.abs(most) ? minutes : most), 0);
  const isRestated = (id?: string | null): boolean =>
    !!id && oldSheets.details.get(id) !== newSheets.details.get(id);
  return {
    vehicle,
    added: [...isById.keys()].filter((id) => !wasById.has(id)),
    removed: [...wasById.keys()].filter((id) => !isById.has(id)),
    reordered: pairs.length > 0 && (orderOf(was) !== orderOf(is) || before?.depot !== after?.depot),
    altered: pairs.some(
      ([old, now]) => loadOf(old) !== loadOf(now) || roadsOf(old) !== roadsOf(now),
    ),
    restarted:
      pairs.length > 0 &&
      (oldSheets.start !== newSheets.start || oldSheets.date !== newSheets.date),
    restated:
      pairs.length > 0 && (isRestated(after?.depot) || pairs.some(([{ id }]) => isRestated(id))),
    shiftMinutes: Math.abs(shift) < SAME_MINUTES ? 0 : shift,
  };
}

/** The calls and reloads of a route, less as many at each place as `latest` has done. */
function aheadOf(route: Route | undefined, latest: Route | undefined): Visit[] {
  const keyOf = ({ id, reload }: Visit): string | null => (reload ? null : id);
  const done = new Map<string | null, number>();
  for (const visit of latest?.stops ?? []) {
    if (visit.done) done.set(keyOf(visit), (done.get(keyOf(visit)) ?? 0) + 1);
  }
  return (route?.stops ?? []).filter((visit) => {
    const count = done.get(keyOf(visit)) ?? 0;
    done.set(keyOf(visit), count - 1);
    return !visit.done && count <= 0;
  });
}

/** The calls at each stop, in order. */
function stopsById(visits: Visit[]): Map<string, Visit[]> {
  const calls = new Map<string, Visit[]>();
  for (const visit of visits) {
    if (!visit.reload) calls.set(visit.id, [...(calls.get(visit.id) ?? []), visit]);
  }
  return calls;
}

function loadOf(visit: Visit): string {
  const textOf = (given: Amount | undefined): string[] =>
    entriesOf(given).map(([good, quantity]) => good + amountText(quantity));
  return JSON.stringify([handedOver(visit), takenBack(visit)].map(textOf));
}

function roadsOf({ via = [], roads = [] }: Visit): string {
  return JSON.stringify([via, roads]);
}
