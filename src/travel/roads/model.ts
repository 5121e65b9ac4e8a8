import { totalmem } from 'node:os';
import { DEFAULT_SNAP_KM, type Closure, type RoadsSpec } from '../../model/roads-spec';
import { narrow } from '../../workers/narrow';
import type { Workers } from '../../workers/task';
import type { TravelContext, TravelModel } from '../travel-model';
import { knownTravel, tablePoints, type RoadTable } from './known-travel';
import type { RoadsInput } from './loaded';
import { prepareNetwork } from './network/prepare-network';
import { assertStartOnRoad, explainReach, startsOf } from './reach';
import { closuresTask, legsTask, rowsTask, snapTask, type Snapped } from './route-tasks';

/** More tasks than workers evens out their loads and moves the progress bar. */
const TASKS_PER_WORKER = 8;
/** A worker's memory, as a multiple of the network's size on disk. */
const MEMORY_PER_BYTE = 3;

export const roadsTravel: TravelModel<RoadsSpec> = async (scenario, spec, context) => {
  const points = tablePoints(scenario);
  const { snapKm = DEFAULT_SNAP_KM, closures = [] } = spec;
  const input = { file: await prepareNetwork(spec.network, context), spec };
  const known = knownTravel<Snapped | null>([input.file.stamp, spec]);
  const { workers, signal } = context;

  const { table, snaps } = await known.table(points, async (blank, fresh, found) => {
    context.report?.('Finding the nearest roads', null);
    const wanted = fresh.map((place) => points[place]);
    const snapped = await workers.run(snapTask, { ...input, points: wanted }, { signal });
    fresh.forEach((place, i) => (found[place] = snapped[i]));
    await fillTable(blank, fresh, found, input, context);
  });
  assertStartOnRoad(scenario, snaps, snapKm);
  const { cutOff, warnings } = explainReach(scenario, table, snaps, snapKm);

  if (closures.length > 0) {
    const depots = startsOf(scenario).flatMap((place) => snaps[place] ?? []);
    const unreached = [...cutOff.keys()];
    const { delays, metres } = await known.once([depots, unreached.map((i) => points[i])], () => {
      const stops = unreached.map((place) => snaps[place]);
      return workers.run(closuresTask, { ...input, depots, stops }, { signal });
    });
    unreached.forEach((place, i) => delays[i] === null && cutOff.set(place, blame(closures)));
    closures.forEach(({ name }, i) => {
      const label = name ? `The closure "${name}"` : `Closure ${i + 1}`;
      if (metres[i] === 0) warnings.push(`${label} lies on no usable road, so it changes nothing.`);
    });
  }

  return {
    table,
    cutOff,
    warnings,
    describeLegs: (legs, { workers: pool, signal: stop }) =>
      known.describe(points, legs, async (missing) => {
        const team = affordable(pool, input);
        const found = batchesOf(missing, team).map((batch) => {
          const ends = batch.map(([from, to]) => [snaps[from], snaps[to]] as [Snapped, Snapped]);
          return team.run(legsTask, { ...input, legs: ends }, { signal: stop });
        });
        return (await Promise.all(found)).flat();
      }),
  };
};

function blame(closures: Closure[]): string {
  const closing = closures.filter(({ slowdown }) => slowdown === undefined);
  const name = closing.length === 1 && closing[0].name;
  return name ? `It is cut off by the closure "${name}".` : 'It is cut off by a road closure.';
}

/** One search gives a row, and one backward gives a column, so a few new places cost little. */
async function fillTable(
  table: RoadTable,
  fresh: number[],
  snaps: (Snapped | null)[],
  input: RoadsInput,
  { workers, signal, report }: TravelContext,
): Promise<void> {
  const team = affordable(workers, input);
  const onRoad = [...snaps.keys()].filter((place) => snaps[place]);
  const places = onRoad.map((place) => snaps[place]!);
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
      report?.('Measuring the roads between stops', ++done / jobs.length);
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
