import { sumOf } from '../../../model/lists';
import { idleSolution, isStop, LEAST_SHARE, NONE, TOLERANCE } from '../../../model/problem';
import type { Solution, Tour } from '../../../model/problem';
import type { Rank } from '../../../model/score';
import { Calls } from './calls';
import type { FleetContext } from './context';
import { Evaluator } from './evaluator';
import { sumExcess, makeStricter } from './excess';
import { sumLoads } from './loads';
import { OrderTotals } from './order-totals';
import { Proposal } from './proposal';
import { repair, repairStock } from './repair';
import { FleetRoute } from './route';
import { sumSlack } from './slack';
import { StockTotals } from './stock-totals';

/** A rank, less what no plan can change, with the two measures that steer the search. */
export interface Fitness extends Required<Rank> {
  /** Overloads, overtime and overdrawn stock, in ordinary calls. */
  excess: number;
  /** Minutes of work: the fewer, the more room for other stops. */
  busy: number;
}

type LeftOut = Pick<Rank, 'pinsLeftOut' | 'weightLeftOut' | 'stopsLeftOut'>;

/** The work that a step takes when it is driven, and when it is estimated. */
const WORK = { driven: 5, estimated: 1 };

/** A plan being worked on. Its changes since the last `keep` can be undone. */
export class Draft {
  /** One for each vehicle that may move. */
  readonly routes: FleetRoute[];
  readonly calls: Calls;
  readonly orders: OrderTotals;
  readonly stock: StockTotals;
  readonly evaluator: Evaluator;
  /** The routes changed since the last `keep` or `undo`. */
  readonly touched: FleetRoute[] = [];
  /** By stop: the money lost for each unit of its share in the plan that was last kept, without orders. */
  readonly keptCharge: Float64Array;
  /** Calls in an ordinary run and in the longest, when the draft was made. */
  readonly meanRun: number;
  readonly longestRun: number;
  /** The stops on trips and days that had excess when they were last tightened. */
  strained: number[] = [];
  /** Work done that the evaluator does not count. */
  otherWork = 0;

  /** By vehicle: a touched route as it was before. */
  private readonly saved: FleetRoute[];
  private readonly isTouched: Uint8Array;
  private readonly undoing = new Proposal();
  private keptLeftOut: LeftOut;
  private keptStockExcess = 0;

  /** The solution may lack stops and break rules: what does not fit is left out. */
  constructor(
    readonly context: FleetContext,
    solution: Solution,
    excessPrice = Infinity,
  ) {
    const { vehicles } = context.problem;
    this.routes = vehicles.flatMap((vehicle) =>
      vehicle.fixed ? [] : new FleetRoute(context, vehicle),
    );
    this.saved = vehicles.map((vehicle) => new FleetRoute(context, vehicle));
    this.isTouched = new Uint8Array(vehicles.length);
    this.keptCharge = new Float64Array(context.problem.stopCount);
    this.evaluator = new Evaluator(context);
    this.excessPrice = excessPrice;
    this.calls = new Calls(context, this.routes);
    this.orders = new OrderTotals(context, this.calls);
    this.stock = new StockTotals(context.problem);
    this.keptLeftOut = this.sumLeftOut(this.calls.out);
    for (const route of this.routes) this.adopt(route, solution[route.vehicle.index]);
    repairStock(this);
    this.keep();
    const runs = this.routes.flatMap((route) => route.runLengths());
    this.meanRun = sumOf(runs) / Math.max(1, runs.length);
    this.longestRun = runs.reduce((a, b) => Math.max(a, b), 0);
  }

  /** A measure of effort that does not depend on the clock. */
  get work(): number {
    const { estimate, drivers, steps } = this.evaluator;
    const driven = drivers.reduce((sum, driver) => sum + driver.steps, steps);
    return this.otherWork + WORK.estimated * estimate.steps + WORK.driven * driven;
  }

  /** Money for each unit of excess; Infinity forbids it. */
  get excessPrice(): number {
    return this.evaluator.estimate.excessPrice;
  }

  set excessPrice(price: number) {
    this.evaluator.estimate.excessPrice = price;
  }

  /** For adding this much excess at a gap. */
  surcharge(route: FleetRoute, gap: number, excess: number): number {
    return this.priceOfExcess(excess) * route.strictness[route.day[gap]];
  }

