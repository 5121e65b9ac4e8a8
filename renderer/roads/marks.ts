import * as L from 'leaflet';
import type { Point } from '../../src/model/places';
import type { Closure } from '../../src/model/roads-spec';
import { shapesOf } from '../../src/travel/roads/area';
import classes from './roads.module.css';
import type { Surveyed } from './survey';

const CLOSED = '#d6282b';
const SLOWED = '#b08900';
const OFF_ROAD = '#7a7f87';
const DRAFT = '#1c7ed6';
/** A shorter way off the road is hidden under the stop's own marker. */
const SHORTEST_SNAP_METRES = 3;

/** From `[lon, lat]` to the copy of the world that is in view. */
export type Locate = (point: Point) => L.LatLngTuple;

const still = { interactive: false };

/** The dotted way from each place to its road, and a ring round each that cannot be reached. */
export function snapMarks({ places }: Surveyed, locate: Locate): L.Layer[] {
  return places.flatMap(({ point, snap, delay }) => {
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

export function closureMarks(closure: Closure, covered: Point[][], locate: Locate): L.Layer[] {
  const { points, lines, polygons } = shapesOf(closure);
  const isSlowed = closure.slowdown !== undefined;
  const style = { ...still, color: isSlowed ? SLOWED : CLOSED, dashArray: isSlowed ? '6 6' : '' };
  const locateAll = (some: Point[][]): L.LatLngTuple[][] => some.map((line) => line.map(locate));
  const icon = L.divIcon({
    className: isSlowed ? classes.slowedSign : classes.closedSign,
    iconSize: [18, 18],
  });
  return [
    ...polygons.map((rings) =>
      L.polygon(locateAll(rings), { ...style, weight: 2, fillOpacity: 0.12 }),
    ),
    L.polyline(locateAll([...lines, ...covered]), {
      ...style,
      weight: polygons.length > 0 ? 1.5 : 4,
    }),
    ...points.map((point) => L.marker(locate(point), { ...still, icon, keyboard: false })),
  ];
}

export function draftMarks(corners: Point[], locate: Locate): L.Layer[] {
  const style = { ...still, color: DRAFT, weight: 2 };
  return [
    L.polygon(corners.map(locate), { ...style, dashArray: '5 5', fillOpacity: 0.1 }),
    ...corners.map((corner) =>
      L.circleMarker(locate(corner), { ...style, radius: 4, fillOpacity: 1 }),
    ),
  ];
}
