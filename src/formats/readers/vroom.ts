import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { t } from '../../messages';
import { UNNAMED, amountOf, type Amount } from '../../model/amounts';
import { clockText, MINUTES_PER_DAY } from '../../model/clock';
import { InputError } from '../../model/errors';
import { valueAt } from '../../model/fault-at';
import { amount, id, number } from '../../model/fields';
import { MAX_STOPS, MAX_TABLE_PLACES, MAX_VEHICLES } from '../../model/limits';
import { parseScenario } from '../../model/parse-scenario';
import type { Scenario } from '../../model/scenario';
import { fold } from '../../model/text';
import { tooManyStops, tooManyTablePlaces, tooManyVehicles } from '../limits';
import { withoutBlanks } from '../stops/entry';
import { isoDateText } from '../values/date';
import { listed, quoted } from '../wording';

// VROOM counts in seconds and metres, and writes longitude first.

const [pair, amounts, index] = [z.tuple([number, number]), z.array(amount), z.int().min(0)];
const table = z.array(amounts);

const jobSchema = z
  .object({
    description: z.string(),
    location: pair,
    location_index: index,
    setup: amount,
    service: amount,
    amount: amounts,
    delivery: amounts,
    pickup: amounts,
    skills: z.array(id),
    priority: amount,
    time_windows: z.array(pair),
  })
  .partial()
  .extend({ id });

const vehicleSchema = z
  .object({
    profile: z.string(),
    start: pair,
    start_index: index,
    end: pair,
    end_index: index,
    capacity: amounts,
    skills: z.array(id),
    time_window: pair,
    max_distance: amount,
    costs: z.object({ fixed: amount, per_hour: amount, per_km: amount }).partial(),
    breaks: z.array(z.object({ service: amount, time_windows: z.array(pair) }).partial()),
  })
  .partial()
  .extend({ id });

const problemSchema = z.object({
  jobs: z.array(jobSchema).default([]),
  vehicles: z.array(vehicleSchema),
  matrices: z
    .record(z.string(), z.object({ durations: table, distances: table }).partial())
    .optional(),
  matrix: table.optional(),
});

type VroomInput = z.infer<typeof problemSchema>;

const SECONDS_PER_DAY = 60 * MINUTES_PER_DAY;
/** Times past this are dates, and not seconds after some midnight. */
const FIRST_TIMESTAMP = 1e9;

/** Reads the input of VROOM and of OpenRouteService's optimisation. */
export function readVroom(json: unknown): { scenario: Scenario; warnings: string[] } {
  const problem = parseProblem(json);
  const { jobs, vehicles } = problem;
  const origin = originOf(problem);
  const minutesOf = (seconds: number): number => Math.max(0, seconds - (origin ?? 0)) / 60;
  const spots = new Map<string, number | undefined>();
  const place = (name: string, position?: number[], row?: number): { id: string } => {
    spots.set(name, row);
    return { id: name, ...(position && { lon: position[0], lat: position[1] }) };
  };
  const depots = new Map<string, { id: string }>();
  const depotAt = (position?: number[], row?: number): string | null => {
    if (!position && row === undefined) return null;
    const key = String(row ?? position);
    if (!depots.has(key))
      depots.set(key, place(depots.size > 0 ? `depot${depots.size + 1}` : 'depot', position, row));
    return depots.get(key)!.id;
  };

  const stops = jobs.map(({ time_windows: windows = [], setup, service, priority, ...job }) => ({
    ...place(job.id, job.location, job.location_index),
    name: job.description,
    weight: 1 + (priority ?? 0),
    serviceMinutes:
      (setup ?? service) === undefined ? undefined : ((setup ?? 0) + (service ?? 0)) / 60,
    demand: loadOf(job.delivery ?? job.amount),
    pickup: loadOf(job.pickup),
    needs: job.skills?.length ? job.skills : undefined,
    ...(windows.length === 1 && {
      opensAt: minutesOf(windows[0][0]),
      dueBy: minutesOf(windows[0][1]),
    }),
    ...(windows.length > 1 && { hours: windows.map((window) => window.map(minutesOf)) }),
  }));
  const fleet = vehicles.map(({ costs, time_window: hours, max_distance: metres, ...vehicle }) => {
    const [depot, end] = [
      depotAt(vehicle.start, vehicle.start_index),
      depotAt(vehicle.end, vehicle.end_index),
    ];
    const breaks = vehicle.breaks?.flatMap(({ service, time_windows: [window = hours] = [] }) =>
      service && window
        ? [{ minutes: service / 60, from: minutesOf(window[0]), to: minutesOf(window[1]) }]
        : [],
    );
    return withoutBlanks({
      id: vehicle.id,
      depot,
      returns: end === null ? undefined : end === depot || end,
      capacity: loadOf(vehicle.capacity),
      has: vehicle.skills?.length ? vehicle.skills : undefined,
      hours: hours?.map(minutesOf),
      breaks: breaks?.length ? breaks : undefined,
      rangeKm: metres ? metres / 1000 : undefined,
      cost:
        costs &&
        withoutBlanks({ fixed: costs.fixed, perHour: costs.per_hour, perKm: costs.per_km }),
    });
  });
  const travel = travelOf(problem, spots);
  const scenario = parseScenario({
    ...(origin !== undefined && { startTime: clockText(origin / 60) }),
    ...(origin !== undefined &&
      origin >= FIRST_TIMESTAMP && {
        startDate: isoDateText(Math.floor(origin / SECONDS_PER_DAY)),
      }),
    depots: [...depots.values()],
    stops: stops.map(withoutBlanks),
    vehicles: fleet,
    ...(travel && { travel }),
  });
  return { scenario, warnings: warningsOf(json, problem, travel !== undefined) };
}

