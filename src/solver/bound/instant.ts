import FlatQueue from 'flatqueue';
import { curveAt } from '../../model/curve';
import type { Problem } from '../../model/problem';
import { costOf, type TravelTable } from '../../model/travel-table';
import { Proximity } from '../proximity';
import type { Preprocessed } from './preprocess';

/** Rounding must not carry an earliest time over a step in a curve. */
const JUST_BEFORE = 1 - 1e-13;

/** A stop as work for a machine: the shortest leg into it, and then its service. */
interface Job {
  weight: number;
  minutes: number;
  release: number;
}

/** A bound on the loss of the open stops that holds under every rule and is quick at any size. */
export function instantBound(problem: Problem, known: Preprocessed): number {
  const { stops, spareWeight } = known;
  if (spareWeight !== null) return straightThere(problem, known, stops);
  const isLinear = (stop: number): boolean => problem.curves[stop].type === 'linear';
  const linear = stops.filter(isLinear);
  const curved = stops.filter((stop) => !isLinear(stop));
  return (
    straightThere(problem, known, curved) +
    Math.max(straightThere(problem, known, linear), oneAtATime(problem, known, linear))
  );
}

/** Each stop is served at its earliest, and the spare weight is taken off the costliest. */
function straightThere(
  { curves }: Problem,
  { weight, earliest, spareWeight }: Preprocessed,
  stops: number[],
): number {
  const charges = stops.map((stop) => ({
    stop,
    level: curveAt(curves[stop], earliest[stop] * JUST_BEFORE),
  }));
  let spare = spareWeight ?? 0;
  if (spare > 0) charges.sort((a, b) => b.level - a.level);
  let loss = 0;
  for (const { stop, level } of charges) {
    const leftOut = Math.min(spare, weight[stop]);
    spare -= leftOut;
    loss += (weight[stop] - leftOut) * level;
  }
  return loss;
}

/** A vehicle does one job at a time, so the fleet does no better than one machine as fast as all. */
function oneAtATime(problem: Problem, known: Preprocessed, stops: number[]): number {
  const { weight, earliest, pace, reloadDepots, vehicleCount } = known;
  const legInto = shortestLegs(problem.travel, [...known.stops, ...reloadDepots]);
  const jobs: Job[] = [];
  let loss = 0;
  for (const stop of stops.filter((own) => weight[own] > 0)) {
    // A stop that only a start leads to has no leg; a first stop's leg may begin before time 0.
    const shortest = pace * legInto(stop);
    const leg = shortest < Infinity ? shortest : 0;
    const minutes = leg + problem.service[stop];
    if (minutes === 0) loss += weight[stop] * earliest[stop];
    else {
      jobs.push({ weight: weight[stop], minutes, release: earliest[stop] - leg });
      // From the middle of the job to the arrival.
      loss += weight[stop] * (leg - minutes / 2);
    }
  }
  return loss + leastMeanBusyTime(jobs, vehicleCount);
}

export function shortestLegs(travel: TravelTable, places: number[]): (to: number) => number {
  const cost = costOf(travel);
  if (travel.kind === 'matrix') {
    const least = new Float64Array(travel.size).fill(Infinity);
    for (const from of places) {
      for (const to of places) if (to !== from) least[to] = Math.min(least[to], cost(from, to));
    }
    return (to) => least[to];
  }
  const proximity = new Proximity(travel, places);
  return (to) => Math.min(...proximity.nearestFew(to, 1).map((from) => cost(from, to)));
}

/**
 * The least sum of weight × the mean time at which a job is worked on, if jobs may be interrupted.
 * It is reached by always working on the released job with the most weight per minute.
 */
function leastMeanBusyTime(jobs: Job[], speed: number): number {
  jobs.sort((a, b) => a.release - b.release);
  const left = Float64Array.from(jobs, ({ minutes }) => minutes);
  const ready = new FlatQueue<number>();
  let time = -Infinity;
  let sum = 0;
  for (let next = 0; next < jobs.length || ready.length > 0;) {
    if (ready.length === 0) time = Math.max(time, jobs[next].release);
    for (; next < jobs.length && jobs[next].release <= time; next++) {
      ready.push(next, -jobs[next].weight / jobs[next].minutes);
    }
    const job = ready.peek()!;
    const completion = time + left[job] / speed;
    const until = Math.min(completion, jobs[next]?.release ?? Infinity);
    const worked = until === completion ? left[job] : (until - time) * speed;
    sum += (jobs[job].weight * (worked / jobs[job].minutes) * (time + until)) / 2;
    left[job] -= worked;
    if (until === completion) ready.pop();
    time = until;
  }
  return sum;
}
