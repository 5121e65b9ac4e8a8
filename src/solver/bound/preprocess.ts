import { closingAfter, openingAfter } from '../../model/calendar';
import { MINUTES_PER_DAY } from '../../model/clock';
import { Journey } from '../../model/journey';
import { kindOf } from '../../model/lone-trip';
import {
  idleSolution,
  NONE,
  TOLERANCE,
  type FleetVehicle,
  type Measure,
  type Problem,
} from '../../model/problem';
import { suits } from '../../model/rules/access';
import { lossOf, score, type Score } from '../../model/score';
import { costOf, type TravelTable } from '../../model/travel-table';

/** Looking for short cuts measures every pair of places. */
const MAX_SHORT_CUT_PLACES = 3_500;

/** What holds for every plan that leaves out as little as a given one. */
export interface Preprocessed {
  /** The open stops, but for those that no plan can serve. */
  stops: number[];
  /** By stop. An order's weight is spread over its stops, whose mean is never after their last. */
  weight: Float64Array;
  /** By stop: no plan starts its service sooner. */
  earliest: Float64Array;
  /** How much of `weight` may be left out; null if every one of `stops` must be served. */
  spareWeight: number | null;
  /** Every way in which a vehicle that is free to plan can set out. */
  starts: Journey[];
  vehicleCount: number;
  /** That of the quickest vehicle. */
  pace: number;
  /** The depots at which a route may call. */
  reloadDepots: number[];
}

/** All vehicles must travel by one table. */
export function preprocess(problem: Problem, incumbent: Score): Preprocessed {
  const { open, days } = problem;
  const free = problem.vehicles.filter(({ fixed }) => !fixed);
  const starts = distinctStarts(problem);
  const pace = Math.min(...free.map((vehicle) => vehicle.pace));
  const reloadDepots = [
    ...new Set(free.flatMap(({ reload, depots }) => (reload === null && days === 1 ? [] : depots))),
  ].filter((depot) => depot !== NONE);

  const reached = soonestReached(problem, [...open, ...reloadDepots], starts, pace);
  const earliest = problem.opensAt.map((_, stop) => openingAfter(problem, stop, reached[stop]));
  const kinds = [...new Map(free.map((vehicle) => [kindOf(vehicle), vehicle])).values()];
  const stops = open.filter((stop) =>
    kinds.some((vehicle) => mightServe(problem, vehicle, stop, earliest[stop])),
  );
  const weight = spreadWeights(problem, stops);

  return {
    stops,
    weight,
    earliest,
    spareWeight: spareWeightOf(problem, incumbent, stops, weight),
    starts,
    vehicleCount: free.length,
    pace,
    reloadDepots,
  };
}

/** False only where it surely cannot, even as soon as any vehicle could be there. */
function mightServe(
  problem: Problem,
  vehicle: FleetVehicle,
  stop: number,
  earliest: number,
): boolean {
  const { dueBy, service, need, splittable, measures, days } = problem;
  const { shift, hours, horizon, capacities, cargo } = vehicle;
  const lastEnd = Math.min(shift, hours ? hours[1] + (days - 1) * MINUTES_PER_DAY : horizon);
  const fits = ({ delivery, pickup }: Measure, m: number): boolean =>
    need[stop] * Math.max(delivery[stop], pickup[stop]) <= capacities[m] + TOLERANCE;
  return (
    earliest < Infinity &&
    earliest <= Math.min(dueBy[stop], lastEnd - service[stop]) + 2 * TOLERANCE &&
    closingAfter(problem, stop, earliest) > -Infinity &&
    suits(problem, vehicle, stop) &&
    (splittable[stop] === 1 || cargo !== null || measures.every(fits))
  );
}

/** Rounded distances and tables can make a way round quicker than the direct leg. */
export function isMetric({ kind }: TravelTable): boolean {
  return kind === 'plane' || kind === 'globe';
}

function distinctStarts(problem: Problem): Journey[] {
  const starts = new Map<string, Journey>();
  for (const vehicle of problem.vehicles.filter(({ fixed }) => !fixed)) {
    for (const depot of vehicle.depots) {
      const start = new Journey(problem, vehicle, depot);
      const key = `${depot} ${start.place} ${start.time} ${vehicle.returns}`;
      if (vehicle.pace < (starts.get(key)?.vehicle.pace ?? Infinity)) starts.set(key, start);
    }
  }
  return [...starts.values()];
}

export function firstArrival(starts: Journey[], place: number): number {
  return starts.reduce(
    (least, start) => Math.min(least, start.time + start.minutesTo(place)),
    Infinity,
  );
}

function soonestReached(
  problem: Problem,
  places: number[],
  starts: Journey[],
  pace: number,
): Float64Array {
  const reached = new Float64Array(problem.ids.length);
  if (!isMetric(problem.travel) && places.length > MAX_SHORT_CUT_PLACES) return reached;
  for (const place of places) reached[place] = firstArrival(starts, place);
  if (isMetric(problem.travel) || starts.length === 0) return reached;

  // Dijkstra's search on a full table. Each pass relaxes from one place and finds the next.
  const cost = costOf(problem.travel);
  const unsettled = [...places];
  for (let from = NONE; unsettled.length > 0; unsettled.pop()) {
    let nearest = 0;
    for (let i = 0; i < unsettled.length; i++) {
      const to = unsettled[i];
      if (from !== NONE) reached[to] = Math.min(reached[to], reached[from] + pace * cost(from, to));
      if (reached[to] < reached[unsettled[nearest]]) nearest = i;
    }
    from = unsettled[nearest];
    unsettled[nearest] = unsettled[unsettled.length - 1];
  }
  return reached;
}

/** An order that can never be completed is never charged. */
function spreadWeights(
  { open, order, orderWeight, weight, need }: Problem,
  stops: number[],
): Float64Array {
  const countByOrder = (list: number[]): Int32Array => {
    const counts = new Int32Array(orderWeight.length);
    for (const stop of list) if (order[stop] !== NONE) counts[order[stop]]++;
    return counts;
  };
  const [needed, servable] = [countByOrder(open), countByOrder(stops)];
  const spread = weight.map((own, stop) => own * need[stop]);
  for (const stop of stops) {
    const own = order[stop];
    if (own !== NONE && servable[own] === needed[own])
      spread[stop] = orderWeight[own] / needed[own];
  }
  return spread;
}

function spareWeightOf(
  problem: Problem,
  { unserved, rest }: Score,
  stops: number[],
  weight: Float64Array,
): number | null {
  const leftOut = new Set(unserved);
  const missed = stops.filter((stop) => leftOut.has(stop));
  if (missed.length === 0) return null;
  // To keep one more pin, a better plan may leave out any weight.
  if (missed.some((stop) => problem.pinVehicle[stop] !== NONE)) return Infinity;
  const brokenOrders = new Set(missed.map((stop) => problem.order[stop]));
  brokenOrders.delete(NONE);
  return stops
    .filter((stop) => leftOut.has(stop) || brokenOrders.has(problem.order[stop]))
    .reduce(
      (sum, stop) =>
        sum + weight[stop] * (problem.order[stop] === NONE ? rest[stop] / problem.need[stop] : 1),
      0,
    );
}

/** The loss of done stops and locked routes. */
export function settledLossOf(problem: Problem): number {
  const { tours } = score(problem, idleSolution(problem));
  return tours.reduce(
    (sum, tour, i) => sum + lossOf(problem.vehicles[i].fixed ? tour : { ...tour, returnLoss: 0 }),
    0,
  );
}
