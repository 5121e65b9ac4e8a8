import type { BaseMap } from '../../maps/base-map';
import { html, joined, type Markup } from '../html';
import type { Printing } from '../job';
import { backdropOf, placeNames } from './backdrop';
import { MAP_HEIGHT, MAP_WIDTH } from './frame';
import { Room } from './labels';
import { markers } from './markers';
import { routeLine } from './routes';
import { scaleBar } from './scale-bar';
import { legsOf, type View } from './view';

/** A map as inline SVG, with its key and attribution. */
export function drawMap(printing: Printing, view: View, base: BaseMap | null): Markup {
  const { frame, routes } = view;
  const { plan, page, format, words } = printing;
  const alone = page === 'sheets';
  const backdrop = backdropOf(frame, base);
  const room = new Room();
  const places = markers(printing, view, room);
  const onRoads = routes.some(({ stops }) => stops.some(({ path }) => path));
  const caption = [
    alone ? 'Numbers give the order' : `Circles are sized by ${words.weight}`,
    routes.some(({ depot }) => depot !== null) && 'a square is a depot',
    !onRoads && 'lines join the stops and are not roads',
  ];
  const credit = backdrop.attribution;
  return html`<figure>
    <svg class="map" viewBox="0 0 ${MAP_WIDTH} ${MAP_HEIGHT}" role="img" aria-label="Map">
      <svg width="${MAP_WIDTH}" height="${MAP_HEIGHT}">${backdrop.drawing}</svg>
      ${base && placeNames(frame, base, room)}
      ${routes.map((route) =>
        routeLine(frame, legsOf(printing, route), plan.routes.indexOf(route), alone),
      )}
      ${places} ${scaleBar(frame, format)}
    </svg>
    <figcaption>
      ${joined(caption, '; ')}. ${credit && `${credit}.`}
      ${onRoads && !base && 'Routes: © OpenStreetMap contributors.'}
    </figcaption>
  </figure>`;
}