  priceOfExcess(excess: number): number {
    return excess <= TOLERANCE && excess >= -TOLERANCE ? 0 : excess * this.excessPrice;
  }

  /** How much excess weighs in the stock, and on the days of each route. */
  get strictness(): Float64Array[] {
    return [this.stock, ...this.routes].map(({ strictness }) => strictness);
  }

  /** Weighs lasting excess more. No change may be pending. */
  tighten(): void {
    this.strained = makeStricter(this.routes, this.stock);
    this.keptStockExcess = this.stock.excess;
  }

  get hasExcess(): boolean {
    return this.stock.excess > 0 || this.routes.some(({ excess }) => excess > 0);
  }

  /** Makes the proposals' changes, and takes off whatever then breaks a rule. */
  apply(proposals: Proposal[]): void {
    for (const proposal of proposals) proposal.detach();
    for (const { route, kept, resume } of proposals) this.withdraw(route, kept, resume - 1);
    for (const proposal of proposals) this.write(proposal);
    for (const { route } of proposals) repair(this, route);
    repairStock(this);
  }

  /** Makes the change if it breaks no rule. */
  attempt(proposal: Proposal): boolean {
    const { route, kept, resume, count } = proposal.detach();
    const { undoing } = this;
    undoing.replace(route, kept, kept + count + 1).addAll(route, kept, resume - 1);
    this.withdraw(route, kept, resume - 1);
    this.write(proposal);
    if (
      this.drive(route) === 0 &&
      (this.excessPrice < Infinity || this.stock.overdrawnBy(route) === NONE)
    )
      return true;
    this.withdraw(route, kept, kept + count);
    this.write(undoing);
    repair(this, route);
    return false;
  }

  /** Takes out the step at `index`. The route must be repaired afterwards. */
  remove(route: FleetRoute, index: number): void {
    this.withdraw(route, index - 1, index);
    route.splice(index - 1, 1, 0);
  }

  /** Drives a changed route. Returns the index of its first fault, or 0 once all its columns are right. */
  drive(route: FleetRoute): number {
    const from = route.driven;
    const mayStrain = this.excessPrice < Infinity;
    if (!mayStrain && route.firstExcess > 0) route.driven = Math.min(from, route.firstExcess - 1);
    const fault = this.evaluator.drivers[route.vehicle.index].drive(route, mayStrain);
    this.otherWork += route.size >> 1;
    if (fault > 0) return fault;
    sumSlack(route);
    sumLoads(route);
    sumExcess(route);
    if (route.firstExcess > 0 && route.excess === 0) return route.firstExcess;
    this.calls.locate(route, route.unchanged);
    this.stock.record(route);
    return 0;
  }

  /** How much the total has risen since the last `keep`, with excess and ties, but without orders. */
  get rise(): number {
    let rise = this.priceOfExcess(this.stock.excess - this.keptStockExcess);
    for (const route of this.touched)
      rise += this.priceOf(route) - this.priceOf(this.saved[route.vehicle.index]);
    return rise;
  }

  fitness(): Fitness {
    const { calls, orders } = this;
    this.touchOrders();
    orders.update();
    const leftOut = calls.hasCoverageChanged ? this.sumLeftOut(calls.findOut()) : this.keptLeftOut;
    const fitness = {
      pinsLeftOut: leftOut.pinsLeftOut,
      weightLeftOut: leftOut.weightLeftOut + orders.weightLeftOut,
      stopsLeftOut: leftOut.stopsLeftOut,
      loss: orders.loss,
      total: 0,
      km: 0,
      excess: this.stock.excess,
      busy: 0,
    };
    for (const { size, loss, km, busy, cost, excess } of this.routes) {
      fitness.loss += loss[size + 1];
      fitness.km += km[size + 1];
      fitness.busy += busy[size + 1];
      fitness.total += cost;
      fitness.excess += excess;
    }
    fitness.total += this.context.problem.lossValue * fitness.loss;
    this.otherWork += this.routes.length + calls.changed.length;
    return fitness;
  }

