import { InputError } from '../model/errors';
import { NONE, type Problem, type Solution } from '../model/problem';
import { score, type Score } from '../model/score';
import type { TimedCall as Call } from '../model/timed-tour';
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
  if (vehicle < 0) throw new InputError(`"${id}" is not among the stops still to be made.`);
  const { depot, visits } = solution[vehicle];
  const moved = [...solution];
  moved[vehicle] = { depot, visits: [stop, ...visits.filter((place) => place !== stop)] };

  const [before, after] = [score(problem, solution), score(problem, moved)];
  const noWay = after.broken.find(({ rule }) => rule === 'way');
  if (noWay) throw new InputError(`It cannot come first. ${noWay.message}`);

  const [was, is] = [callsOf(problem, before), callsOf(problem, after)];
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
    stopsBefore: visits.slice(0, visits.indexOf(stop)).filter((place) => was.has(place)).length,
    arrival: was.get(stop)!.arrival,
    arrivalIfFirst: is.get(stop)!.arrival,
    waitIfFirst: is.get(stop)!.wait,
    saved,
    cost: after.loss - before.loss + saved,
    delayed: delays.length,
    longestDelay: delays.reduce((most, delay) => Math.max(most, delay), 0),
    broken: after.broken
      .filter((broken) => !known.has(`${broken.rule} ${broken.stop}`))
      .map(({ message }) => message),
  };
}

function callsOf({ stopCount }: Problem, { tours }: Score): Map<number, Call> {
  const calls = tours.flatMap((tour) => tour.calls).filter(({ place }) => place < stopCount);
  return new Map(calls.map((call) => [call.place, call]));
}
