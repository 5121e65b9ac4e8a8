import { osmAttribution } from '../../maps/attribution';
import type { BaseMap } from '../../maps/base-map';
import { t } from '../../messages';
import type { Point } from '../../model/places';
import { html, type Content } from '../html';
import { isCallLine } from '../drivers-day';
import type { Printing } from '../job';
import { GAP, PAGE_WIDTH, type Block } from '../paper/blocks';
import { heightOf } from '../paper/measure';
import { own, present } from '../words/text';
import { backdropOf, placeNames, streetNames } from './backdrop';
import { closureMarks, closureNotice, closuresIn } from './closures';
import { MAP_WIDTH, type Frame } from './frame';
import type { Panel } from './insets';
import { haloed, Room } from './labels';
import {
  depotMarks,
  dot,
  hazardMarks,
  hazardPoints,
  MOST_NAMED,
  numberedCalls,
  spotOf,
  weightedStops,
} from './markers';
import { drawRoute } from './routes';
import { northArrow, scaleBar } from './scale-bar';
import { pointsOf, type View } from './view';

export type BaseMaps = Map<Frame, BaseMap>;

const INSET_LETTERS = 'AB';

/** A map as inline SVG, with its key and attribution. */
export function drawMap(printing: Printing, view: View, bases: BaseMaps): Block {
  const panels = [view.main, ...view.insets].map((panel) =>
    drawPanel(printing, view, panel, bases),
  );
  const caption = captionOf(
    printing,
    view,
    panels.map(({ credit }) => credit),
  );
  const { height } = view.main.frame;
  return {
    height:
      (height * PAGE_WIDTH) / MAP_WIDTH + heightOf(caption, 'fine', PAGE_WIDTH) + GAP.paragraph,
    content: html`<figure>
      <svg viewBox="0 0 ${MAP_WIDTH} ${height}" role="img" aria-label="${t('Map')}">
        ${panels.map(({ drawing }) => drawing)}
      </svg>
      <figcaption class="fine">${caption}</figcaption>
    </figure>`,
    leads: view.lines.length > 0,
  };
}

/** What matters most takes its room first, and is drawn last. */
function drawPanel(
  printing: Printing,
  view: View,
  panel: Panel,
  bases: BaseMaps,
): { drawing: Content; credit?: string } {
  const { frame, corner } = panel;
  const base = bases.get(frame) ?? null;
  const isSheet = view.lines.length > 0;
  const isMain = panel === view.main;
  const backdrop = backdropOf(frame, base);
  const room = new Room(frame);

  const furniture = [
    scaleBar(frame, printing.format, room),
    isMain ? northArrow(frame, room) : letter([11, 11], view.insets.indexOf(panel), room),
    isMain &&
      view.insets.map((inset, i) => [
        insetBox(frame, inset, i, room),
        isSheet && dots(frame, inset, room),
      ]),
  ];
  const closures = closureMarks(printing, frame, room);
  const depots = depotMarks(printing, view, frame, room);
  const stops = isSheet
    ? numberedCalls(printing, panel, room)
    : weightedStops(printing, frame, room);
  const hazards = hazardMarks(view, frame, room);
  const named = depots();
  room.reserveLines(view.tracks.flatMap(({ legs }) => legs.map((leg) => leg.map(frame.project))));
  const names = base
    ? [placeNames(frame, base, room), streetNames(frame, base, room)]
    : isMain && stopNames(printing, view, room);
  const drawing = html`<svg
    x="${corner[0]}"
    y="${corner[1]}"
    width="${frame.width}"
    height="${frame.height}"
  >
    ${backdrop.drawing} ${closures.areas}
    ${view.tracks.map((track) => drawRoute(frame, track, isSheet))} ${names} ${closures.signs}
    ${furniture} ${named} ${hazards} ${stops}
    <path
      d="M1 1H${frame.width - 1}V${frame.height - 1}H1z"
      fill="none"
      stroke="#000"
      stroke-width="0.8"
    />
  </svg>`;
  return { drawing, credit: backdrop.attribution };
}

function letter(spot: Point, index: number, room: Room): Content {
  room.reserve(spot, 12, 14);
  return html`<g font-size="13" font-weight="bold">${haloed(spot, INSET_LETTERS[index])}</g>`;
}

/** An inset's calls, as the main panel shows them. */
function dots(main: Frame, { marks }: Panel, room: Room): Content {
  const spots = marks.map(({ point }) => spotOf(main, point));
  for (const spot of spots) room.reserve(spot, 5, 5);
  return spots.map(dot);
}

/** Where an inset lies on the main panel. */
function insetBox(main: Frame, { frame, marks }: Panel, index: number, room: Room): Content {
  const scale = frame.kmPerUnit / main.kmPerUnit;
  const [[x, y], [insetX, insetY]] = [main, frame].map(({ project }) => project(marks[0].point));
  const [left, top, width, height] = [
    x - scale * insetX,
    y - scale * insetY,
    scale * frame.width,
    scale * frame.height,
  ].map(Math.round);
  return [
    html`<rect
      x="${left}"
      y="${top}"
      width="${width}"
      height="${height}"
      fill="none"
      stroke="#000"
    />`,
    letter([left + 5, top > 16 ? top - 8 : top + height + 9], index, room),
  ];
}

/** With no base map, the stops' own names are all that tells where the route goes. */
function stopNames(printing: Printing, { lines, main }: View, room: Room): Content {
  const numbers = new Set(main.marks.map(({ number }) => number));
  const stops = printing.scenario.stops.filter(({ skip }) => !skip);
  const named =
    lines.length === 0 && stops.length <= MOST_NAMED
      ? stops.toSorted((a, b) => b.weight - a.weight)
      : lines.filter(isCallLine).filter(({ number }) => numbers.has(number));
  const labels = [...new Set(named.map(({ id }) => id))].map((id) =>
    pointsOf(printing, [id]).map((point) =>
      room.label(spotOf(main.frame, point), own(printing.nameOf(id)), 9, true),
    ),
  );
  return html`<g font-size="9">${labels}</g>`;
}

function captionOf(printing: Printing, view: View, credits: (string | undefined)[]): string {
  const { plan, scenario } = printing;
  const isSheet = view.lines.length > 0;
  const hasPaths = plan.routes.some(({ stops }) => stops.some(({ path }) => path));
  const isStraight = view.tracks.some((track) => track.isStraight && track.legs.length > 0);
  const closures = closuresIn(printing, view.main.frame);
  const roadsCredit = hasPaths && scenario.travel?.model !== 'links' && osmAttribution();
  return present([
    isSheet ? t('Numbers give the order of calls.') : t('Circles are sized by urgency.'),
    view.depots.length > 0 && t('A square is a depot.'),
    !isSheet && plan.unserved.length > 0 && t('A cross is a stop that is not served.'),
    (!hasPaths || isStraight) && t('Straight lines are not roads.'),
    hazardPoints(view).length > 0 && t('A triangle is a hazard.'),
    closures.length > 0 && t('A round sign is a closed or slow road.'),
    closureNotice(printing, closures),
    ...[...new Set(present([...credits, roadsCredit]))].map((credit) => `${own(credit)}.`),
  ]).join(' ');
}
