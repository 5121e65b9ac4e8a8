import { totalmem } from 'node:os';
import { t } from '../../messages';
import { DEFAULT_SNAP_KM, type RoadsSpec } from '../../model/roads-spec';
import { narrow } from '../../workers/narrow';
import type { Workers } from '../../workers/task';
import type { TravelContext, TravelModel } from '../travel-model';
import { diagnose } from './diagnose';
import { knownTravel, tablePoints, type RoadTable } from './known-travel';
import type { RoadsInput } from './loaded';
import { needOf } from './network/kept-area';
import { prepareNetwork } from './network/prepare-network';
import { Reach } from './reach';
import { explain } from './reasons';
import { isSnapped, legsTask, rowsTask, snapTask, type Placed } from './route-tasks';
import { datesOf, roadVehicleOf } from './rules/traveller';
import { underWayWarnings } from './under-way';

/** More tasks than workers evens out their loads and moves the progress bar. */
const TASKS_PER_WORKER = 8;
/** A worker's memory, as a multiple of the network's size on disk. */
const MEMORY_PER_BYTE = 3;

export const roadsTravel: TravelModel<RoadsSpec> = async (scenario, spec, context, party) => {
  const points = tablePoints(scenario);
  const file = await prepareNetwork(spec.network, context, needOf(spec.area, points));
  const [vehicle, dates] = [roadVehicleOf(party[0], scenario), datesOf(scenario)];
  const input = { file, spec, vehicle, dates };
  const known = knownTravel<Placed>([file.stamp, spec, vehicle, dates]);
  const { workers, signal } = context;

  const { table, snaps: placed } = await known.table(points, async (blank, fresh, found) => {
    context.report?.(t('Finding the nearest roads'), null);
    const wanted = fresh.map((place) => points[place]);
    // Every worker needs the graph for its rows anyway, so all build it now, side by side.
    const team = affordable(workers, input);
    const parts = batchesOf(wanted, team).map((part) =>
      team.run(snapTask, { ...input, points: part }, { signal }),
    );
    const snapped = (await Promise.all(parts)).flat();
    fresh.forEach((place, i) => (found[place] = snapped[i]));
    await fillTable(blank, fresh, found, input, context);
  });
  const snaps = placed.map((one) => (isSnapped(one) ? one : (one.snap ?? null)));
  const reach = new Reach(scenario, party, table, snaps, spec.snapKm ?? DEFAULT_SNAP_KM);
  reach.assertStartOnRoad();

  const question = {
    depots: reach.starts.map((place) => placed[place]),
    unreached: reach.unreached.map((stop) => ({
      placed: placed[stop],
      modes: reach.modesFor(stop),
    })),
    trapped: reach.trapped.map((stop) => placed[stop]),
  };
  const amendments = [spec.closures, spec.reopened, spec.newRoads];
  const isPlain = [question.unreached, question.trapped, ...amendments].every(
    (list) => !list?.length,
  );
  const diagnosis = isPlain
    ? null
    : await known.once(question, () =>
        diagnose({ ...input, ...question }, { workers: affordable(workers, input), signal }),
      );

  const explained = explain(reach, diagnosis, spec, file.kept);
  if (spec.closures?.length) explained.warnings.push(...underWayWarnings(scenario, party, table));

  return {
    table,
    ...explained,
    describeLegs: (legs, { workers: pool, signal: stop }) =>
      known.describe(points, legs, async (missing) => {
        const team = affordable(pool, input);
        const found = batchesOf(missing, team).map((batch) => {
          const ends = batch.map(([from, to]): [Placed, Placed] => [placed[from], placed[to]]);
          return team.run(legsTask, { ...input, legs: ends }, { signal: stop });
        });
        return (await Promise.all(found)).flat();
      }),
  };
};

/** One search gives a row, and one backward gives a column, so a few new places cost little. */
async function fillTable(
  table: RoadTable,
  fresh: number[],
  placed: Placed[],
  input: RoadsInput,
  { workers, signal, report }: TravelContext,
): Promise<void> {
  const team = affordable(workers, input);
  const onRoad = [...placed.keys()].filter((place) => isSnapped(placed[place]));
  const places = placed.filter(isSnapped);
  const all = [...onRoad.keys()];
  const added = all.filter((i) => fresh.includes(onRoad[i]));
  const jobs =
    2 * added.length < onRoad.length
      ? [false, true].flatMap((inward) =>
          batchesOf(added, team).map((batch) => ({ batch, inward })),
        )
      : batchesOf(all, team).map((batch) => ({ batch, inward: false }));
  const rowsPerWorker = Math.min(2 * added.length, all.length) / team.size;

  let done = 0;
  await Promise.all(
    jobs.map(async ({ batch, inward }) => {
      const job = { ...input, places, batch, inward, rowsPerWorker };
      const rows = await team.run(rowsTask, job, { signal });
      rows.forEach(({ minutes, km }, row) => {
        const place = onRoad[batch[row]];
        onRoad.forEach((other, i) => {
          const cell = inward ? other * table.size + place : place * table.size + other;
          table.minutes[cell] = minutes[i];
          table.km[cell] = km[i];
        });
      });
      report?.(t('Measuring the roads between stops'), ++done / jobs.length);
    }),
  );
}

/** Each worker holds its own copy of the network, and together they get half of the memory. */
function affordable(workers: Workers, { file }: RoadsInput): Workers {
  const copies = Math.floor(totalmem() / 2 / (MEMORY_PER_BYTE * file.bytes));
  return narrow(workers, Math.max(1, Math.min(workers.size, copies)));
}

function batchesOf<Item>(items: Item[], workers: Workers): Item[][] {
  const size = Math.ceil(items.length / (TASKS_PER_WORKER * workers.size));
  const batches = [];
  for (let start = 0; start < items.length; start += size) {
    batches.push(items.slice(start, start + size));
  }
  return batches;
}
