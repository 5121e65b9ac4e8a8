import { Stopped } from '../../model/errors';
import type { Point } from '../../model/places';
import type { Leg } from '../../model/plan';
import { DEFAULT_SNAP_KM } from '../../model/roads-spec';
import { defineTask } from '../../workers/task';
import { slice } from './geometry';
import { legOf } from './leg';
import { loadRouter, loadSnapper, loadTable, type RoadsInput } from './loaded';
import { pointsOf } from './network/network';
import { kmOf, minutesOf } from './routing/cost';
import type { Snap } from './routing/snap';
import { speedsOf } from './speeds';

/** A place, and where it meets the road. */
export interface Snapped extends Snap {
  place: Point;
}

export const snapTask = defineTask<RoadsInput & { points: Point[] }, (Snapped | null)[]>(
  'roads.snap',
  async (input) => {
    const snapper = await loadSnapper(input);
    const limitMetres = 1000 * (input.spec.snapKm ?? DEFAULT_SNAP_KM);
    return input.points.map((place) => {
      const snap = snapper(place, limitMetres);
      return snap && { ...snap, place };
    });
  },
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
    const { offRoad } = speedsOf(spec);
    const rows = [];
    for (const index of batch) {
      if (await context.shouldStop()) throw new Stopped();
      const place = places[index];
      const costs = table(index, inward);
      const row = { minutes: new Float64Array(costs.length), km: new Float64Array(costs.length) };
      places.forEach((other, i) => {
        if (isSamePlace(place, other)) return;
        const offRoadKm = offRoadMetres(place, other) / 1000;
        const minutes = minutesOf(costs[i]) + (offRoadKm && (60 * offRoadKm) / offRoad);
        row.minutes[i] = minutes * (spec.slowdown ?? 1);
        row.km[i] = kmOf(costs[i]) + offRoadKm;
      });
      rows.push(row);
    }
    return rows;
  },
);

type Ends = [Snapped | null, Snapped | null];

export const legsTask = defineTask<RoadsInput & { legs: Ends[] }, Leg[]>(
  'roads.legs',
  async (input) => {
    const router = await loadRouter(input);
    const { network } = router.graph;
    return input.legs.map(([origin, target]) => {
      if (!origin || !target) return {};
      if (isSamePlace(origin, target)) return legOf([origin.place], [], 0);
      const way = router.way(origin, target);
      if (!way) return {};
      const line = way.flatMap(({ edge, from, to }) => slice(pointsOf(network, edge), from, to));
      const driven = way.map(({ edge, from, to }) => ({
        name: network.names[network.name[edge]],
        metres: Math.abs(to - from),
      }));
      const path = [origin.place, origin.point, ...line, target.point, target.place];
      return legOf(path, driven, offRoadMetres(origin, target));
    });
  },
);

interface ClosuresInput extends RoadsInput {
  depots: Snapped[];
  stops: (Snapped | null)[];
}

export interface ClosureEffects {
  /** By stop, the minutes added to the drive from the nearest depot; null where it is cut off. */
  delays: (number | null)[];
  /** By closure, the length of road that it covers; 0 when it touches none. */
  metres: number[];
  /** By closure, the longest of the stretches that it covers, for drawing. */
  lines: Point[][][];
}

const MAX_DRAWN_STRETCHES = 2000;

export const closuresTask = defineTask<ClosuresInput, ClosureEffects>(
  'roads.closures',
  async ({ file, spec, depots, stops }) => {
    const open = await loadRouter({ file, spec: { ...spec, closures: [] } });
    const closed = await loadRouter({ file, spec });
    const onRoad = stops.filter((stop) => stop !== null);
    const [before, after] = [open, closed].map((router) => router.costsFrom(depots, onRoad));
    let next = 0;
    return {
      delays: stops.map((stop) => {
        const i = stop ? next++ : -1;
        if (i < 0 || before[i] === Infinity) return 0;
        if (after[i] === Infinity) return null;
        return (minutesOf(after[i]) - minutesOf(before[i])) * (spec.slowdown ?? 1);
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
