import type { Point } from '../../model/places';
import { deliveriesOf } from '../../planning/deliveries';
import { html, type Content } from '../html';
import { isReached } from '../drivers-day';
import type { Printing } from '../job';
import { isWithin, type Frame } from './frame';
import type { Panel } from './insets';
import type { Room } from './labels';
import { pointsOf, type View } from './view';

const DISC = 16;
const DOT = 5;
const DEPOT = 11;
/** Among more stops than this, the manager's map has no room for names. */
export const MOST_NAMED = 40;

export const spotOf = (frame: Frame, point: Point): Point =>
  frame.project(point).map(Math.round) as Point;

export function dot([x, y]: Point): Content {
  return html`<circle cx="${x}" cy="${y}" r="2.2" stroke="#fff" stroke-width="0.8" />`;
}

/** The depots in a frame, whose room is taken at once. Their names come after the calls' numbers. */
export function depotMarks(
  printing: Printing,
  { depots }: View,
  frame: Frame,
  room: Room,
): () => Content {
  const shown = depots
    .flatMap((id) => pointsOf(printing, [id]).map((point) => ({ id, spot: spotOf(frame, point) })))
    .filter(({ spot }) => isWithin(frame, spot));
  for (const { spot } of shown) room.reserve(spot, DEPOT, DEPOT);
  return () =>
    shown.map(({ id, spot: [x, y] }) => [
      html`<rect
        x="${x - DEPOT / 2}"
        y="${y - DEPOT / 2}"
        width="${DEPOT}"
        height="${DEPOT}"
        stroke="#fff"
      />`,
      html`<g font-weight="bold">${room.label([x, y], printing.nameOf(id), DEPOT / 2 + 1)}</g>`,
    ]);
}

/** A number that would cover another stop stands beside its own, at the end of a line. */
export function numberedCalls({ format }: Printing, { frame, marks }: Panel, room: Room): Content {
  const spots = marks.map(({ point }) => spotOf(frame, point));
  const calls = marks.map(({ number }, i) => {
    const [x, y] = spots[i];
    const width = Math.max(DISC, 6 * String(number).length + 5);
    const isAlone = spots.every(
      (other, k) => k === i || Math.hypot(other[0] - x, other[1] - y) > (width + DOT) / 2,
    );
    return {
      number,
      spot: spots[i],
      width,
      isInPlace: isAlone && room.take(spots[i], width, DISC),
    };
  });
  const moved = calls.filter(({ isInPlace }) => !isInPlace);
  for (const { spot } of moved) room.reserve(spot, DOT, DOT);

  const leaders: Content[] = [];
  const discs = calls.map(({ number, spot, width, isInPlace }) => {
    const [x, y] = isInPlace ? spot : (room.takeAround(spot, width + 1, DISC + 1) ?? spot);
    if (!isInPlace)
      leaders.push(html`<path d="M${spot.join()}L${x},${y}" stroke="#000" stroke-width="0.8" />`);
    return html`<rect
        x="${x - width / 2}"
        y="${y - DISC / 2}"
        width="${width}"
        height="${DISC}"
        rx="${DISC / 2}"
        fill="#fff"
        stroke="#000"
      />
      <text class="call" x="${x}" y="${y + 3.6}" text-anchor="middle" font-weight="bold"
        >${format.number(number)}</text
      >`;
  });
  return [leaders, moved.map(({ spot }) => dot(spot)), discs];
}

export function hazardPoints({ lines }: View): Point[] {
  return lines
    .filter(isReached)
    .flatMap(({ leg }) => leg.hazards ?? [])
    .flatMap(({ at }) => (at ? [at] : []));
}

export function hazardMarks(view: View, frame: Frame, room: Room): Content {
  return hazardPoints(view).map((point) => {
    const spot = spotOf(frame, point);
    const at =
      isWithin(frame, spot) && (room.take(spot, 12, 12) ? spot : room.takeAround(spot, 12, 12));
    if (!at) return false;
    return html`<path d="M${spot.join()}L${at.join()}" stroke="#000" stroke-width="0.6" />
      <path
        d="M${at.join()}m0-7l7 12h-14zm0 4v4m0 1.2v1.3"
        fill="#ffe066"
        stroke="#000"
        stroke-width="1.1"
      />`;
  });
}

/** Every stop, sized by its urgency, or crossed if it gets nothing. */
export function weightedStops(printing: Printing, frame: Frame, room: Room): Content {
  const stops = printing.scenario.stops.filter(({ skip }) => !skip);
  const deliveries = deliveriesOf(printing.plan);
  const heaviest = stops.reduce((most, { weight }) => Math.max(most, weight), 0) || 1;
  // Many stops get smaller dots.
  const size = Math.min(7, 40 / Math.sqrt(stops.length) + 1);
  return stops.map(({ id, weight }) =>
    pointsOf(printing, [id]).map((point) => {
      const [x, y] = spotOf(frame, point);
      if (stops.length <= MOST_NAMED) room.reserve([x, y], 2 * size, 2 * size);
      if (!deliveries.has(id)) {
        return html`<path d="M${x} ${y}m-4-4l8 8m0-8l-8 8" stroke="#b00" stroke-width="2.2" />`;
      }
      const radius = (size * (0.3 + 0.7 * Math.sqrt(weight / heaviest))).toFixed(1);
      return html`<circle cx="${x}" cy="${y}" r="${radius}" fill="#fff" stroke="#000" />`;
    }),
  );
}
