import { Stopped } from '../../model/errors';
import type { Point } from '../../model/places';
import type { Leg } from '../../model/plan';
import { DEFAULT_SNAP_KM } from '../../model/roads-spec';
import { defineTask } from '../../workers/task';
import { slice } from './geometry';
import { hazardsAlong } from './hazards';
import { legOf } from './leg';
import { loadRouter, loadSnapper, loadTable, speedsIn, type RoadsInput } from './loaded';
import { nameOf, pointsOf } from './network/network';
import type { Blocker } from './routing/blockers';
import { closureAlong, closureTestOf } from './routing/closures';
import { kmIn, minutesIn } from './routing/cost';
import type { Router } from './routing/router';
import type { Snap } from './routing/snap';

/** A place, and where it meets the road. */
export interface Snapped extends Snap {
  place: Point;
}

/** A place that cannot get to a road. Without a blocker, none is near enough. */
export interface Stranded {
  place: Point;
  blocker?: Blocker;
  /** Where it would meet the road, but for a closure on the way there. */
  snap?: Snapped;
}

export type Placed = Snapped | Stranded;

export const isSnapped = (placed: Placed): placed is Snapped => 'edge' in placed;

export async function placeOnRoads(input: RoadsInput, points: Point[]): Promise<Placed[]> {
  const snapper = await loadSnapper(input);
  const { snapKm = DEFAULT_SNAP_KM, closures = [] } = input.spec;
  const closureBetween = closureTestOf(closures);
  return points.map((place) => {
    const { snap, crossing } = snapper.snap(place, 1000 * snapKm);
    if (!snap) return { place, blocker: crossing && { cause: crossing.divide, at: crossing.at } };
    const shut =
      closureBetween(place, snap.point) ??
      (snap.leavesStreet && closureAlong(closures, place, snap.point));
    const snapped = { ...snap, place };
    return shut ? { place, blocker: { cause: 'closure', ...shut }, snap: snapped } : snapped;
  });
}

export const snapTask = defineTask<RoadsInput & { points: Point[] }, Placed[]>(
  'roads.snap',
  (input) => placeOnRoads(input, input.points),
);

/** Less than this is the width of the road, and costs nothing even where leaving it is ruled out. */
const ROADSIDE_METRES = 1;

function offRoadMetres(a: Snapped, b: Snapped): number {
  const beyond = ({ metres }: Snapped): number => (metres < ROADSIDE_METRES ? 0 : metres);
  return beyond(a) + beyond(b);
}

const isSamePlace = ({ place: a }: Snapped, { place: b }: Snapped): boolean =>
  a[0] === b[0] && a[1] === b[1];

interface RowsInput extends RoadsInput {
  places: Snapped[];
  /** One row for each of these indices into `places`. */
  batch: number[];
  /** Measures from the others to each place, and not from it to them. */
  inward: boolean;
  /** Over all the batches of this table. */
  rowsPerWorker: number;
}

export const rowsTask = defineTask<RowsInput, { minutes: Float64Array; km: Float64Array }[]>(
  'roads.rows',
  async (input, context) => {
    const { places, batch, inward, rowsPerWorker, spec } = input;
    const table = await loadTable(input, places, rowsPerWorker);
    const { offRoad } = speedsIn(input);
    const rows = [];
    for (const index of batch) {
      if (await context.shouldStop()) throw new Stopped();
      const place = places[index];
      const costs = table(index, inward);
      const row = { minutes: new Float64Array(costs.length), km: new Float64Array(costs.length) };
      places.forEach((other, i) => {
        if (isSamePlace(place, other)) return;
        const offRoadKm = offRoadMetres(place, other) / 1000;
        const minutes = minutesIn(costs[i]) + (offRoadKm && (60 * offRoadKm) / offRoad);
        row.minutes[i] = minutes * (spec.slowdown ?? 1);
        row.km[i] = kmIn(costs[i]) + offRoadKm;
      });
      rows.push(row);
    }
    return rows;
  },
);

type Ends = [Placed, Placed];

export const legsTask = defineTask<RoadsInput & { legs: Ends[] }, Leg[]>(
  'roads.legs',
  async (input) => {
    const router = await loadRouter(input);
    const { network } = router.graph;
    return input.legs.map(([origin, target]) => {
      if (!isSnapped(origin) || !isSnapped(target)) return {};
      if (isSamePlace(origin, target)) return legOf([origin.place], [], 0);
      const way = router.way(origin, target);
      if (!way) return {};
      const line = way.flatMap(({ edge, from, to }) => slice(pointsOf(network, edge), from, to));
      const driven = way.map(({ edge, from, to }) => ({
        name: nameOf(network, edge),
        metres: Math.abs(to - from),
      }));
      const path = [origin.place, origin.point, ...line, target.point, target.place];
      return legOf(path, driven, offRoadMetres(origin, target), hazardsAlong(router.graph, way));
    });
  },
);

interface ClosuresInput extends RoadsInput {
  depots: Placed[];
  stops: Placed[];
}

export interface ClosureEffects {
  /** By stop, the minutes added to the drive from the nearest depot; null where it is cut off. */
  delays: (number | null)[];
  /** By closure, the length of road that it covers; 0 when it touches none. */
  metres: number[];
  /** By closure, the longest of the stretches that it covers, for drawing. */
  lines: Point[][][];
}

/** To each stop, from the nearest depot. */
export function costsFrom(router: Router, depots: Placed[], stops: Placed[]): number[] {
  const costs = router.costsFrom(depots.filter(isSnapped), stops.filter(isSnapped));
  let next = 0;
  return stops.map((stop) => (isSnapped(stop) ? costs[next++] : Infinity));
}

const MAX_DRAWN_STRETCHES = 2000;

export const closuresTask = defineTask<ClosuresInput, ClosureEffects>(
  'roads.closures',
  async (input) => {
    const { spec, depots, stops } = input;
    const open = await loadRouter({ ...input, spec: { ...spec, closures: [] } });
    const closed = await loadRouter(input);
    const unhindered = (placed: Placed): Placed =>
      isSnapped(placed) ? placed : (placed.snap ?? placed);
    const before = costsFrom(open, depots.map(unhindered), stops.map(unhindered));
    const after = costsFrom(closed, depots, stops);
    return {
      delays: stops.map((_, i) => {
        if (before[i] === Infinity) return 0;
        if (after[i] === Infinity) return null;
        return (minutesIn(after[i]) - minutesIn(before[i])) * (spec.slowdown ?? 1);
      }),
      metres: closed.covered.map((all) => all.reduce((sum, { from, to }) => sum + to - from, 0)),
      lines: closed.covered.map((all) =>
        [...all]
          .sort((a, b) => b.to - b.from - (a.to - a.from))
          .slice(0, MAX_DRAWN_STRETCHES)
          .map(({ edge, from, to }) => slice(pointsOf(closed.graph.network, edge), from, to)),
      ),
    };
  },
);
