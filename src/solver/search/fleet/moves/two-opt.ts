import { callNear, replacing, runOf, type Move } from './move';

/** The chance of reversing up to an end of the run, rather than up to a neighbour. */
const TO_AN_END = 0.3;

/** 2-opt: part of a run is driven the other way round. */
export const twoOpt: Move = {
  odds: 0.025,
  isUseful: () => true,
  propose(draft, call, random) {
    const { route, index } = call;
    let { before, last } = runOf(call);
    const other = callNear(draft, call, random);
    const isInRun = other?.route === route && other.index > before && other.index <= last;
    if (isInRun && random.next() >= TO_AN_END) {
      const side = random.below(2);
      [before, last] = [Math.min(index, other.index) - side, Math.max(index, other.index) - side];
    } else {
      const part = random.below(3);
      if (part === 0) before = index - 1;
      else if (part === 1) last = index;
    }
    return last - before < 2
      ? []
      : [replacing({ route, before, last }).addReversed(route, before, last)];
  },
};
