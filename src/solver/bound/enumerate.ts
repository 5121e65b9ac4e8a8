import { sumOf } from '../../model/lists';
import { NONE } from '../../model/problem';
import type { Steps } from '../steps';
import { Endings } from './endings';
import type { Latency } from './latency';
import type { Memory } from './memory';
import type { Paths } from './paths';

const ENDINGS_PER_STEP = 2048;

/** `paths`, solved, with the bound that it gave. */
export interface Relaxation {
  latency: Latency;
  paths: Paths;
  memory: Memory;
  bound: number;
}

export interface Enumeration {
  /** No route has a lower loss. */
  bound: number;
  /** The best route, if its loss is below the limit. */
  route: number[] | null;
  endingCount: number;
}

/**
 * Finds one vehicle's best route below `limit`, on the true weights. This is Wu's recurrence from
 * the last stop backward, but an ending is dropped as soon as the relaxation shows that no beginning
 * could bring it below the limit. Null if there are too many endings.
 */
export function* enumerateBelow(
  limit: number,
  { latency, paths, memory }: Relaxation,
  maxEndings: number,
): Steps<Enumeration | null> {
  const { weight, minutes, first, home, homeWeight } = latency;
  const size = weight.length;
  const prices = paths.pricesDue();
  const allPrices = sumOf(prices);
  const trail: Pick<Endings, 'stop' | 'parent'>[] = [];
  let leastDropped = Infinity;
  let endingCount = 0;

  function extend(endings: Endings, at: number, longer: Endings): void {
    const next = endings.stop[at];
    let waiting = 0;
    let unearned = allPrices;
    for (let stop = 0; stop < size; stop++) {
      if (!endings.has(at, stop)) continue;
      waiting += weight[stop];
      unearned -= prices[stop];
    }
    for (let stop = 0; stop < size; stop++) {
      if (endings.has(at, stop)) continue;
      const leg = next === NONE ? home[stop] : minutes[stop * size + next] * (waiting + homeWeight);
      const loss = endings.loss[at] + leg;
      const remembered = memory.remembers[stop];
      let ahead = 0;
      for (let i = 0; i < remembered.length; i++)
        if (endings.has(at, remembered[i])) ahead |= 1 << i;
      const bound =
        loss + unearned - prices[stop] + paths.before(stop, waiting + weight[stop], ahead);
      if (bound < limit) longer.offer(endings, at, stop, loss);
      else if (bound < leastDropped) leastDropped = bound;
    }
  }

  let endings = Endings.empty(size);
  for (let length = 0; length < size; length++) {
    const longer = new Endings(size);
    for (let at = 0; at < endings.count; at++) {
      extend(endings, at, longer);
      if (endingCount + longer.count > maxEndings) return null;
      if (at % ENDINGS_PER_STEP === 0) yield null;
    }
    endings = longer;
    endingCount += endings.count;
    trail.push({ stop: endings.stop, parent: endings.parent });
  }

  const allWeight = sumOf(weight) + homeWeight;
  const losses = endings.loss
    .subarray(0, endings.count)
    .map((loss, at) => loss + first[endings.stop[at]] * allWeight);
  const least = Math.min(...losses);
  const bound = Math.min(least, leastDropped);
  if (least >= limit) return { bound, route: null, endingCount };
  const route: number[] = [];
  let at = losses.indexOf(least);
  for (const { stop, parent } of trail.reverse()) {
    route.push(stop[at]);
    at = parent[at];
  }
  return { bound, route, endingCount };
}
