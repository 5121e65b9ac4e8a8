import type { FleetRoute } from './route';

/** A step that reloads, at whichever depot the route has. */
export const RELOAD = 2 ** 29;

/**
 * A route as it might be: its own steps up to `kept`, then new ones, then a segment of some route,
 * then its own again from `resume`. One object is filled in over and over.
 */
export class Proposal {
  route!: FleetRoute;
  depot = 0;
  kept = 0;
  resume = 0;
  /** The new steps are the first `count` of these. Any depot among them stands for `RELOAD`. */
  readonly steps: number[] = [];
  readonly shares: number[] = [];
  count = 0;
  /** The segment is the steps of `source` after index `before`, up to index `last`. */
  source!: FleetRoute;
  before = 0;
  last = 0;

  /** Begins a proposal to replace the steps between two indices. Another depot needs `kept` to be 0. */
  replace(route: FleetRoute, kept: number, resume: number, depot = route.depot): this {
    this.route = this.source = route;
    this.depot = depot;
    this.kept = kept;
    this.resume = resume;
    this.count = this.before = this.last = 0;
    return this;
  }

  add(step: number, share = 0): this {
    this.steps[this.count] = step;
    this.shares[this.count++] = share;
    return this;
  }

  /** Adds a route's steps after index `before`, up to index `last`, as new ones. */
  addAll({ step, share }: FleetRoute, before: number, last: number): this {
    for (let i = before + 1; i <= last; i++) this.add(step[i], share[i]);
    return this;
  }

  addReversed({ step, share }: FleetRoute, before: number, last: number): this {
    for (let i = last; i > before; i--) this.add(step[i], share[i]);
    return this;
  }

  /** Ends with part of a run, which can be estimated in constant time. */
  withSegment(source: FleetRoute, before: number, last: number): this {
    this.source = source;
    this.before = before;
    this.last = last;
    return this;
  }

  /** Makes the segment new steps, so that the proposal no longer depends on another route. */
  detach(): this {
    this.addAll(this.source, this.before, this.last);
    this.before = this.last = 0;
    return this;
  }
}

/** Two proposals for parts of one route that do not overlap, as one. */
export function joined(a: Proposal, b: Proposal): Proposal {
  const [first, second] =
    a.resume <= b.kept + 1 ? [a.detach(), b.detach()] : [b.detach(), a.detach()];
  first.addAll(first.route, first.resume - 1, second.kept);
  for (let i = 0; i < second.count; i++) first.add(second.steps[i], second.shares[i]);
  first.resume = second.resume;
  return first;
}
