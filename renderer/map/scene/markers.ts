import { labelOf, type Point } from '../../../src/model/places';
import { doneShares } from '../../../src/model/remainder';
import type { Place, Progress } from '../../../src/model/scenario';
import { isWhole } from '../../../src/planning/deliveries';
import type { Layout, Mappable } from './layout';
import { isOnScreen, toScreen, type Viewport } from './projection';
import { spreadOut } from './spread';
import type { DrawnCall, DayOf, DrawnRoute } from './tracks';

export interface Marker {
  place: Place;
  label: string;
  point: Point;
  isDepot: boolean;
  /** In pixels, when there is room. */
  radius: number;
  pinned: boolean;
  done: boolean;
  skipped: boolean;
  /** It is served, but not by the vehicle or on the day that is shown alone. */
  aside?: boolean;
}

/** A stop's place on a route. */
export interface Turn {
  call: DrawnCall;
  vehicle: string;
  route: number;
  /** Counts the route's stops from 1. */
  position: number;
  day?: number;
}

/** A marker as it appears in one frame. */
export interface PlacedMarker {
  marker: Marker;
  at: Point;
  radius: number;
  /** Where the place really is, if the marker has stepped aside. */
  anchor?: Point;
}

export interface PlacedMarkers {
  spots: PlacedMarker[];
  /** Falls from 1 as they crowd each other. */
  size: number;
}

const LEAST_RADIUS = 8;
const MOST_RADIUS = 15;
const EVEN_RADIUS = 10;
const DEPOT_RADIUS = 10;
/** Markers have their full size while each has a square of this side to itself. */
const ROOMY_PX = 56;
const ASIDE_RADIUS = 2.5;
/** This few always step aside, however close they lie. */
const FEW_SPOTS = 40;
/** More do so while the view holds them and they are no mere heap. Otherwise they shrink to dots. */
const SPREAD = {
  mostSpots: 200,
  squarePixelsEach: 1500,
  leastRoom: 0.35,
  leastRadius: 7.5,
  size: 0.8,
};

/** Depots, then stops from the heaviest down: the order in which they deserve a label. */
export function markersOf(scenario: Mappable & { progress?: Progress }, layout: Layout): Marker[] {
  const stops = scenario.stops.toSorted((a, b) => b.weight - a.weight);
  const heaviest = stops[0]?.weight;
  const isEven = heaviest === stops.at(-1)?.weight;
  const shares = doneShares(scenario);
  // Area grows with weight, from a least size that can hold a number.
  const radiusOf = (weight: number): number =>
    Math.sqrt(LEAST_RADIUS ** 2 + ((MOST_RADIUS ** 2 - LEAST_RADIUS ** 2) * weight) / heaviest);

  const markers: Marker[] = [];
  const add = (place: Place, look: Omit<Marker, 'place' | 'label' | 'point'>): void => {
    const point = layout.points.get(place.id);
    if (point) markers.push({ place, label: labelOf(place), point, ...look });
  };
  for (const depot of scenario.depots) {
    add(depot, { isDepot: true, radius: DEPOT_RADIUS, pinned: false, done: false, skipped: false });
  }
  for (const stop of stops) {
    const radius = isEven ? EVEN_RADIUS : radiusOf(stop.weight);
    add(stop, {
      isDepot: false,
      radius,
      pinned: !!stop.pin,
      done: isWhole(shares.get(stop.id) ?? 0),
      skipped: !!stop.skip,
    });
  }
  return markers;
}

/** Each stop's calls, in order of arrival. */
export function turnsOf(
  drawn: DrawnRoute[],
  { depots }: Pick<Mappable, 'depots'>,
  dayOf?: DayOf,
): Map<string, Turn[]> {
  const reloads = new Set(depots.map(({ id }) => id));
  const turns = new Map<string, Turn[]>();
  for (const [route, { vehicle, stops }] of drawn.entries()) {
    let position = 0;
    for (const call of stops) {
      if (call.reload || reloads.has(call.id)) continue;
      const turn = { call, vehicle, route, position: ++position, day: dayOf?.(call.arrival ?? 0) };
      const others = turns.get(call.id);
      turns.set(call.id, others ? [...others, turn].sort(byArrival) : [turn]);
    }
  }
  return turns;
}

function byArrival(a: Turn, b: Turn): number {
  return (a.call.arrival ?? 0) - (b.call.arrival ?? 0);
}

/** The pointer asks at every move, while the view stays as it was painted. */
const lastPlaced = new WeakMap<Marker[], { view: string; placed: PlacedMarkers }>();

/** The markers in view. */
export function spotsOf(markers: Marker[], viewport: Viewport): PlacedMarkers {
  const view = Object.values(viewport).join();
  if (lastPlaced.get(markers)?.view !== view) {
    lastPlaced.set(markers, { view, placed: placeMarkers(markers, viewport) });
  }
  return lastPlaced.get(markers)!.placed;
}

function placeMarkers(markers: Marker[], view: Viewport): PlacedMarkers {
  const spots: PlacedMarker[] = [];
  const aside: PlacedMarker[] = [];
  const squares = new Set<number>();
  for (const marker of markers) {
    const at = toScreen(marker.point, view);
    if (!isOnScreen(at, view, MOST_RADIUS)) continue;
    if (marker.aside) aside.push({ marker, at, radius: ASIDE_RADIUS });
    else {
      spots.push({ marker, at, radius: marker.radius });
      squares.add(Math.floor(at[0] / ROOMY_PX) * 4096 + Math.floor(at[1] / ROOMY_PX));
    }
  }
  // Counting only the squares in use sees a tight cluster in an otherwise empty view.
  const room = Math.min(1, Math.sqrt((1.6 * squares.size) / Math.max(1, spots.length)));
  const most = Math.min(SPREAD.mostSpots, (view.width * view.height) / SPREAD.squarePixelsEach);
  const spreads = spots.length < FEW_SPOTS || (spots.length <= most && room >= SPREAD.leastRoom);
  for (const spot of spots) {
    if (spot.marker.isDepot) continue;
    spot.radius = Math.max(spot.radius * room, spreads ? SPREAD.leastRadius : spot.radius / 10);
  }
  if (!spreads) return { spots: [...aside, ...spots], size: room };

  const places = spreadOut(spots, ({ marker }) => marker.isDepot);
  const step = (spot: PlacedMarker, i: number): PlacedMarker =>
    String(places[i]) === String(spot.at) ? spot : { ...spot, at: places[i], anchor: spot.at };
  return { spots: [...aside, ...spots.map(step)], size: Math.max(room, SPREAD.size) };
}

/** The spots under a pixel, nearest first. Small ones get a larger target than they show. */
export function spotsAt(spots: PlacedMarker[], [x, y]: Point): PlacedMarker[] {
  const distance = ({ at }: PlacedMarker): number => Math.sqrt((at[0] - x) ** 2 + (at[1] - y) ** 2);
  return spots
    .filter((spot) => distance(spot) <= Math.max(spot.radius + 2, 6))
    .sort((a, b) => distance(a) - distance(b));
}
