import { bare } from '../model/amounts';
import { fleetOf } from '../model/fleet';
import type { Route, Visit } from '../model/plan';
import type { Place, Stop } from '../model/scenario';
import { capitalised } from '../model/text';
import { countText } from '../model/vocabulary';
import { bdi, html, joined, type Content, type Markup } from './html';
import type { Printing } from './job';
import { loadingLists } from './loading-list';
import { aside, heading, section, table, type Column } from './page';

/** A line of the sheet: a visit, or the depot at either end. */
interface Line extends Partial<Visit> {
  id: string;
  arrival: number;
  /** Stops count from 1, as on the screen. */
  order?: number;
  action?: 'Start at' | 'Reload at' | 'Back at';
}

/** One driver's pages. */
export function routeSheet(printing: Printing, route: Route, map: Content): Markup {
  const { scenario, format, words } = printing;
  const title = ['Route sheet: ', bdi(route.vehicle)];
  const day = scenario.startDate && bdi(format.date(scenario.startDate));
  if (route.stops.length === 0) {
    const notice = html`<p class="warning">
      This vehicle has no stops in this revision. Earlier sheets no longer hold.
    </p>`;
    return section(printing, route.vehicle, [heading(title, [day]), notice]);
  }

  const stops = route.stops.filter(({ reload }) => !reload);
  const done = stops.filter((visit) => visit.done).length;
  const capacity = fleetOf(scenario).find(({ id }) => id === route.vehicle)?.capacity;
  return section(printing, route.vehicle, [
    heading(title, [
      day,
      countText(stops.length, words) + (done > 0 ? `, ${done} done` : ''),
      (printing.plan.kmEstimated ? 'about ' : '') + format.distance(route.km),
      ['last arrival ', bdi(format.clock(route.minutes))],
      scenario.progress && ['as it stood at ', bdi(format.clock(scenario.progress.now))],
    ]),
    html`<p class="fill-in"><span>Driver</span><span>Registration</span><span>Phone</span></p>`,
    map,
    table(printing, columnsOf(printing, route), linesOf(route), lookOf),
    loadingLists(printing, route, capacity === undefined ? undefined : bare(capacity)),
  ]);
}

function linesOf({ depot, stops, returnAt, km }: Route): Line[] {
  let order = 0;
  const lines = stops.map((visit): Line =>
    visit.reload ? { ...visit, action: 'Reload at' } : { ...visit, order: ++order },
  );
  if (depot === null) return lines;
  lines.unshift({ id: depot, arrival: 0, action: 'Start at' });
  if (returnAt !== undefined) {
    const home = stops.reduce((left, visit) => left - visit.km, km);
    lines.push({ id: depot, arrival: returnAt, km: Math.max(0, home), action: 'Back at' });
  }
  return lines;
}

function lookOf({ done, action }: Line): string {
  if (done) return 'done';
  return action ? 'depot' : 'call';
}

function columnsOf(printing: Printing, route: Route): (Column<Line> | false)[] {
  const { format, places, words } = printing;
  const distance = (km?: number): Content =>
    km !== undefined && format.number(format.fromKm(km), 1);
  return [
    { head: 'No.', look: 'number tight', cell: ({ order }) => html`<b>${order}</b>` },
    {
      head: capitalised(words.stop),
      cell: (line) => placeCell(printing, line),
    },
    route.stops.some(({ id }) => positionOf(places.get(id))) && {
      head: 'Position',
      look: 'tight fine',
      cell: ({ id }) => positionOf(places.get(id)),
    },
    { head: `Leg ${format.distanceUnit}`, look: 'number tight', cell: ({ km }) => distance(km) },
    { head: 'Arrival', look: 'tight', cell: (line) => arrivalCell(printing, line) },
    route.stops.some(({ demand }) => demand) && {
      head: 'Unload',
      look: 'number tight',
      cell: ({ demand }) => demand !== undefined && format.number(bare(demand)),
    },
    {
      head: 'Notes',
      look: 'notes fine',
      cell: ({ id }) => html`<div dir="auto">${places.get(id)?.notes}</div>`,
    },
    {
      head: 'Actual time',
      look: 'blank time',
      cell: ({ done, arrival }) => done && format.clock(arrival),
    },
    { head: 'Signature', look: 'blank signature', cell: ({ done }) => done && 'Done' },
  ];
}

function placeCell({ nameOf, format }: Printing, line: Line): Content {
  const { id, action, roads = [], via = [], offRoadKm = 0 } = line;
  const name = bdi(nameOf(id));
  return [
    action ? [action, ' ', name] : html`<b>${name}</b>`,
    roads.length > 0 && aside(['By ', joined(roads.map(bdi), ', ')]),
    via.length > 0 && aside(['Through ', joined(via.map(nameOf).map(bdi), ', ')]),
    offRoadKm >= 0.1 && aside(`${format.distance(offRoadKm)} off the road`),
  ];
}

function arrivalCell({ format, places }: Printing, line: Line): Content {
  const { id, arrival, departure = arrival, wait = 0, done } = line;
  const { opensAt, dueBy } = (places.get(id) ?? {}) as Partial<Stop>;
  if (done) return false;
  return [
    html`<b>${format.clock(arrival)}</b>`,
    // A plan's arrival is the start of service. The driver gets there `wait` minutes before.
    wait >= 0.5 && [
      aside(`there ${format.clock(arrival - wait)}`),
      aside(`wait ${format.duration(wait)}`),
    ],
    !!opensAt && aside(`opens ${format.clock(opensAt)}`),
    dueBy !== undefined && aside(`due by ${format.clock(dueBy)}`),
    departure - arrival >= 0.5 && aside(`leave ${format.clock(departure)}`),
  ];
}

/** With a decimal point in any locale, since it is typed into a navigation device. */
function positionOf(place: Place | undefined): Content {
  const { lat, lon, x, y } = place ?? {};
  if (lat !== undefined && lon !== undefined)
    return html`${lat.toFixed(5)},<br />${lon.toFixed(5)}`;
  return x !== undefined && y !== undefined && `${+x.toFixed(3)}, ${+y.toFixed(3)}`;
}
