import { callNear, exchange, replacing, runOf, type Move } from './move';

/** The chance that each run goes on along the other backward. */
const TURNS = 0.3;

/** 2-opt* (Potvin and Rousseau 1995): two runs that pass each other swap their tails. */
export const twoOptStar: Move = {
  odds: 0.035,
  isUseful: ({ hasSeveralRuns }) => hasSeveralRuns,
  propose(draft, call, random) {
    const other = callNear(draft, call, random);
    if (!other) return [];
    const [a, b] = [runOf(call), runOf(other)];
    if (a.route === b.route && a.last === b.last) return [];
    const tail = { ...a, before: call.index };
    if (a.route === b.route || random.next() >= TURNS)
      return exchange(tail, { ...b, before: other.index - 1 });
    return [
      replacing(tail).addReversed(b.route, b.before, other.index),
      replacing({ ...b, last: other.index }).addReversed(a.route, tail.before, tail.last),
    ];
  },
};
