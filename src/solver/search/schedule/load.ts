import { MINUTES_PER_DAY } from '../../../model/clock';
import { sumOf } from '../../../model/lists';
import { endOf, TOLERANCE, type FleetVehicle, type Problem } from '../../../model/problem';
import { stockLeft } from '../../../model/rules/stock';
import type { Period } from '../../../model/scenario';
import { costOf, kmOf, type TravelTable } from '../../../model/travel-table';
import type { FleetContext } from '../fleet/context';
import { MOST_MEASURES, OWN_DEPOT, putFloats, putInts, type ScheduleWasm } from './wasm';

/** Less than the model allows, so that the two never disagree about a limit by rounding. */
const ALLOWANCE = TOLERANCE / 2;
const NULL = 0;

/** Writes a problem into an instance of the kernel. Returns the limits of its stock, by depot and good. */
export function loadProblem(wasm: ScheduleWasm, context: FleetContext): Float64Array {
  const { problem, near, callMinutes } = context;
  const { stopCount, ids, vehicles, days } = problem;
  const neighbours = near[context.stops[0]].length;
  wasm.defineInstance(stopCount, ids.length, vehicles.length, days, neighbours, callMinutes);
  const goods = limitedGoodsOf(problem);
  for (const stop of context.stops) {
    loadStop(
      wasm,
      context,
      stop,
      goods.map(({ demand }) => demand[stop]),
    );
  }
  const tables = problem.ways.map(({ table }) => putTables(wasm, table, ids.length));
  for (const vehicle of vehicles) loadVehicle(wasm, context, vehicle, tables[vehicle.way]);
  const depots = [...ids.keys()].slice(stopCount);
  return Float64Array.from(depots.flatMap((depot) => goods.map(({ stockAt }) => stockAt(depot))));
}

interface LimitedGood {
  demand: Float64Array;
  stockAt(depot: number): number;
}

/** In ordinary calls. With one depot, every plan of the same calls draws the same. */
function limitedGoodsOf(problem: Problem): LimitedGood[] {
  if (new Set(problem.vehicles.flatMap(({ depots }) => depots)).size === 1) return [];
  return problem.goods.flatMap(({ demand, stock }, good) => {
    const demands = [...demand].filter(Boolean);
    if (demands.length === 0 || !stock.some(Number.isFinite)) return [];
    const scale = demands.length / sumOf(demands);
    return {
      demand: demand.map((amount) => scale * amount),
      stockAt: (depot) => scale * (stockLeft(problem, good, depot) + ALLOWANCE),
    };
  });
}

/** One number for each lane of the kernel's vectors, in ordinary calls. */
function lanesOf({ loadScale }: FleetContext, amounts: number[], absent: number): number[] {
  return Array.from({ length: MOST_MEASURES }, (_, m) =>
    m < amounts.length ? loadScale[m] * amounts[m] : absent,
  );
}

function loadStop(wasm: ScheduleWasm, context: FleetContext, stop: number, demand: number[]): void {
  const { problem } = context;
  const loads = (['delivery', 'pickup'] as const).flatMap((kind) =>
    lanesOf(
      context,
      problem.measures.map((measure) => measure[kind][stop]),
      0,
    ),
  );
  wasm.loadStop(
    stop,
    putFloats(wasm, loads),
    putFloats(wasm, demand),
    problem.splittable[stop] === 1,
  );
  wasm.placeStop(stop, putInts(wasm, context.near[stop]), problem.overnight[stop] === 1);

  const curve = problem.curves[stop];
  wasm.priceStop(
    stop,
    context.rate[stop],
    curve.type === 'decay' ? Math.LN2 / curve.halfLifeMinutes : 0,
    curve.type === 'piecewise'
      ? putFloats(wasm, [...curve.points.flat(), Infinity, curve.points.at(-1)![1]])
      : NULL,
  );

  const service = problem.service[stop];
  const open = windowsOf(problem, stop);
  if (open[0]?.[0] <= 0 && open[0][1] === Infinity) return wasm.timeStop(stop, service, NULL, NULL);
  const windows = [[-Infinity, -Infinity], ...open, [Infinity, Infinity]];
  const firstOfDay = Array.from(
    { length: problem.days },
    (_, day) => 2 * windows.findIndex(([, closes]) => closes >= day * MINUTES_PER_DAY),
  );
  wasm.timeStop(stop, service, putFloats(wasm, windows.flat()), putInts(wasm, firstOfDay));
}

