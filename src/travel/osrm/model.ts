import { InputError } from '../../model/errors';
import type { Point } from '../../model/places';
import type { Leg } from '../../model/plan';
import { DEFAULT_SNAP_KM, type OsrmSpec } from '../../model/roads-spec';
import { roadNameOf } from '../roads/extract/road-kind';
import { metresBetween } from '../roads/geometry';
import { knownTravel, tablePoints } from '../roads/known-travel';
import { legOf } from '../roads/leg';
import { assertStartOnRoad, explainReach } from '../roads/reach';
import type { TravelModel } from '../travel-model';
import { OsrmClient, Refusal } from './client';
import { fillTable, type OsrmSnap } from './table';

/** A server's map can change, so its answers are kept no longer than this. */
const KEPT_MS = 3_600_000;

export const osrmTravel: TravelModel<OsrmSpec> = async (scenario, spec, context) => {
  const { url, snapKm = DEFAULT_SNAP_KM } = spec;
  const points = tablePoints(scenario);
  const client = new OsrmClient(url, context.signal);
  context.checkServer?.(url);
  const known = knownTravel<OsrmSnap>([url, snapKm, Math.floor(Date.now() / KEPT_MS)]);

  const { table, snaps } = await known.table(points, (blank, fresh, found) =>
    fillTable({ client, points, snapKm, table: blank, snaps: found }, fresh, context.report),
  );
  assertStartOnRoad(scenario, snaps, snapKm);
  const { cutOff, warnings } = explainReach(scenario, table, snaps, snapKm);
  if (spec.closures?.length) {
    warnings.push('Closures do not apply on an OSRM server: these routes may use closed roads.');
  }

  let hasFailed = false;
  return {
    table: table.km.includes(NaN) ? { ...table, km: null } : table,
    cutOff,
    warnings,
    async describeLegs(legs, { signal }) {
      const router = new OsrmClient(url, signal);
      try {
        if (hasFailed) return [];
        return await known.describe(points, legs, async (missing) => {
          const found = [];
          for (const [from, to] of missing)
            found.push(await route(router, points[from], points[to]));
          return found;
        });
      } catch (error) {
        // The times are in hand, so the plan is worth more than its drawing.
        if (!(error instanceof InputError)) throw error;
        hasFailed = true;
        warnings.push(`Some legs are drawn as straight lines. ${error.message}`);
        return [];
      }
    },
  };
};

async function route(client: OsrmClient, from: Point, to: Point): Promise<Leg> {
  if (metresBetween(from, to) === 0) return legOf([from], [], 0);
  const reply = await client
    .ask('route', [from, to], 'overview=full&geometries=geojson&steps=true')
    .catch((error) => {
      if (!(error instanceof Refusal && error.code === 'NoRoute')) throw error;
    });
  const line = reply?.routes[0]?.geometry.coordinates;
  if (!line?.length) return {};
  const driven = reply!.routes[0].legs
    .flatMap(({ steps }) => steps)
    .map(({ name, ref, distance }) => ({
      name: roadNameOf({ name: name || undefined, ref }),
      metres: distance,
    }));
  const offRoadMetres = metresBetween(from, line[0]) + metresBetween(line.at(-1)!, to);
  return legOf([from, ...line, to], driven, offRoadMetres);
}

/** Fails unless an OSRM server answers at the address. No position of the planner's is sent. */
export async function probeServer(url: string, signal: AbortSignal): Promise<void> {
  const nowhere: Point = [0, 0];
  await new OsrmClient(url, signal).ask('table', [nowhere, nowhere], 'sources=0').catch((error) => {
    if (!(error instanceof Refusal && error.code.startsWith('No'))) throw error;
  });
}
