import { idleSolution, NONE } from '../../../model/problem';
import { score } from '../../../model/score';
import type { Calls } from './calls';
import type { FleetContext } from './context';

/** Stands for the loss of an order that lacks a stop. */
const INCOMPLETE = -1;

/** The loss of orders, which span routes, as running totals. Only those that have changed are worked out again. */
export class OrderTotals {
  loss = 0;
  weightLeftOut = 0;
  /** The level that done and locked calls have already brought each order to. */
  private readonly floor: Float64Array;
  /** Each order's loss as it was last kept, and the sums of those. */
  private readonly kept: Float64Array;
  private keptLoss = 0;
  private keptWeightLeftOut = 0;
  private readonly changed = new Set<number>();

  constructor(
    private readonly context: FleetContext,
    private readonly calls: Calls,
  ) {
    const { problem } = context;
    this.floor = new Float64Array(problem.orderWeight.length);
    this.kept = new Float64Array(problem.orderWeight.length);
    if (!this.isUsed) return;
    for (const { place, share, arrival } of score(problem, idleSolution(problem)).tours.flatMap(
      (tour) => tour.calls,
    )) {
      const order = share > 0 ? (problem.order[place] ?? NONE) : NONE;
      if (order !== NONE)
        this.floor[order] = Math.max(this.floor[order], context.level(place, arrival));
    }
    for (const order of this.kept.keys()) this.changed.add(order);
  }

  get isUsed(): boolean {
    return this.kept.length > 0;
  }

  /** Notes that a stop has been moved or delayed. */
  touch(stop: number): void {
    const order = this.context.problem.order[stop];
    if (order !== NONE) this.changed.add(order);
  }

  /** The level that an order's calls bring it to. */
  levelOf(order: number): number {
    let level = this.floor[order];
    for (const stop of this.context.members[order])
      level = Math.max(level, this.calls.levelOf(stop));
    return level;
  }

  update(): void {
    const { orderWeight } = this.context.problem;
    this.loss = this.keptLoss;
    this.weightLeftOut = this.keptWeightLeftOut;
    for (const order of this.changed) {
      const [before, now] = [this.kept[order], this.lossOf(order)];
      this.loss += Math.max(0, now) - Math.max(0, before);
      this.weightLeftOut +=
        orderWeight[order] * (Number(now === INCOMPLETE) - Number(before === INCOMPLETE));
    }
  }

  keep(): void {
    if (this.changed.size === 0) return;
    for (const order of this.changed) this.kept[order] = this.lossOf(order);
    this.changed.clear();
    this.keptLoss = this.keptWeightLeftOut = 0;
    for (let order = 0; order < this.kept.length; order++) {
      if (this.kept[order] === INCOMPLETE)
        this.keptWeightLeftOut += this.context.problem.orderWeight[order];
      else this.keptLoss += this.kept[order];
    }
  }

  undo(): void {
    if (this.changed.size > 0) this.changed.clear();
  }

  private lossOf(order: number): number {
    const { members, problem } = this.context;
    for (const stop of members[order]) if (this.calls.left[stop] > 0) return INCOMPLETE;
    return problem.orderWeight[order] * this.levelOf(order);
  }
}
