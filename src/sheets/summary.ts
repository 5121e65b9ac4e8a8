import { bare } from '../model/amounts';
import type { Route, Routing } from '../model/plan';
import { capitalised } from '../model/text';
import { countText } from '../model/vocabulary';
import { compareRoutings } from '../planning/comparison';
import { milestonesOf } from '../planning/milestones';
import { caveatOf, headlineOf, qualityOf } from '../planning/verdict';
import { bdi, html, type Content } from './html';
import type { Printing } from './job';
import { lossChart } from './loss-chart';
import { routeSwatch } from './map/routes';
import { aside, heading, section, table } from './page';
import { unservedList } from './unserved-list';

// What one page has room for, on either paper.
const MAX_VEHICLES = 8;
const MAX_UNSERVED = 4;
const MAX_NOTES = 240;

/** One page for a manager. */
export function summary(printing: Printing, map: Content): Content {
  const { scenario, plan, format, words } = printing;
  const comparison = compareRoutings(plan, plan.baseline);
  const percentText = (percent: number): string => format.number(percent, 1);
  const { unserved } = plan;
  const unlisted = unserved.length - MAX_UNSERVED;
  const notes = [...(scenario.notes ?? '')];
  const parts = [
    heading(headlineOf(comparison, words, undefined, percentText), [
      scenario.startDate && bdi(format.date(scenario.startDate)),
      qualityOf(plan, percentText),
      comparison.sooner + comparison.later > 0 &&
        `${countText(comparison.sooner, words)} reached sooner and ${comparison.later} later`,
    ]),
    aside(
      'Nearest-first is what a dispatcher would do unaided: the next free vehicle goes to the ' +
        'nearest stop that it may serve.',
    ),
    notes.length > 0 &&
      aside(bdi(notes.slice(0, MAX_NOTES).join('') + (notes.length > MAX_NOTES ? '…' : ''))),
    unserved.length > 0 &&
      html`<p class="warning">
        Not served: ${countText(unserved.length, words)}${map && ', marked × on the map'}.
      </p>`,
    map,
    html`<div class="pair">${figures(printing)}${lossChart(printing)}</div>`,
    aside(caveatOf(comparison, words)),
    vehicles(printing),
    unserved.length > 0 && [html`<h2>Left out</h2>`, unservedList(printing, MAX_UNSERVED)],
    unlisted > 0 &&
      aside(`And ${format.number(unlisted)} more. The route sheets and the exports list them all.`),
  ];
  return section(printing, 'Summary', html`<div class="one-page">${parts}</div>`);
}

function figures(printing: Printing): Content {
  const { scenario, plan, format, words } = printing;
  const clock = (minutes: number | null): string =>
    minutes === null ? '–' : format.clock(minutes);
  const figuresOf = (routing: Routing): Record<string, string> => {
    const { half, nineTenths, longestWait } = milestonesOf(scenario, routing);
    const served = scenario.stops.length - routing.unserved.length;
    return {
      [capitalised(words.loss)]: format.loss(routing.loss),
      Served: `${format.number(served)} of ${format.number(scenario.stops.length)}`,
      'Half of the weight reached': clock(half),
      'Nine tenths reached': clock(nineTenths),
      'Last arrival': clock(served > 0 ? routing.minutes : null),
      'Longest wait': longestWait ? format.duration(longestWait.minutes) : '–',
      [plan.kmEstimated ? 'Distance, estimated' : 'Distance']: format.distance(routing.km),
    };
  };
  const [ours, theirs] = [figuresOf(plan), figuresOf(plan.baseline)];
  return table(
    printing,
    [
      { head: '', cell: (name) => name },
      { head: 'This plan', look: 'number', cell: (name) => html`<b>${ours[name]}</b>` },
      { head: 'Nearest-first', look: 'number', cell: (name) => theirs[name] },
    ],
    Object.keys(ours),
  );
}

function vehicles(printing: Printing): Content {
  const { plan, format, nameOf } = printing;
  const used = plan.routes.filter(({ stops }) => stops.length > 0);
  if (used.length === 0) return false;
  const load = ({ stops }: Route): number =>
    stops.reduce((sum, { demand = 0 }) => sum + bare(demand), 0);
  const look = 'number';
  return [
    html`<h2>Vehicles</h2>`,
    table<Route>(
      printing,
      [
        { head: 'Line', look: 'tight', cell: (route) => routeSwatch(plan.routes.indexOf(route)) },
        { head: 'Vehicle', cell: ({ vehicle }) => bdi(vehicle) },
        { head: 'From', cell: ({ depot, stops }) => bdi(nameOf(depot ?? stops[0].id)) },
        { head: 'Stops', look, cell: ({ stops }) => stops.filter(({ reload }) => !reload).length },
        used.some(load) && { head: 'Load', look, cell: (route) => format.number(load(route)) },
        { head: 'Distance', look, cell: ({ km }) => format.distance(km) },
        { head: 'Last arrival', look, cell: ({ minutes }) => format.clock(minutes) },
      ],
      used.slice(0, MAX_VEHICLES),
    ),
    used.length > MAX_VEHICLES && aside(`And ${used.length - MAX_VEHICLES} more.`),
  ];
}