/** When service may start, over all days, in order and without overlaps. */
function windowsOf({ opensAt, dueBy, periods, days }: Problem, stop: number): Period[] {
  const daily = periods[stop];
  const all: Period[] = daily
    ? Array.from({ length: days }, (_, day) => day * MINUTES_PER_DAY).flatMap((offset) =>
        daily.map(([from, to]): Period => [from + offset, to + offset]),
      )
    : [[0, Infinity]];
  const windows: Period[] = [];
  for (const [from, to] of all.sort((a, b) => a[0] - b[0])) {
    const [opens, closes] = [Math.max(from, opensAt[stop]), Math.min(to, dueBy[stop]) + ALLOWANCE];
    const last = windows.at(-1);
    if (last && opens <= last[1]) last[1] = Math.max(last[1], closes);
    else if (opens <= closes) windows.push([opens, closes]);
  }
  return windows;
}

interface Tables {
  travel: number;
  /** Null where km are minutes × speed. */
  km: number | null;
}

function putTables(wasm: ScheduleWasm, table: TravelTable, size: number): Tables {
  const tabled = (value: (from: number, to: number) => number): number =>
    putFloats(
      wasm,
      new Float64Array(size * size).map((_, i) => value(Math.floor(i / size), i % size)),
    );
  const travel = tabled(costOf(table));
  if (table.kind !== 'matrix') return { travel, km: travel };
  const km = kmOf(table, 0);
  return { travel, km: table.km && tabled((from, to) => km(from, to, 0)) };
}

function loadVehicle(
  wasm: ScheduleWasm,
  context: FleetContext,
  vehicle: FleetVehicle,
  { travel, km }: Tables,
): void {
  const { problem, prospects, tieBreak } = context;
  const { index, hours, cost, returns } = vehicle;
  const kmPerLength = km === null ? vehicle.speedKmh / 60 : 1;
  wasm.moveVehicle(
    index,
    travel,
    vehicle.pace,
    km ?? travel,
    kmPerLength,
    vehicle.range + ALLOWANCE,
  );

  const capacities = vehicle.capacities.map((capacity) => capacity + ALLOWANCE);
  const mayServe = Array.from(problem.weight, (_, stop) => Number(prospects.allows(index, stop)));
  wasm.loadVehicle(
    index,
    putFloats(wasm, lanesOf(context, capacities, Infinity)),
    vehicle.reload ?? NaN,
    putInts(wasm, mayServe),
  );

  // Without hours, all its days are one.
  const breaks = Array.from({ length: hours ? 1 : problem.days }, (_, day) =>
    vehicle.breaks.map(({ minutes, from, latest }) => [
      minutes,
      from + day * MINUTES_PER_DAY,
      latest + day * MINUTES_PER_DAY,
    ]),
  ).flat();
  const [morning, evening] = hours ?? [0, vehicle.horizon];
  wasm.timeVehicle(
    index,
    morning,
    evening + ALLOWANCE,
    vehicle.shift + ALLOWANCE,
    putFloats(wasm, breaks.flat()),
    breaks.length,
  );

  const end = endOf(problem, vehicle, OWN_DEPOT);
  wasm.placeVehicle(index, end, returns !== false, vehicle.sleepsAtStops);
  const back = problem.countReturn ? problem.lossValue : 0;
  wasm.priceVehicle(index, cost.fixed, cost.perKm + tieBreak, cost.perMinute, back);
}
