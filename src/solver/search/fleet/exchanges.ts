import { NONE } from '../../../model/problem';
import type { Random } from '../../random';
import type { Draft } from './draft';
import { Parcel } from './loads';
import { joined, Proposal } from './proposal';
import type { FleetRoute } from './route';

const NEIGHBOURS = 30;
/** The chance of drawing a stop from where there is excess. */
const AT_EXCESS = 0.15;
/** The chances of each kind of change between two runs. The rest swap segments of up to two calls. */
const ODDS = { runs: 0.005, tails: 0.1, long: 0.1, aside: 0.35 };
/** A call is moved past at most this many others of its run. */
const REACH = 5;
/** Most changes within a run are taken, and driving them is dear. So only this share is tried. */
const WITHIN_RUN = 0.15;
/** In temperatures: a surcharge that no saving is likely to make up for. */
const HOPELESS = 12;
/** One search of so many draws follows each ruin for every few stops. */
const SEARCHES = { stopsForEach: 8, most: 12, draws: 100 };
const WORK_PER_DRAW = 3;

/**
 * Small changes between two calls that lie near each other. Few are any good, so they are only
 * estimated, by the million, until one seems good enough to be driven.
 */
export class Exchanges {
  /** How often `makeOne` should follow a ruin. */
  readonly perRuin: number;
  /** By how much the change that was last found may worsen the plan. */
  leeway = 0.5;
  private readonly here = new Proposal();
  private readonly there = new Proposal();
  private isWithinRun = false;
  private hopeless = Infinity;
  private readonly parcel: Parcel;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    const { stops, hasSeveralRuns } = draft.context;
    this.parcel = new Parcel(draft.context);
    this.perRuin = hasSeveralRuns
      ? Math.min(SEARCHES.most, stops.length / SEARCHES.stopsForEach)
      : 0;
  }

  /** Applies the first change that annealing would take. False if it draws none. */
  makeOne(temperature: number): boolean {
    const { draft, random } = this;
    draft.evaluator.estimate.orderLevel = NONE;
    this.hopeless = HOPELESS * temperature;
    for (let i = 0; i < SEARCHES.draws; i++) {
      draft.otherWork += WORK_PER_DRAW;
      const price = this.draw();
      if (!(price < this.hopeless)) continue;
      this.leeway = -temperature * Math.log(random.next());
      if (price >= this.leeway) continue;
      draft.apply(this.proposals);
      return true;
    }
    return false;
  }

  /** Those of the last draw, at most one for each route. They can be taken once. */
  get proposals(): Proposal[] {
    const { here, there } = this;
    if (this.isWithinRun) return [here];
    return here.route === there.route ? [joined(here, there)] : [here, there];
  }

  /** Fills in the proposals, and estimates what they add. Infinity if it finds none to make. */
  draw(): number {
    const { draft, random } = this;
    const { context, calls, strained } = draft;
    const stops = strained.length > 0 && random.next() < AT_EXCESS ? strained : context.stops;
    const stop = stops[random.below(stops.length)];
    const near = context.near[stop];
    if (near.length === 0) return Infinity;
    const neighbour = near[random.below(Math.min(near.length, NEIGHBOURS))];
    const a = calls.routeOf[stop];
    const b = calls.routeOf[neighbour];
    if (!a || !b) return Infinity;
    const i = calls.indexOf[stop];
    const j = calls.indexOf[neighbour];
    const endOfA = a.runEnd[i] - 1;
    const endOfB = b.runEnd[j] - 1;
    this.isWithinRun = a === b && endOfA === endOfB;
    if (this.isWithinRun) return this.reorder(a, i, j);
    if (!context.prospects.allows(b.vehicle.index, stop)) return Infinity;

    const gap = j - random.below(2);
    let roll = random.next();
    if ((roll -= ODDS.runs) < 0) return this.swapRuns(a, i);
    if ((roll -= ODDS.aside) < 0) return this.swapAside(a, i, b, gap);
    if ((roll -= ODDS.tails) < 0) return this.swap(a, i - 1, endOfA, b, gap, endOfB);
    if (roll < ODDS.long) {
      const last = i + random.below(endOfA - i + 1);
      return this.swap(a, i - 1, last, b, gap, this.lastNear(a.step[last + 1], b, gap, endOfB));
    }
    const last = Math.min(endOfA, i + random.below(2));
    return this.swap(a, i - 1, last, b, gap, Math.min(endOfB, gap + random.below(3)));
  }

  /** Or-opt or 2-opt: the call at `i` comes to stand beside that at `j`. */
  private reorder(route: FleetRoute, i: number, j: number): number {
    const { here } = this;
    if (Math.abs(i - j) > REACH || this.random.next() > WITHIN_RUN) return Infinity;
    const before = Math.min(i, j) - 1;
    const last = Math.max(i, j);
    here.replace(route, before, last + 1);
    if (this.random.next() < 0.5) here.addReversed(route, before, last);
    else if (i < j) here.addAll(route, i, j).addAll(route, before, i);
    else here.addAll(route, i - 1, i).addAll(route, before, i - 1);
    return this.draft.evaluator.estimate.of(here, Infinity);
  }

  /** CROSS-exchange (Taillard et al. 1997): the steps between two gaps change places with others. */
  private swap(
    a: FleetRoute,
    a0: number,
    a1: number,
    b: FleetRoute,
    b0: number,
    b1: number,
  ): number {
    this.here.replace(a, a0, a1 + 1).withSegment(b, b0, b1);
    this.there.replace(b, b0, b1 + 1).withSegment(a, a0, a1);
    return this.price(a, a0, a1, b, b0, b1);
  }

  /** With a run anywhere, which changes nothing but the vehicle and the time. That frees both for other stops. */
  private swapRuns(a: FleetRoute, i: number): number {
    const { draft, random } = this;
    const b = draft.routes[random.below(draft.routes.length)];
    const gap = random.below(b.size + 1);
    const [a0, b0] = [a.runStart(i), b.runStart(gap)];
    if (a === b && a0 === b0) return Infinity;
    return this.swap(a, a0, a.runEnd[i] - 1, b, b0, b.runEnd[gap + 1] - 1);
  }

  /** The call at `i` goes into the gap, and another call of that run takes its place: after Vidal's SWAP*. */
  private swapAside(a: FleetRoute, i: number, b: FleetRoute, gap: number): number {
    const { there } = this;
    const j = gap - REACH + 1 + this.random.below(2 * REACH);
    const runEnd = b.runEnd[gap + 1];
    if (j < 1 || j >= runEnd || !b.isStop(j) || b.runEnd[j] !== runEnd) return Infinity;
    this.here.replace(a, i - 1, i + 1).withSegment(b, j - 1, j);
    if (j > gap)
      there
        .replace(b, gap, j + 1)
        .add(a.step[i], a.share[i])
        .withSegment(b, gap, j - 1);
    else
      there
        .replace(b, j - 1, gap + 1)
        .addAll(b, j, gap)
        .withSegment(a, i - 1, i);
    return this.price(a, i - 1, i, b, j - 1, j);
  }

  /** The index of a call after the gap that lies near `step`, from which the other run can go on. */
  private lastNear(step: number, route: FleetRoute, gap: number, end: number): number {
    const { context, calls } = this.draft;
    const near = context.near[step] ?? [];
    for (let k = this.random.below(3); k < Math.min(near.length, NEIGHBOURS); k++) {
      const index = calls.indexOf[near[k]];
      if (calls.routeOf[near[k]] === route && index > gap && index <= end) return index;
    }
    return end;
  }

  /** Of the two proposals, which swap the goods between two gaps of each route. */
  private price(
    a: FleetRoute,
    a0: number,
    a1: number,
    b: FleetRoute,
    b0: number,
    b1: number,
  ): number {
    const { draft, parcel } = this;
    const { estimate } = draft.evaluator;
    const price =
      draft.surcharge(a, a0, parcel.between(b, b0, b1).addedExcess(a, a0, a1, 0)) +
      draft.surcharge(b, b0, parcel.between(a, a0, a1).addedExcess(b, b0, b1, 0)) +
      draft.priceOfExcess(draft.stock.addedBySwap(a, a0, a1, b, b0, b1));
    if (price > this.hopeless && a.overtime[a0] + b.overtime[b0] === 0) return Infinity;
    const here = estimate.of(this.here, Infinity);
    return here < Infinity ? price + here + estimate.of(this.there, Infinity) : Infinity;
  }
}
