import * as L from 'leaflet';
import type { RoadHit } from '../../src/maps/road-at';
import type { Point } from '../../src/model/places';
import type { Closure, RoadsSpec } from '../../src/model/roads-spec';
import { shapesOf } from '../../src/travel/roads/area';
import type { Bounds } from '../../src/travel/roads/network/network';
import { nameOfHit } from './pointing';
import classes from './roads.module.css';
import type { Surveyed } from './survey';
import type { ToolName } from './tools';

const CLOSED = '#d6282b';
const SLOWED = '#b08900';
const OPENED = '#0c8558';
const OFF_ROAD = '#7a7f87';
const DRAFT = '#1c7ed6';
/** A shorter way off the road is hidden under the stop's own marker. */
const SHORTEST_SNAP_METRES = 3;

/** From `[lon, lat]` to the copy of the world that is in view. */
export type Locate = (point: Point) => L.LatLngTuple;

const still = { interactive: false };

/** The dotted way from each place to its road, and a ring round each that cannot be reached. */
export function snapMarks({ places }: Surveyed, locate: Locate): L.Layer[] {
  return places.flatMap(({ point, snap, delay, isByRoad }) => {
    if (!isByRoad) return [];
    const marks: L.Layer[] = [];
    if (snap && snap.metres >= SHORTEST_SNAP_METRES) {
      const style = { ...still, color: OFF_ROAD, weight: 2 };
      marks.push(
        L.polyline([locate(point), locate(snap.point)], { ...style, dashArray: '1 5' }),
        L.circleMarker(locate(snap.point), { ...style, radius: 2, fillOpacity: 1 }),
      );
    }
    if (!snap || delay === null) {
      const ring = { ...still, color: CLOSED, weight: 2, dashArray: '4 4', fill: false };
      marks.push(L.circleMarker(locate(point), { ...ring, radius: 18 }));
    }
    return marks;
  });
}

function signAt(at: L.LatLngTuple, className: string): L.Marker {
  const icon = L.divIcon({ className, iconSize: [18, 18] });
  return L.marker(at, { ...still, icon, keyboard: false });
}

export function closureMarks(closure: Closure, covered: Point[][], locate: Locate): L.Layer[] {
  const { points, lines, polygons } = shapesOf(closure);
  const isSlowed = closure.slowdown !== undefined;
  const style = { ...still, color: isSlowed ? SLOWED : CLOSED, dashArray: isSlowed ? '6 6' : '' };
  const locateAll = (some: Point[][]): L.LatLngTuple[][] => some.map((line) => line.map(locate));
  const sign = isSlowed ? classes.slowedSign : classes.closedSign;
  return [
    ...polygons.map((rings) =>
      L.polygon(locateAll(rings), { ...style, weight: 2, fillOpacity: 0.12 }),
    ),
    L.polyline(locateAll([...lines, ...covered]), {
      ...style,
      weight: polygons.length > 0 ? 1.5 : 4,
    }),
    ...points.map((point) => signAt(locate(point), sign)),
  ];
}

export function correctionMarks(
  { reopened = [], newRoads = [] }: Pick<RoadsSpec, 'reopened' | 'newRoads'>,
  locate: Locate,
): L.Layer[] {
  return [
    ...newRoads.map((road) =>
      L.polyline(shapesOf(road).lines[0].map(locate), {
        ...still,
        color: OPENED,
        weight: 5,
        opacity: 0.6,
      }),
    ),
    ...reopened.map((place) => signAt(locate(shapesOf(place).points[0]), classes.openedSign)),
  ];
}

export function keptAreaMark([west, south, east, north]: Bounds, locate: Locate): L.Layer {
  const corners = [locate([west, south]), locate([east, north])];
  return L.rectangle(corners, {
    ...still,
    color: DRAFT,
    weight: 1.5,
    dashArray: '8 6',
    fill: false,
  });
}

export function pointedMarks(hit: RoadHit, locate: Locate): L.Layer[] {
  const style = { ...still, color: DRAFT };
  // Leaflet takes a string as HTML, and a road's name is anyone's text.
  const name = Object.assign(document.createElement('span'), { textContent: nameOfHit(hit) });
  return [
    L.polyline(hit.line.map(locate), { ...style, weight: 9, opacity: 0.45 }),
    L.circleMarker(locate(hit.point), { ...style, radius: 4, fillOpacity: 1 }),
    L.tooltip({ permanent: true, direction: 'top', offset: [0, -8] })
      .setLatLng(locate(hit.point))
      .setContent(name),
  ];
}

export function draftMarks(tool: ToolName | null, corners: Point[], locate: Locate): L.Layer[] {
  if (corners.length === 0) return [];
  const style = { ...still, color: DRAFT, weight: 2 };
  const [line, outlined] = [corners.map(locate), { ...style, dashArray: '5 5', fillOpacity: 0.1 }];
  const area = tool === 'keep-area' ? L.rectangle(line, outlined) : L.polygon(line, outlined);
  return [
    tool === 'draw-road' ? L.polyline(line, outlined) : area,
    ...line.map((corner) => L.circleMarker(corner, { ...style, radius: 4, fillOpacity: 1 })),
  ];
}
