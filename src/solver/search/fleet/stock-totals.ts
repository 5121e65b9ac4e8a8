import { idleSolution, NONE, TOLERANCE, type Problem } from '../../../model/problem';
import { stockLeft } from '../../../model/rules/stock';
import { drawnFrom, score } from '../../../model/score';
import type { Route } from './route';

type Draw = Pick<Route, 'depot' | 'drawn'>;

/** What is left in each depot, as a running total over the routes. */
export class StockTotals {
  /** The goods that some depot is limited in. */
  private readonly limited: number[];
  /** By depot, then by good: what the locked routes leave, and what all leave. */
  private readonly initial: Float64Array;
  private readonly spare: Float64Array;
  /** By vehicle: what it is on record as drawing. */
  private readonly draws: Draw[];

  constructor(private readonly problem: Problem) {
    const { goods, ids, stopCount, vehicles } = problem;
    this.limited = [...goods.keys()].filter((g) => goods[g].stock.some(Number.isFinite));
    const locked = this.isLimited ? score(problem, idleSolution(problem)).tours : [];
    this.initial = new Float64Array((ids.length - stopCount) * goods.length).map((_, i) => {
      const [depot, good] = [stopCount + Math.floor(i / goods.length), i % goods.length];
      return stockLeft(problem, good, depot) - drawnFrom(locked, good, depot);
    });
    this.spare = this.initial.slice();
    this.draws = vehicles.map(() => ({ depot: NONE, drawn: new Float64Array(goods.length) }));
  }

  get isLimited(): boolean {
    return this.limited.length > 0;
  }

  /** Takes note of what a route now draws. Recording it as it was before undoes that. */
  record({ vehicle, depot, drawn }: Route): void {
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
  overdrawnBy({ depot, drawn }: Route): number {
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
