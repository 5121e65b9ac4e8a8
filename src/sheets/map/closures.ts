import { extentOf } from '../../geo/extent';
import { t } from '../../messages';
import type { Point } from '../../model/places';
import type { Closure } from '../../model/roads-spec';
import { someOf } from '../../model/text';
import { shapesOf } from '../../travel/roads/area';
import { html, type Content } from '../html';
import type { Printing } from '../job';
import { own, present } from '../words/text';
import type { Frame } from './frame';
import type { Room } from './labels';
import { spotOf } from './markers';
import { areaOf, pathOf } from './routes';

const RED = '#c00';
const MOST_NAMED = 8;

function closuresOf({ scenario: { travel } }: Printing): Closure[] {
  return travel?.model === 'roads' ? (travel.closures ?? []) : [];
}

export function closuresIn(printing: Printing, frame: Frame): Closure[] {
  return closuresOf(printing).filter((closure) => {
    const { points, lines, polygons } = shapesOf(closure);
    const rings = polygons.flat();
    const [[left, top], [right, bottom]] = extentOf(
      [points, ...lines, ...rings].flat().map(frame.project),
    );
    return right >= 0 && left <= frame.width && bottom >= 0 && top <= frame.height;
  });
}

/** The names of the closures, for a driver who might take another way. Empty if none has a name. */
export function closureNotice(printing: Printing, closures = closuresOf(printing)): string {
  const namesOf = (isSlow: boolean): string =>
    someOf(
      present(
        closures
          .filter(({ slowdown }) => isSlow === (slowdown !== undefined))
          .map(({ name }) => name),
      ).map(own),
      MOST_NAMED,
    );
  const [shut, slow] = [namesOf(false), namesOf(true)];
  return present([
    shut && t('Closed: {names}.', { names: shut }),
    slow && t('Slow: {names}.', { names: slow }),
  ]).join(' ');
}

/** Closed areas and stretches, which lie under the routes, and the signs that stand over them. */
export function closureMarks(
  printing: Printing,
  frame: Frame,
  room: Room,
): { areas: Content; signs: Content } {
  const drawn = closuresIn(printing, frame).map((closure) => {
    const { points, lines, polygons } = shapesOf(closure);
    const rings = polygons.flat();
    const isSlow = closure.slowdown !== undefined;
    const area = html`<g stroke="${RED}" stroke-dasharray="${isSlow ? '1 3' : '5 2'}" fill="none">
      <path d="${areaOf(frame, rings)}" fill="${RED}" fill-opacity="0.1" fill-rule="evenodd" />
      <path d="${pathOf(frame, lines)}" stroke-width="2.5" />
    </g>`;
    const middles = [...lines, ...rings].map((line) => line[line.length >> 1]);
    const spots = [...points, ...middles.slice(0, 1)].map((point) => spotOf(frame, point));
    for (const spot of spots) room.reserve(spot, 12, 12);
    return { area, signs: spots.map((spot) => sign(spot, isSlow)) };
  });
  return { areas: drawn.map(({ area }) => area), signs: drawn.map(({ signs }) => signs) };
}

/** "No entry", or an empty ring where the road is only slow. */
function sign([x, y]: Point, isSlow: boolean): Content {
  return html`<circle
      class="closure"
      cx="${x}"
      cy="${y}"
      r="5"
      fill="${isSlow ? '#fff' : RED}"
      stroke="${RED}"
      stroke-width="2"
    />
    ${!isSlow && html`<path d="M${x - 4} ${y}h8" stroke="#fff" stroke-width="2.2" />`}`;
}
