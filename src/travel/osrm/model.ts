import { message } from '../../messages';
import { modeOf } from '../../model/fleet';
import type { Point } from '../../model/places';
import { DEFAULT_SNAP_KM, type OsrmSpec } from '../../model/roads-spec';
import { knownTravel, tablePoints } from '../roads/known-travel';
import { Reach } from '../roads/reach';
import { explain } from '../roads/reasons';
import type { TravelModel } from '../travel-model';
import { OsrmClient, Refusal, type Reply } from './client';
import { askForLegs } from './legs';
import { fillTable, type OsrmSnap } from './table';

/** A server's map can change, so its answers are kept no longer than this. */
const KEPT_MS = 3_600_000;

const unfinished = new WeakMap<object, Map<string, Reply<'table'>>>();

export const osrmTravel: TravelModel<OsrmSpec> = async (scenario, spec, context, party) => {
  const { url, snapKm = DEFAULT_SNAP_KM } = spec;
  const points = tablePoints(scenario);
  const client = new OsrmClient(url, context.signal);
  context.checkServer?.(url);
  const known = knownTravel<OsrmSnap>([url, snapKm, Math.floor(Date.now() / KEPT_MS)]);
  const arrived = unfinished.get(known) ?? new Map();
  unfinished.set(known, arrived);

  const { table, snaps } = await known.table(points, (blank, fresh, found) =>
    fillTable(
      { client, points, snapKm, table: blank, snaps: found, arrived },
      fresh,
      context.report,
    ),
  );
  const reach = new Reach(scenario, party, table, snaps, snapKm);
  reach.assertStartOnRoad();
  const { cutOff, warnings } = explain(reach, null, {});
  if (spec.closures?.length) {
    warnings.push(
      message(
        'osrm.closures',
        'Closures do not apply on an OSRM server: these routes may use closed roads.',
      ),
    );
  }
  const modes = new Set(party.map((vehicle) => modeOf(vehicle, scenario)));
  if (modes.size > 1 || party.some((vehicle) => vehicle.weightTonnes || vehicle.heightMetres)) {
    warnings.push(
      message(
        'osrm.one-profile',
        'An OSRM server gives every vehicle on the road the same roads and speeds, whatever its mode and size.',
      ),
    );
  }

  let hasFailed = false;
  return {
    table: table.km.includes(NaN) ? { ...table, km: null } : table,
    cutOff,
    warnings,
    describeLegs: (legs, { signal }) =>
      known.describe(points, legs, async (missing) => {
        if (hasFailed) return [];
        const ends = missing.map(([from, to]): [Point, Point] => [points[from], points[to]]);
        const { found, failure } = await askForLegs(new OsrmClient(url, signal), ends);
        // The times are in hand, so the plan is worth more than its drawing.
        if (failure) {
          hasFailed = true;
          warnings.push(
            message('osrm.legs', 'Some legs are drawn as straight lines. {cause}', {
              cause: failure.message,
            }),
          );
        }
        return found;
      }),
  };
};

/** Fails unless an OSRM server answers at the address. No position of the planner's is sent. */
export async function probeServer(url: string, signal: AbortSignal): Promise<void> {
  const nowhere: Point = [0, 0];
  await new OsrmClient(url, signal).ask('table', [nowhere, nowhere], 'sources=0').catch((error) => {
    if (!(error instanceof Refusal && error.code.startsWith('No'))) throw error;
  });
}
