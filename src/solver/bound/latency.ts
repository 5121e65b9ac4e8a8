import { tabulate } from '../../model/lists';
import { endOf, NONE, type Problem } from '../../model/problem';
import { costOf } from '../../model/travel-table';
import type { Steps } from '../steps';
import { wholeUnit } from './levels';
import { firstArrival, isMetric, type Preprocessed } from './preprocess';

/** The bare problem that is left when every rule is dropped and every vehicle is the best one. */
export interface Latency {
  /** The problem's numbers for the stops, which are numbered from 0 in all that follows. */
  stops: number[];
  weight: Float64Array;
  /** The arrival at a stop that is served first. */
  first: Float64Array;
  /** From arrival to arrival, `[from * size + to]`. */
  minutes: Float64Array;
  /** 1 when the way home is charged, as though that weight waited at the depot; otherwise 0. */
  homeWeight: number;
  home: Float64Array;
  vehicleCount: number;
}

/** The places that a `Latency` has to measure, the stops that it keeps first. */
export function placesToMeasure(
  problem: Problem,
  known: Preprocessed,
): { kept: number[]; places: number[] } {
  const { stops, weight, reloadDepots } = known;
  // A stop that weighs nothing can wait until the end, unless that delays the way home.
  const matters = (stop: number): boolean => weight[stop] > 0 || allReturn(problem, known);
  const kept = stops.filter(matters);
  const passable = [...stops.filter((stop) => !matters(stop)), ...reloadDepots];
  return { kept, places: isMetric(problem.travel) ? kept : [...kept, ...passable] };
}

export function* latencyOf(problem: Problem, known: Preprocessed): Steps<Latency> {
  const { starts, pace, vehicleCount } = known;
  const { kept, places } = placesToMeasure(problem, known);
  const cost = costOf(problem.travel);
  const leg = (from: number, to: number): number =>
    (problem.service[from] ?? 0) + pace * cost(from, to);
  const returns = allReturn(problem, known);
  const weight = Float64Array.from(kept, (stop) => known.weight[stop]);

  // The start and the way home are two more nodes, so that short cuts are found for them too.
  const [start, end] = [places.length, places.length + 1];
  const size = places.length + 2;
  const table = tabulate(size, (from, to) => {
    if (from === end || to === start || (from === start && to === end)) return Infinity;
    if (from === start) return firstArrival(starts, places[to]);
    if (to !== end) return leg(places[from], places[to]);
    return returns
      ? Math.min(
          ...starts.map(({ vehicle, depot }) => leg(places[from], endOf(problem, vehicle, depot))),
        )
      : 0;
  });
  const skipsPlaces =
    places.length > kept.length ||
    !wholeUnit(weight) ||
    kept.some((stop) => problem.splittable[stop]);
  if (skipsPlaces && !isMetric(problem.travel)) yield* takeShortCuts(table, size);

  // No way becomes a way too long to be worth taking, which keeps all the arithmetic finite.
  const tooLong =
    size * table.reduce((most, time) => (time < Infinity ? Math.max(most, time) : most), 0);
  const at = (from: number, to: number): number => Math.min(table[from * size + to], tooLong);
  return {
    stops: kept,
    weight,
    first: weight.map((_, to) => at(start, to)),
    minutes: tabulate(kept.length, at),
    homeWeight: returns ? 1 : 0,
    home: weight.map((_, from) => at(from, end)),
    vehicleCount,
  };
}

function allReturn({ countReturn }: Problem, { starts }: Preprocessed): boolean {
  return countReturn && starts.every(({ depot }) => depot !== NONE);
}

/** Floyd and Warshall's closure, after which leaving a stop off a route never delays the rest. */
function* takeShortCuts(table: Float64Array, size: number): Steps<void> {
  for (let via = 0; via < size; via++) {
    for (let from = 0; from < size; from++) {
      const there = table[from * size + via];
      for (let to = 0; to < size; to++) {
        const round = there + table[via * size + to];
        if (round < table[from * size + to]) table[from * size + to] = round;
      }
    }
    yield null;
  }
}
