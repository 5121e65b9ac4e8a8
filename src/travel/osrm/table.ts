import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Point } from '../../model/places';
import { metresBetween } from '../roads/geometry';
import type { RoadTable } from '../roads/known-travel';
import { speedsOf } from '../roads/speeds';
import type { TravelContext } from '../travel-model';
import { Refusal, type OsrmClient, type Reply } from './client';

/** OSRM's own default limit is this many sources by this many destinations. */
const FIRST_BLOCK = 100;
/** How a server that cannot give distances refuses them. */
const NO_DISTANCES = ['NotImplemented', 'InvalidQuery', 'InvalidOptions'];

/** Null where the server's nearest road is past the limit. */
export type OsrmSnap = { metres: number } | null;

interface Job {
  client: OsrmClient;
  points: Point[];
  snapKm: number;
  table: RoadTable;
  snaps: OsrmSnap[];
  /** By request, the blocks that have arrived for a table that is not yet whole. */
  arrived: Map<string, Reply<'table'>>;
}

/** Asks for the rows and columns of the `fresh` places. Without distances, km are NaN. */
export async function fillTable(
  job: Job,
  fresh: number[],
  report: TravelContext['report'],
): Promise<void> {
  const all = [...job.points.keys()];
  const old = all.filter((place) => job.snaps[place] !== undefined);
  const total = all.length ** 2 - old.length ** 2;
  let block = FIRST_BLOCK;
  let annotations = '&annotations=duration,distance';
  let done = 0;

  /** The server's limit is not published, so a block that it refuses is halved. */
  async function fill(wantedSources: number[], wantedTargets: number[]): Promise<void> {
    const [sources, targets] = [wantedSources, wantedTargets].map((places) =>
      places.filter((place) => job.snaps[place] !== null),
    );
    if (sources.length === 0 || targets.length === 0) return;
    if (sources.length > block) {
      const [part, rest] = [sources.slice(0, block), sources.slice(block)];
      return fill(part, targets).then(() => fill(rest, targets));
    }
    if (targets.length > block) {
      const [part, rest] = [targets.slice(0, block), targets.slice(block)];
      return fill(sources, part).then(() => fill(sources, rest));
    }
    try {
      record(job, sources, targets, await ask(job, sources, targets, annotations));
    } catch (error) {
      const code = error instanceof Refusal ? error.code : '';
      const longer = Math.max(sources.length, targets.length);
      if (code === 'NoSegment') await dropRoadless(job, error as Refusal, sources, targets);
      else if (code === 'TooBig' && longer > 1) block = Math.ceil(longer / 2);
      else if (NO_DISTANCES.includes(code) && annotations) annotations = '';
      else throw error;
      return fill(sources, targets);
    }
    done += sources.length * targets.length;
    report?.(t('Asking the server for travel times'), done / total);
  }
  await fill(fresh, all);
  await fill(old, fresh);
  job.arrived.clear();
}

const placesIn = (sources: number[], targets: number[]): number[] => [
  ...new Set([...sources, ...targets]),
];

/** OSRM's message gives the number of the coordinate. Where it does not, they are halved until found. */
async function dropRoadless(
  job: Job,
  refusal: Refusal,
  sources: number[],
  targets: number[],
): Promise<void> {
  let places = placesIn(sources, targets);
  const named = places[Number(/coordinate (\d+)/.exec(refusal.detail)?.[1])];
  if (named !== undefined) places = [named];
  while (places.length > 1) {
    const half = places.slice(0, places.length >> 1);
    const isAmongThem = await ask(job, half.slice(0, 1), half, '').then(
      () => false,
      (error) => {
        if (error instanceof Refusal && error.code === 'NoSegment') return true;
        throw error;
      },
    );
    places = isAmongThem ? half : places.slice(half.length);
  }
  job.snaps[places[0]] = null;
}

async function ask(
  { client, points, arrived }: Job,
  sources: number[],
  targets: number[],
  annotations: string,
): Promise<Reply<'table'>> {
  const places = placesIn(sources, targets);
  const indices = (list: number[]): string => list.map((place) => places.indexOf(place)).join(';');
  // A table takes two coordinates at the least.
  const listed = places.length > 1 ? places : [places[0], places[0]];
  const query = `sources=${indices(sources)}&destinations=${indices(targets)}${annotations}`;
  const coordinates = listed.map((place) => points[place]);
  const key = `${coordinates.join(';')}?${query}`;
  if (arrived.has(key)) return arrived.get(key)!;
  const reply = await client.ask('table', coordinates, query).catch((error): Reply<'table'> => {
    if (!(error instanceof Refusal && error.code === 'NoTable')) throw error;
    return { durations: sources.map(() => targets.map(() => null)) };
  });
  const fits = (rows: unknown[][]): boolean =>
    rows.length === sources.length && rows.every((row) => row.length === targets.length);
  if (!fits(reply.durations) || !fits(reply.distances ?? reply.durations)) {
    throw new InputError(
      t('The server at {url} sent a table of the wrong size.', { url: client.base }),
    );
  }
  arrived.set(key, reply);
  return reply;
}

function record(job: Job, sources: number[], targets: number[], reply: Reply<'table'>): void {
  const { points, snapKm, table, snaps } = job;
  const { offRoad } = speedsOf({});
  const noteSnaps = (places: number[], waypoints: Reply<'table'>['sources']): void =>
    places.forEach((place, i) => {
      const metres = metresBetween(points[place], waypoints?.[i]?.location ?? points[place]);
      if (snaps[place] === undefined) snaps[place] = metres > 1000 * snapKm ? null : { metres };
    });
  noteSnaps(sources, reply.sources);
  noteSnaps(targets, reply.destinations);

  sources.forEach((from, row) => {
    targets.forEach((to, column) => {
      const [start, end, seconds] = [snaps[from], snaps[to], reply.durations[row][column]];
      if (!start || !end || seconds === null) return;
      const isSamePlace = metresBetween(points[from], points[to]) === 0;
      const offRoadKm = isSamePlace ? 0 : Math.round(start.metres + end.metres) / 1000;
      const metres = reply.distances?.[row][column] ?? NaN;
      table.minutes[from * table.size + to] =
        Math.max(0, seconds) / 60 + (60 * offRoadKm) / offRoad;
      table.km[from * table.size + to] = Math.max(0, metres) / 1000 + offRoadKm;
    });
  });
}
