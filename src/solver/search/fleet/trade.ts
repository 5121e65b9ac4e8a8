import { TOLERANCE } from '../../../model/problem';
import type { Random } from '../../random';
import type { Draft } from './draft';
import { rewrite, visitsOf } from './rearrange';
import type { Schedule } from './schedule';

const PROPOSALS = 30;
const NEIGHBOURS = 12;

/** The visits of a schedule after index `before`, up to index `end`. It may be empty. */
interface Segment {
  schedule: Schedule;
  before: number;
  end: number;
}

/**
 * Swaps segments of any length between two routes. Few such swaps are any good, so many are drawn
 * and priced roughly, and the best is made. Returns a stop at one of its joins, or -1 if none is made.
 */
export function trade(draft: Draft, overloadPrice: number, random: Random): number {
  let best: [Segment, Segment] | null = null;
  let least = Infinity;
  for (let i = 0; i < PROPOSALS; i++) {
    const pair = propose(draft, random);
    if (!pair) continue;
    const price =
      priceOf(draft, pair[0], pair[1], overloadPrice) +
      priceOf(draft, pair[1], pair[0], overloadPrice);
    if (!(price < least)) continue;
    best = pair;
    least = price;
  }
  draft.work += 3 * PROPOSALS;
  if (!best) return -1;
  const [a, b] = best;
  const joined = b.schedule.place[b.before + 1];
  const [intoA, intoB] = [spliced(a, b), spliced(b, a)];
  rewrite(draft, a.schedule, intoA);
  rewrite(draft, b.schedule, intoB);
  return joined;
}

/** The second segment begins near where the first is cut, and ends near where that route goes on. */
function propose(
  { context, scheduleOf, indexOf }: Draft,
  random: Random,
): [Segment, Segment] | null {
  const stop = context.stops[random.below(context.stops.length)];
  const near = context.near[stop];
  if (near.length === 0) return null;
  const neighbour = near[random.below(Math.min(near.length, NEIGHBOURS))];
  const [own, other] = [scheduleOf[stop], scheduleOf[neighbour]];
  if (!own || !other || own === other) return null;
  const a = { schedule: own, before: indexOf[stop] - random.below(2), end: own.size };
  const b = { schedule: other, before: indexOf[neighbour] - 1, end: other.size };
  if (a.before === own.size || random.next() < 0.3) return [a, b];

  a.end = a.before + (random.next() < 0.3 ? 0 : random.below(own.size - a.before));
  const nearNext = context.near[own.place[a.end + 1]] ?? [];
  for (let k = random.below(3); k < Math.min(nearNext.length, 2 * NEIGHBOURS); k++) {
    if (scheduleOf[nearNext[k]] !== other || indexOf[nearNext[k]] <= b.before) continue;
    b.end = indexOf[nearNext[k]];
    break;
  }
  return [a, b];
}

/** Roughly the loss added by putting `incoming` in the place of `outgoing`. */
function priceOf(
  { context }: Draft,
  outgoing: Segment,
  incoming: Segment,
  overloadPrice: number,
): number {
  const { schedule: to, before, end } = outgoing;
  const { schedule: from } = incoming;
  const { pace, capacity, reload } = to.vehicle;
  let at = to.place[before];
  let clock = to.departure[before];
  let price = 0;
  if (incoming.end > incoming.before) {
    const first = incoming.before + 1;
    const delay = clock + pace * context.cost(at, from.place[first]) - from.arrival[first];
    if (from.arrival[first] + delay > from.latest[first] + TOLERANCE && incoming.end === from.size)
      return Infinity;
    price += delay * Math.max(0, from.urgency[first] - from.urgency[incoming.end + 1]);
    at = from.place[incoming.end];
    clock = from.departure[incoming.end] + delay;
  }
  if (end < to.size) {
    clock += pace * context.cost(at, to.place[end + 1]);
    if (clock > to.latest[end + 1] + TOLERANCE) return Infinity;
    price += (clock - to.arrival[end + 1]) * to.urgency[end + 1];
  }
  if (reload !== null) return price;
  const over = to.tripLoad[0] - loadOf(outgoing) + loadOf(incoming) - capacity;
  const added = Math.max(0, over - TOLERANCE) - to.excess;
  return added === 0 ? price : price + added * overloadPrice;
}

function loadOf({ schedule, before, end }: Segment): number {
  return schedule.loadSoFar[end] - schedule.loadSoFar[before];
}

function spliced({ schedule, before, end }: Segment, incoming: Segment): number[] {
  return visitsOf(schedule, 1, before).concat(
    visitsOf(incoming.schedule, incoming.before + 1, incoming.end),
    visitsOf(schedule, end + 1, schedule.size),
  );
}