  keep(): void {
    const { calls } = this;
    const hasCoverageChanged = calls.hasCoverageChanged;
    const { weight, lossValue } = this.context.problem;
    for (const route of this.touched) {
      const { step, level } = route;
      for (let i = route.unchanged + 1; i <= route.size; i++)
        if (route.isStop(i)) this.keptCharge[step[i]] = lossValue * weight[step[i]] * level[i];
    }
    this.touchOrders();
    this.orders.keep();
    this.stock.keep();
    this.keptStockExcess = this.stock.excess;
    calls.keep();
    if (hasCoverageChanged) this.keptLeftOut = this.sumLeftOut(calls.out);
    this.forgetChanges();
  }

  undo(): void {
    this.calls.undo();
    this.orders.undo();
    for (const route of this.touched) {
      route.copy(this.saved[route.vehicle.index]);
      route.driven = Math.min(route.driven, route.unchanged);
      this.calls.locate(route, route.unchanged);
      this.stock.record(route);
      this.otherWork += 4 + (route.size >> 1);
    }
    this.forgetChanges();
  }

  toSolution(): Solution {
    const solution = idleSolution(this.context.problem);
    for (const route of this.routes) solution[route.vehicle.index] = route.toTour();
    return solution;
  }

  private adopt(route: FleetRoute, { depot, visits, shares }: Tour): void {
    const { problem, prospects } = this.context;
    const { depots, index } = route.vehicle;
    route.depot = depots.includes(depot) ? depot : depots[0];
    const proposal = new Proposal();
    for (const [i, step] of visits.entries()) {
      proposal.replace(route, route.size, route.size + 1);
      if (!isStop(problem, step)) this.write(proposal.add(step));
      else if (prospects.allows(index, step)) {
        const left = this.calls.left[step];
        const share = problem.splittable[step] ? Math.min(left, shares?.[i] ?? left) : left;
        if (share > LEAST_SHARE) this.write(proposal.add(step, share));
      }
    }
    this.touch(route);
    repair(this, route);
  }

  private touch(route: FleetRoute): void {
    const { index } = route.vehicle;
    if (this.isTouched[index]) return;
    this.isTouched[index] = 1;
    this.saved[index].copy(route);
    this.touched.push(route);
  }

  /** Notes that the calls after index `before`, up to index `last`, are about to go. */
  private withdraw(route: FleetRoute, before: number, last: number): void {
    this.touch(route);
    for (let i = before + 1; i <= last; i++)
      if (route.isStop(i)) this.calls.serve(route.step[i], -route.share[i]);
  }

  private write({ route, depot, kept, resume, steps, shares, count }: Proposal): void {
    const { stopCount } = this.context.problem;
    route.splice(kept, resume - kept - 1, count);
    route.depot = depot;
    for (let i = 0; i < count; i++) {
      const step = steps[i];
      // With a free start there is nowhere to reload: such a step stays, as a fault to be repaired.
      route.step[kept + 1 + i] = step < stopCount ? step : Math.max(depot, stopCount);
      route.share[kept + 1 + i] = shares[i];
      if (step >= 0 && step < stopCount) this.calls.serve(step, shares[i]);
    }
  }

  private priceOf({ size, loss, km, cost, excess }: FleetRoute): number {
    const { problem, tieBreak } = this.context;
    const price = problem.lossValue * loss[size + 1] + cost + tieBreak * km[size + 1];
    return excess > 0 ? price + excess * this.excessPrice : price;
  }

  private touchOrders(): void {
    const { orders } = this;
    if (!orders.isUsed) return;
    for (const stop of this.calls.changed) orders.touch(stop);
    for (const route of this.touched)
      for (let i = route.unchanged + 1; i <= route.size; i++)
        if (route.isStop(i)) orders.touch(route.step[i]);
  }

  private sumLeftOut(stops: number[]): LeftOut {
    const { weight, pinVehicle } = this.context.problem;
    const sums = { pinsLeftOut: 0, weightLeftOut: 0, stopsLeftOut: 0 };
    for (const stop of stops) {
      const left = this.calls.left[stop];
      if (pinVehicle[stop] !== NONE) sums.pinsLeftOut += left;
      sums.weightLeftOut += left * weight[stop];
      sums.stopsLeftOut += left;
    }
    this.otherWork += stops.length;
    return sums;
  }

  private forgetChanges(): void {
    for (const route of this.touched) {
      this.isTouched[route.vehicle.index] = 0;
      route.unchanged = route.size;
    }
    this.touched.length = 0;
  }
}