function parseProblem(json: unknown): VroomInput {
  const lengthOf = (key: string): number =>
    (valueAt(json, [key]) as unknown[] | undefined)?.length ?? 0;
  if (lengthOf('jobs') > MAX_STOPS) throw tooManyStops();
  if (lengthOf('vehicles') > MAX_VEHICLES) throw tooManyVehicles(lengthOf('vehicles'));
  const { data, error } = problemSchema.safeParse(json);
  if (data) return data;
  throw new InputError(
    error.issues.map(({ path }) => ({
      message: t('{path} is missing, or is not what VROOM’s format has there.', {
        path: toDotPath(path),
      }),
    })),
  );
}

/** The second that becomes minute 0: when the first vehicle may leave. */
function originOf({ jobs, vehicles }: VroomInput): number | undefined {
  const windows = [
    ...vehicles.flatMap(({ time_window: hours }) => (hours ? [hours] : [])),
    ...jobs.flatMap((job) => job.time_windows ?? []),
  ];
  if (windows.length === 0) return undefined;
  const earliest = (list: number[][]): number =>
    list.reduce((least, [from]) => Math.min(least, from), Infinity);
  const areAllTimed = vehicles.length > 0 && vehicles.every(({ time_window: hours }) => hours);
  const first = earliest(areAllTimed ? windows.slice(0, vehicles.length) : windows);
  if (first < 0 || first > FIRST_TIMESTAMP * 100)
    throw new InputError(
      t('A time window begins at second {second}, which is no time.', { second: first }),
    );
  if (areAllTimed) return 60 * Math.floor(first / 60);
  return first >= FIRST_TIMESTAMP ? SECONDS_PER_DAY * Math.floor(first / SECONDS_PER_DAY) : 0;
}

function loadOf(list: number[] = []): Amount | undefined {
  if (list.length === 0) return undefined;
  return amountOf(
    list.map((quantity, i) => [list.length === 1 ? UNNAMED : `load ${i + 1}`, quantity]),
  );
}

function travelOf(
  { matrices, matrix, vehicles }: VroomInput,
  spots: Map<string, number | undefined>,
): object | undefined {
  const profile = fold(vehicles[0]?.profile ?? 'car');
  const own = Object.entries(matrices ?? {}).find(([name]) => fold(name) === profile)?.[1];
  const { durations = matrix, distances } = own ?? {};
  if (!durations) return undefined;
  const rows = [...spots].map(([name, row]) => {
    if (row !== undefined && row < durations.length) return row;
    throw new InputError(
      t('{name} has no index that is in the table of durations.', { name: quoted(name) }),
    );
  });
  if (rows.length > MAX_TABLE_PLACES) throw tooManyTablePlaces();
  const pick = (cells: number[][], divisor: number): (number | null)[][] =>
    rows.map((from) =>
      rows.map((to) => (cells[from]?.[to] === undefined ? null : cells[from][to] / divisor)),
    );
  return {
    model: 'matrix',
    direct: true,
    ids: [...spots.keys()],
    minutes: pick(durations, 60),
    ...(distances && { km: pick(distances, 1000) }),
  };
}

function warningsOf(
  json: unknown,
  { jobs, vehicles, matrices }: VroomInput,
  hasTable: boolean,
): string[] {
  const keysOf = (value: unknown, shape: object): string[] =>
    Object.keys(value ?? {}).filter((key) => !Object.hasOwn(shape, key));
  const keysIn = (list: string, shape: object): string[] =>
    ((valueAt(json, [list]) ?? []) as unknown[]).flatMap((entry) => keysOf(entry, shape));
  const unused = new Set([
    ...keysOf(json, problemSchema.shape),
    ...keysIn('jobs', jobSchema.shape),
    ...keysIn('vehicles', vehicleSchema.shape),
  ]);
  const shipments = (valueAt(json, ['shipments']) as unknown[] | undefined)?.length ?? 0;
  unused.delete('shipments');
  if (matrices && !hasTable) unused.add('matrices');
  return [
    shipments > 0 &&
      t(
        '{count, plural, one {# shipment is} other {# shipments are}} left out, since goods cannot be carried from one stop to another.',
        { count: shipments },
      ),
    unused.size > 0 &&
      t('These parts of the file cannot be carried over: {names}.', {
        names: listed([...unused].map(quoted), 20),
      }),
    jobs.some(({ priority }) => priority) && t('A job’s priority, plus 1, becomes its urgency.'),
    vehicles.some(({ breaks = [] }) =>
      breaks.some(({ time_windows: windows = [] }) => windows.length > 1),
    ) && t('Of a break’s time windows, only the first is used.'),
    new Set(vehicles.map(({ profile }) => profile ?? 'car')).size > 1 &&
      t('The vehicles have different profiles, but all travel as the first does.'),
    !hasTable &&
      t('The file has no travel times, so they come from straight lines until you load a map.'),
  ].filter((warning) => warning !== false);
}
