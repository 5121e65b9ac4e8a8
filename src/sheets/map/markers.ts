import type { Point } from '../../model/places';
import type { Route } from '../../model/plan';
import { html, type Content } from '../html';
import type { Printing } from '../job';
import type { Room } from './labels';
import { pointsOf, type View } from './view';

/** Depots, then a sheet's stops by number or the summary's by weight. */
export function markers(printing: Printing, { routes, frame }: View, room: Room): Content {
  const at = (id: string): Point | undefined =>
    pointsOf(printing, [id]).map((point) => frame.project(point).map(Math.round) as Point)[0];
  const used = routes.filter(({ stops }) => stops.length > 0);
  const depots = [...new Set(used.flatMap(({ depot }) => depot ?? []))].flatMap((id) => {
    const point = at(id);
    if (point) room.take(point, 12, 12);
    return point ? [{ id, point }] : [];
  });
  return [
    printing.page === 'sheets' ? numbered(routes[0], at, room) : weighted(printing, at),
    depots.map(({ id, point }) => [
      html`<path d="M${point[0] - 6} ${point[1] - 6}h12v12h-12z" stroke="#fff" />`,
      html`<g font-weight="bold">${room.label(point, printing.nameOf(id), 7)}</g>`,
    ]),
  ];
}

type Locate = (id: string) => Point | undefined;

/** A number that has no room on its stop stands beside it; failing that, the stop is only a dot. */
function numbered({ stops }: Route, at: Locate, room: Room): Content {
  const placed = stops
    .filter(({ reload }) => !reload)
    .map(({ id, done }, i) => {
      const [point, width] = [at(id), Math.max(17, 6 * String(i + 1).length + 6)];
      return { point, width, done, order: i + 1, fits: point && room.take(point, width, 17) };
    });
  const dots: Content[] = [];
  const discs = placed.map(({ point, width, done, order, fits }) => {
    if (!point) return false;
    const spot = fits ? point : room.takeBeside(point, width, 17, 10);
    if (!fits) dots.push(html`<circle cx="${point[0]}" cy="${point[1]}" r="1.8" />`);
    if (!spot) return false;
    const [x, y] = spot;
    if (!fits) dots.push(html`<path d="M${point.join()}L${x},${y}" stroke="#000" />`);
    return html`<rect
        x="${x - width / 2}"
        y="${y - 8.5}"
        width="${width}"
        height="17"
        rx="8.5"
        fill="${done ? '#ccc' : '#fff'}"
        stroke="#000"
        stroke-dasharray="${done ? '2 2' : 'none'}"
      />
      <text x="${x}" y="${y + 3.6}" text-anchor="middle" font-weight="bold">${order}</text>`;
  });
  return [dots, discs];
}

function weighted({ scenario, plan }: Printing, at: Locate): Content {
  const unserved = new Set(plan.unserved.map(({ id }) => id));
  const heaviest = scenario.stops.reduce((most, { weight }) => Math.max(most, weight), 0) || 1;
  // Many stops get smaller dots.
  const size = Math.min(7, 90 / Math.sqrt(scenario.stops.length));
  return scenario.stops.map(({ id, weight }) => {
    const [x, y] = at(id) ?? [];
    if (x === undefined) return false;
    if (unserved.has(id)) {
      return html`<path d="M${x} ${y}m-4-4l8 8m0-8l-8 8" stroke="#b00" stroke-width="2.2" />`;
    }
    const radius = (size * (0.3 + 0.7 * Math.sqrt(weight / heaviest))).toFixed(1);
    return html`<circle cx="${x}" cy="${y}" r="${radius}" fill="#fff" stroke="#000" />`;
  });
}
