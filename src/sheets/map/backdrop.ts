import { geoPath } from 'd3-geo';
import { stepAtMost } from '../../display/round-steps';
import { WORLD_ATTRIBUTION, worldOutline } from '../../geo/world';
import type { BaseMap } from '../../maps/base-map';
import { ROAD_CLASSES } from '../../model/roads-spec';
import { html, type Content } from '../html';
import { MAP_WIDTH, type Frame } from './frame';
import type { Room } from './labels';
import { areaOf, pathOf } from './routes';

/** On a closer map the world outline is so coarse that it would put towns in the sea. */
const OUTLINE_LEAST_KM = 60;
const MAX_PLACE_NAMES = 14;
const MAX_STREET_NAMES = 16;
const STREET_LETTER = 4.1;
const [WATER, WATER_LINE] = ['#dfecf4', '#8db8d3'];
const WATER_WIDTHS = { stream: 0.4, shore: 0.7, river: 1.3 };

export interface Backdrop {
  drawing: Content;
  attribution?: string;
}

/** What lies under the routes: roads where they are known, else the world outline or a grid. */
export function backdropOf(frame: Frame, base: BaseMap | null): Backdrop {
  if (base)
    return { drawing: [water(frame, base), roads(frame, base)], attribution: base.attribution };
  const path = geoPath(frame.projection).digits(1);
  if (frame.surface === 'plane' || frame.kmPerUnit * MAP_WIDTH < OUTLINE_LEAST_KM)
    return { drawing: grid(frame) };
  const { land, borders } = worldOutline();
  return {
    attribution: WORLD_ATTRIBUTION,
    drawing: html`<rect width="100%" height="100%" fill="${WATER}" />
      <path d="${path(land)}" fill="#fff" stroke="#888" stroke-width="0.7" />
      <path d="${path(borders)}" fill="none" stroke="#888" stroke-dasharray="4 2" />`,
  };
}

/** The most important of the base map's places, in the room that the stops have left. */
export function placeNames(frame: Frame, { places }: BaseMap, room: Room): Content {
  const names: Content[] = [];
  for (const { name, lon, lat } of places) {
    if (names.length === MAX_PLACE_NAMES) break;
    const label = room.label(frame.project([lon, lat]), name, 2);
    if (label) names.push(label);
  }
  return html`<g fill="#555" font-size="9" font-style="italic">${names}</g>`;
}

/** Each along the longest straight part of its street, where there is room. */
export function streetNames(frame: Frame, { streets }: BaseMap, room: Room): Content {
  const names: Content[] = [];
  for (const { name, line } of streets.filter(({ roadClass }) => roadClass !== 'path')) {
    if (names.length === MAX_STREET_NAMES) break;
    const length = name.length * STREET_LETTER;
    const label = room.labelAlong(line.map(frame.project), name, length);
    if (label) names.push(label);
  }
  return html`<g fill="#444" font-size="7.5">${names}</g>`;
}

function water(frame: Frame, base: BaseMap): Content {
  const lines = base.waterLines.map(
    ({ kind, lines }) =>
      html`<path d="${pathOf(frame, lines)}" stroke-width="${WATER_WIDTHS[kind]}" />`,
  );
  return html`<path d="${areaOf(frame, base.water)}" fill="${WATER}" />
    <g fill="none" stroke="${WATER_LINE}">${lines}</g>`;
}

function roads(frame: Frame, base: BaseMap): Content {
  return base.roads.map(({ roadClass, lines }) => {
    const rank = ROAD_CLASSES.indexOf(roadClass);
    return html`<path
      d="${pathOf(frame, lines)}"
      fill="none"
      stroke="${rank <= ROAD_CLASSES.indexOf('tertiary') ? '#999' : '#c4c4c4'}"
      stroke-width="${Math.max(0.3, 1.7 - 0.16 * rank).toFixed(1)}"
      stroke-dasharray="${roadClass === 'ferry' ? '4 3' : 'none'}"
    />`;
  });
}

function grid({ width, height, kmPerUnit, project, surface }: Frame): Content {
  const step = stepAtMost(130 * kmPerUnit) / kmPerUnit;
  const origin = surface === 'plane' ? project([0, 0]) : [0, 0];
  const lines = (length: number, offset: number): string[] =>
    Array.from({ length: length / step + 2 }, (_, i) => ((offset % step) + i * step).toFixed(1));
  const down = lines(width, origin[0]).map((x) => `M${x} 0V${height}`);
  const across = lines(height, origin[1]).map((y) => `M0 ${y}H${width}`);
  return html`<path d="${down}${across}" stroke="#ddd" stroke-width="0.7" />`;
}
