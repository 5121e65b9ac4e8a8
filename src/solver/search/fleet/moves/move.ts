import type { Random } from '../../../random';
import type { FleetContext } from '../context';
import type { Draft } from '../draft';
import { Proposal } from '../proposal';
import type { FleetRoute } from '../route';

/** A change too large for ruin and recreate to find. It may break rules, which are then repaired. */
export interface Move {
  /** The share of steps that begin with it. */
  odds: number;
  isUseful(context: FleetContext): boolean;
  /** At most one proposal for each route; none if it finds nothing to do near the call. */
  propose(draft: Draft, call: CallAt, random: Random): Proposal[];
}

export interface CallAt {
  route: FleetRoute;
  index: number;
}

/** The steps of a route after index `before`, up to index `last`. It may be empty. */
export interface Segment {
  route: FleetRoute;
  before: number;
  last: number;
}

const NEAREST = 12;

/** A call at one of the nearest stops, the nearer the likelier. */
export function callNear(
  { context, calls }: Draft,
  { route, index }: CallAt,
  random: Random,
): CallAt | null {
  const near = context.near[route.step[index]];
  const stop = near[random.below(Math.min(near.length, 1 + random.below(NEAREST)))];
  const other = near.length > 0 ? calls.routeOf[stop] : null;
  return other && { route: other, index: calls.indexOf[stop] };
}

/** The run that holds a call. */
export function runOf({ route, index }: CallAt): Segment {
  return { route, before: route.runStart(index), last: route.runEnd[index] - 1 };
}

/** Proposes that two segments change places. On one route, they must not overlap. */
export function exchange(a: Segment, b: Segment): Proposal[] {
  if (a.route !== b.route)
    return [
      replacing(a).addAll(b.route, b.before, b.last),
      replacing(b).addAll(a.route, a.before, a.last),
    ];
  const [first, second] = a.last <= b.before ? [a, b] : [b, a];
  const { route } = a;
  return [
    replacing({ route, before: first.before, last: second.last })
      .addAll(route, second.before, second.last)
      .addAll(route, first.last, second.before)
      .addAll(route, first.before, first.last),
  ];
}

export function replacing({ route, before, last }: Segment): Proposal {
  return new Proposal().replace(route, before, last + 1);
}
