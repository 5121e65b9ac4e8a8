import { sumOf } from '../../../model/lists';
import { idleSolution, NONE, TOLERANCE, type Problem } from '../../../model/problem';
import { stockLeft } from '../../../model/rules/stock';
import { drawnFrom, score } from '../../../model/score';
import type { FleetRoute } from './route';

type Draw = Pick<FleetRoute, 'depot' | 'drawn'>;

/** What is left in each depot, as a running total over the routes. */
export class StockTotals {
  /** How much its excess weighs. */
  readonly strictness = Float64Array.of(1);
  /** The goods that some depot is limited in. */
  private readonly limited: number[];
  /** By depot, then by good: what the locked routes leave, and what all leave. */
  private readonly initial: Float64Array;
  private readonly spare: Float64Array;
  /** By vehicle: what it is on record as drawing. */
  private readonly draws: Draw[];
  /** By good: the reciprocal of an ordinary call's demand. */
  private readonly scales: number[];

  constructor(private readonly problem: Problem) {
    const { goods, ids, stopCount, vehicles } = problem;
    this.limited = [...goods.keys()].filter((g) => goods[g].stock.some(Number.isFinite));
    const locked = this.isLimited ? score(problem, idleSolution(problem)).tours : [];
    this.initial = new Float64Array((ids.length - stopCount) * goods.length).map((_, i) => {
      const [depot, good] = [stopCount + Math.floor(i / goods.length), i % goods.length];
      return stockLeft(problem, good, depot) - drawnFrom(locked, good, depot);
    });
    this.spare = this.initial.slice();
    this.scales = goods.map(({ demand }) => demand.filter(Boolean).length / sumOf(demand) || 1);
    this.draws = vehicles.map(() => ({ depot: NONE, drawn: new Float64Array(goods.length) }));
  }

  get isLimited(): boolean {
    return this.limited.length > 0;
  }

  /** What is drawn beyond the stock, in ordinary calls. */
  get excess(): number {
    const { spare, scales } = this;
    let excess = 0;
    for (const good of this.limited)
      for (let slot = good; slot < spare.length; slot += scales.length)
        excess += scales[good] * shortfall(spare[slot]);
    return this.strictness[0] * excess;
  }

  /** How much more there would be if a depot supplied a share of a stop. */
  addedExcess(depot: number, stop: number, share: number): number {
    if (depot === NONE) return 0;
    let added = 0;
    for (const good of this.limited) {
      const spare = this.spare[this.slot(depot, good)];
      const drawn = share * this.problem.goods[good].demand[stop];
      added += this.scales[good] * (shortfall(spare - drawn) - shortfall(spare));
    }
    return this.strictness[0] * added;
  }

  /** The same if two routes swapped the steps between two gaps of each. */
  addedBySwap(
    a: FleetRoute,
    a0: number,
    a1: number,
    b: FleetRoute,
    b0: number,
    b1: number,
  ): number {
    if (a.depot === b.depot || a.depot === NONE || b.depot === NONE) return 0;
    let added = 0;
    for (const good of this.limited) {
      const { demand } = this.problem.goods[good];
      const more = demandBetween(b, b0, b1, demand) - demandBetween(a, a0, a1, demand);
      const ofA = this.spare[this.slot(a.depot, good)];
      const ofB = this.spare[this.slot(b.depot, good)];
      added +=
        this.scales[good] *
        (shortfall(ofA - more) - shortfall(ofA) + shortfall(ofB + more) - shortfall(ofB));
    }
    return this.strictness[0] * added;
  }

  /** Takes note of what a route now draws. Recording it as it was before undoes that. */
  record({ vehicle, depot, drawn }: FleetRoute): void {
    if (!this.isLimited) return;
    const draw = this.draws[vehicle.index];
    this.take(draw, -1);
    draw.depot = depot;
    for (const good of this.limited) draw.drawn[good] = drawn[good];
    this.take(draw, 1);
  }

  /** How much of `share` of a stop the depot can still supply. */
  supply(depot: number, stop: number, share: number): number {
    if (depot === NONE) return share;
    let most = share;
    for (const good of this.limited) {
      const demand = this.problem.goods[good].demand[stop];
      const spare = this.spare[this.slot(depot, good)];
      if (demand > 0 && most * demand > spare + TOLERANCE) most = spare / demand;
    }
    return most;
  }

  /** A good of which more is drawn from the route's depot than it has, partly by this route; or NONE. */
  overdrawnBy({ depot, drawn }: FleetRoute): number {
    if (depot === NONE) return NONE;
    for (const good of this.limited)
      if (drawn[good] > 0 && this.spare[this.slot(depot, good)] < -TOLERANCE) return good;
    return NONE;
  }

  /** Adds all up afresh, so that rounding never builds up. */
  keep(): void {
    if (!this.isLimited) return;
    this.spare.set(this.initial);
    for (const draw of this.draws) this.take(draw, 1);
  }

  private take({ depot, drawn }: Draw, sign: number): void {
    if (depot === NONE) return;
    for (const good of this.limited) this.spare[this.slot(depot, good)] -= sign * drawn[good];
  }

  private slot(depot: number, good: number): number {
    return (depot - this.problem.stopCount) * this.problem.goods.length + good;
  }
}

function shortfall(spare: number): number {
  return spare < -TOLERANCE ? -spare : 0;
}

/** The steps must all be calls. */
function demandBetween(
  { step, share }: FleetRoute,
  first: number,
  last: number,
  demand: Float64Array,
): number {
  let sum = 0;
  for (let i = first + 1; i <= last; i++) sum += share[i] * demand[step[i]];
  return sum;
}
