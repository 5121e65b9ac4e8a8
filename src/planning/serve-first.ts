import { t } from '../messages';
import { InputError } from '../model/errors';
import { breachOf } from '../model/plan';
import { NONE, type Problem, type Solution } from '../model/problem';
import { score, type Score } from '../model/score';
import type { TimedCall } from '../model/timed-tour';
import { SAME_MINUTES } from './comparison';

/** What would follow from taking one stop to the front of its route and keeping the rest in order. */
export interface ServeFirst {
  /** The stops that its vehicle makes before it, done ones aside. */
  stopsBefore: number;
  arrival: number;
  arrivalIfFirst: number;
  /** Minutes that the vehicle would then wait for it to open. */
  waitIfFirst: number;
  /** Loss saved at the stop, or on its order. */
  saved: number;
  /** Loss added everywhere else. */
  cost: number;
  delayed: number;
  longestDelay: number;
  /** Rules that would be broken and are not now. */
  broken: string[];
}

export function serveFirst(problem: Problem, solution: Solution, id: string): ServeFirst {
  const stop = problem.ids.indexOf(id);
  const vehicle = solution.findIndex(({ visits }) => visits.includes(stop));
  if (vehicle < 0)
    throw new InputError(t('“{id}” is not among the calls that can still move.', { id }));
  const { depot, visits, shares } = solution[vehicle];
  const index = visits.indexOf(stop);
  const toFront = (list: number[]): number[] => [list[index], ...list.toSpliced(index, 1)];
  const moved = [...solution];
  moved[vehicle] = { depot, visits: toFront(visits), shares: shares && toFront(shares) };

  const [before, after] = [score(problem, solution), score(problem, moved)];
  const noWay = after.broken.find(({ rule }) => rule === 'way');
  if (noWay) throw new InputError(`${t('It cannot come first.')} ${breachOf(noWay)}`);

  const [was, is] = [callsOf(problem, before, vehicle), callsOf(problem, after, vehicle)];
  const order = problem.order[stop];
  const charged = [...was.keys()].filter(
    (place) => place === stop || (order !== NONE && problem.order[place] === order),
  );
  const saved = charged.reduce((sum, place) => sum + was.get(place)!.loss - is.get(place)!.loss, 0);
  const delays = [...was]
    .map(([place, { arrival }]) => is.get(place)!.arrival - arrival)
    .filter((delay) => delay >= SAME_MINUTES);
  const known = new Set(before.broken.map((broken) => `${broken.rule} ${broken.stop}`));
  return {
    stopsBefore: visits.slice(0, index).filter((place) => was.has(place)).length,
    arrival: was.get(stop)!.arrival,
    arrivalIfFirst: is.get(stop)!.arrival,
    waitIfFirst: is.get(stop)!.wait,
    saved,
    cost: after.loss - before.loss + saved,
    delayed: delays.length,
    longestDelay: delays.reduce((most, delay) => Math.max(most, delay), 0),
    broken: after.broken
      .filter((broken) => !known.has(`${broken.rule} ${broken.stop}`))
      .map(breachOf),
  };
}

/** The calls that one vehicle has yet to make, and the others' at other stops. Of several at a stop, the first. */
function callsOf(
  { stopCount }: Problem,
  { tours }: Score,
  vehicle: number,
): Map<number, TimedCall> {
  const calls = [tours[vehicle], ...tours]
    .flatMap((tour) => tour.calls)
    .filter(({ place, status }) => place < stopCount && status !== 'done');
  return new Map(calls.reverse().map((call) => [call.place, call]));
}
