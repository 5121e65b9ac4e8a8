import type { Random } from '../../random';
import type { Draft } from './draft';
import type { Schedule } from './schedule';

/**
 * Changes too large for ruin and recreate to find, each joining `stop` to a neighbour: a reversal
 * or an exchange of segments within a route, or an exchange of tails between two. They may break
 * rules, which the repair that follows mends.
 */
export function rearrange(draft: Draft, stop: number, random: Random): void {
  const { context, scheduleOf, indexOf, schedules } = draft;
  const own = scheduleOf[stop];
  const near = context.near[stop];
  if (own === null || near.length === 0) return;
  const { depots } = own.vehicle;
  const roll = random.next();
  const neighbour = near[random.below(Math.min(near.length, 1 + random.below(12)))];
  const other = scheduleOf[neighbour];
  const at = indexOf[stop];

  if (roll < 0.1 && depots.length > 1) {
    rewrite(draft, own, visitsOf(own, 1, own.size), depots[random.below(depots.length)]);
  } else if (roll < 0.2) {
    const any = schedules[random.below(schedules.length)];
    const keepsHead = random.next() < 0.5;
    if (any !== own)
      exchangeTails(draft, own, keepsHead ? at - 1 : 0, any, keepsHead ? any.size : 0, false);
  } else if (roll < 0.3 || other === null) {
    if (random.next() < 0.5) reverse(draft, own, at - 1, own.size);
    else reverse(draft, own, 0, at);
  } else if (other !== own) {
    const turns = roll < 0.45;
    exchangeTails(draft, own, at, other, indexOf[neighbour] - (turns ? 0 : 1), turns);
  } else {
    const side = random.below(2);
    const p = Math.min(at, indexOf[neighbour]) - side;
    const q = Math.max(at, indexOf[neighbour]) - side;
    if (roll < 0.7 || q === own.size) reverse(draft, own, p, q);
    else exchangeSegments(draft, own, p, q, q + 1 + random.below(own.size - q));
  }
}

export function visitsOf({ place }: Schedule, first: number, last: number): number[] {
  const visits: number[] = [];
  for (let i = first; i <= last; i++) visits.push(place[i]);
  return visits;
}

export function rewrite(
  draft: Draft,
  schedule: Schedule,
  visits: number[],
  depot = schedule.depot,
): void {
  const { stopCount } = draft.context.problem;
  const mayReload = schedule.vehicle.reload !== null;
  draft.touch(schedule);
  schedule.assign(
    depot,
    mayReload
      ? visits.map((place) => (place < stopCount ? place : depot))
      : visits.filter((place) => place < stopCount),
  );
  draft.refresh(schedule);
}

function reverse(draft: Draft, route: Schedule, p: number, q: number): void {
  rewrite(
    draft,
    route,
    visitsOf(route, 1, p).concat(
      visitsOf(route, p + 1, q).reverse(),
      visitsOf(route, q + 1, route.size),
    ),
  );
}

function exchangeSegments(draft: Draft, route: Schedule, p: number, q: number, r: number): void {
  rewrite(
    draft,
    route,
    visitsOf(route, 1, p).concat(
      visitsOf(route, q + 1, r),
      visitsOf(route, p + 1, q),
      visitsOf(route, r + 1, route.size),
    ),
  );
}

/** With `turns`, `a` goes on backward along the head of `b`, and `b` starts with the tail of `a`. */
function exchangeTails(
  draft: Draft,
  a: Schedule,
  cutA: number,
  b: Schedule,
  cutB: number,
  turns: boolean,
): void {
  const [headA, tailA] = [visitsOf(a, 1, cutA), visitsOf(a, cutA + 1, a.size)];
  const [headB, tailB] = [visitsOf(b, 1, cutB), visitsOf(b, cutB + 1, b.size)];
  rewrite(draft, a, headA.concat(turns ? headB.reverse() : tailB));
  rewrite(draft, b, turns ? tailA.reverse().concat(tailB) : headB.concat(tailA));
}
