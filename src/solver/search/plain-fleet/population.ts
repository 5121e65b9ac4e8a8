import { leastBy } from '../../../model/lists';
import { routesOf } from './fleet';
import type { Candidate } from './kernel';
import { compareCandidates } from './rounds';

/** A plan that serves every stop, in a form that tells quickly how much it is like another. */
export interface Member {
  plan: Candidate;
  strictness: number;
  /** By stop. A depot counts as the complement of the vehicle's type. */
  before: Int32Array;
  after: Int32Array;
}

export function memberOf(plan: Candidate, strictness: number, stopCount: number): Member {
  const before = new Int32Array(stopCount);
  const after = new Int32Array(stopCount);
  for (const { type, stops } of routesOf(plan.routes)) {
    for (let i = 0; i < stops.length; i++) {
      before[stops[i]] = stops[i - 1] ?? ~type;
      after[stops[i]] = stops[i + 1] ?? ~type;
    }
  }
  return { plan, strictness, before, after };
}

/** How many legs from a stop one plan drives that the other does not, in either direction. */
export function distance(a: Member, b: Member): number {
  let count = 0;
  for (let stop = 0; stop < a.after.length; stop++)
    if (a.after[stop] !== b.after[stop] && a.after[stop] !== b.before[stop]) count++;
  return count;
}

/**
 * Up to `count` members, the best first. Each is the best that lies more than `spacing` from those
 * before it, or else the farthest from them, after Segura et al.'s "best non-penalised" replacement.
 */
export function survivors(members: Member[], count: number, spacing: number): Member[] {
  const waiting = members
    .toSorted((a, b) => compareCandidates(a.plan, b.plan))
    .map((member) => ({ member, apart: Infinity }));
  const kept: Member[] = [];
  while (kept.length < count && waiting.length > 0) {
    const next =
      waiting.find(({ apart }) => apart > spacing) ?? leastBy(waiting, ({ apart }) => -apart);
    waiting.splice(waiting.indexOf(next), 1);
    kept.push(next.member);
    for (const other of waiting)
      other.apart = Math.min(other.apart, distance(next.member, other.member));
  }
  return kept;
}
