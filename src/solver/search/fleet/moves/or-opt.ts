import { callNear, exchange, type Move } from './move';

/** Or-opt, for segments of any length: the steps between two neighbours move further along their route. */
export const orOpt: Move = {
  odds: 0.015,
  isUseful: () => true,
  propose(draft, call, random) {
    const { route, index } = call;
    const other = callNear(draft, call, random);
    if (other?.route !== route) return [];
    const side = random.below(2);
    const [before, last] = [
      Math.min(index, other.index) - side,
      Math.max(index, other.index) - side,
    ];
    if (last === route.size) return [];
    const passed = { route, before: last, last: last + 1 + random.below(route.size - last) };
    return exchange({ route, before, last }, passed);
  },
};
