import { NONE, TOLERANCE } from '../../../model/problem';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import type { Draft } from './draft';
import type { Schedule } from './schedule';

/** Delays are followed exactly for this many visits, and estimated from there. */
const HORIZON = 4;
/** With more stops than this, only gaps beside a stop's neighbours are priced. */
const SCAN_ALL_UP_TO = 60;
const NEIGHBOURS_PRICED = 20;

/** What goes into a gap. */
const ALONE = 0;
const RELOAD_BEFORE = 1;
const RELOAD_AFTER = 2;

/** Finds the cheapest gap for a stop and puts it there. */
export class Insertion {
  /** Loss per unit of load beyond a capacity; Infinity forbids it. */
  overloadPrice = Infinity;
  /** Prices the time that an insertion takes up instead of its loss. */
  savesTime = false;
  /** The chance of passing over a gap that would be the best so far. */
  blink = 0.01;

  private readonly context: FleetContext;
  /** The round in which the gap after each stop was last priced. */
  private readonly pricedIn: Int32Array;
  private round = 0;
  // The stop being placed, and the best gap so far.
  private stop = 0;
  private demand = 0.5;
  private opensAt = 0.5;
  private dueBy = 0.5;
  private orderLevel = 0.5;
  private price = 0.5;
  private schedule: Schedule | null = null;
  private gap = 0;
  private form = ALONE;
  private depot = NONE;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.context = draft.context;
    this.pricedIn = new Int32Array(draft.context.problem.stopCount);
  }

  /** Returns false if the stop fits nowhere. `only` confines it to one schedule. */
  place(stop: number, only: Schedule | null, thorough: boolean, limit = Infinity): boolean {
    const { draft, context } = this;
    const { demand, opensAt, dueBy, order, pinVehicle, pinPosition } = context.problem;
    this.stop = stop;
    this.demand = demand[stop];
    this.opensAt = opensAt[stop];
    this.dueBy = dueBy[stop] + TOLERANCE;
    this.orderLevel = order[stop] === NONE ? 0 : draft.orderLevel(order[stop]);
    this.price = limit;
    this.schedule = null;

    const pinned =
      pinVehicle[stop] === NONE
        ? null
        : draft.schedules.find(({ index }) => index === pinVehicle[stop])!;
    if (pinned && pinPosition[stop] !== NONE) this.priceAtPlace(pinned, pinPosition[stop]);
    else if (pinned ?? only) this.priceAll((pinned ?? only)!);
    else {
      const scansAll = context.stops.length <= SCAN_ALL_UP_TO;
      if (!scansAll) this.priceNear();
      if (scansAll || (thorough && this.schedule === null))
        for (const schedule of draft.schedules) this.priceAll(schedule);
    }
    return this.apply();
  }

  /** Returns false unless a likely gap takes the stop for less than `limit`. */
  placeBelow(stop: number, limit: number): boolean {
    return this.place(stop, null, false, limit);
  }

  private apply(): boolean {
    const { draft, schedule, gap, form, stop } = this;
    if (schedule === null) return false;
    draft.touch(schedule);
    schedule.depot = this.depot;
    schedule.insert(gap, stop);
    if (form !== ALONE) schedule.insert(form === RELOAD_BEFORE ? gap : gap + 1, schedule.depot);
    draft.refresh(schedule);
    return true;
  }

  private priceAll(schedule: Schedule): void {
    for (let gap = schedule.firstOpenGap; gap <= schedule.size; gap++) this.priceGap(schedule, gap);
  }

  /** At its pinned place, or at the end while the route is too short to have that place. */
  private priceAtPlace(schedule: Schedule, stopsBefore: number): void {
    const wanted = Math.min(stopsBefore, schedule.served[schedule.size]);
    for (let gap = schedule.firstOpenGap; gap <= schedule.size; gap++) {
      if (schedule.served[gap] === wanted) this.priceGap(schedule, gap);
    }
  }

  private priceNear(): void {
    const { scheduleOf, indexOf, schedules } = this.draft;
    const near = this.context.near[this.stop];
    this.round++;
    for (let k = 0, priced = 0; k < near.length && priced < NEIGHBOURS_PRICED; k++) {
      const schedule = scheduleOf[near[k]];
      if (schedule === null) continue;
      const at = indexOf[near[k]];
      // A neighbour on the map that is served at the wrong time of day is no neighbour.
      if (
        schedule.departure[at - 1] > this.dueBy ||
        schedule.latest[at + 1] < this.opensAt - TOLERANCE
      )
        continue;
      priced++;
      this.priceOnce(schedule, at);
      if (at > 1) this.priceOnce(schedule, at - 1);
    }
    for (const schedule of schedules) {
      this.priceGap(schedule, 0);
      if (schedule.size > 0) this.priceOnce(schedule, schedule.size);
    }
  }

  /** Most gaps beside one neighbour are beside another too. */
  private priceOnce(schedule: Schedule, gap: number): void {
    const after = schedule.place[gap];
    if (after < this.pricedIn.length) {
      if (this.pricedIn[after] === this.round) return;
      this.pricedIn[after] = this.round;
    }
    this.priceGap(schedule, gap);
  }

  private priceGap(schedule: Schedule, gap: number): void {
    if (gap < schedule.firstOpenGap) return;
    this.draft.work++;
    const { vehicle, depot } = schedule;
    const { demand } = this;
    const over = Math.min(demand, schedule.tripLoad[gap] + demand - vehicle.capacity);
    if (over <= TOLERANCE || vehicle.reload === null) {
      const surcharge = over > TOLERANCE ? over * this.overloadPrice : 0;
      if (surcharge >= this.price) return;
      if (gap > 0 || vehicle.depots.length === 1 || schedule.reloads > 0)
        this.priceForm(schedule, gap, ALONE, depot, surcharge);
      else
        for (const other of vehicle.depots) this.priceForm(schedule, gap, ALONE, other, surcharge);
      return;
    }
    const before = schedule.loadSoFar[gap];
    const room = vehicle.capacity + TOLERANCE - demand;
    if (schedule.tripLoad[gap] - before <= room)
      this.priceForm(schedule, gap, RELOAD_BEFORE, depot, 0);
    if (before <= room) this.priceForm(schedule, gap, RELOAD_AFTER, depot, 0);
  }

  private priceForm(
    schedule: Schedule,
    gap: number,
    form: number,
    depot: number,
    surcharge: number,
  ): void {
    const { context, stop } = this;
    const { service, weight, order, orderWeight } = context.problem;
    const { pace, shift, reload, done } = schedule.vehicle;
    let at = gap === 0 && done.length === 0 ? depot : schedule.place[gap];
    let clock = schedule.departure[gap];
    if (form === RELOAD_BEFORE) {
      clock += pace * context.cost(at, depot) + reload!;
      at = depot;
    }
    const arrival = Math.max(clock + pace * context.cost(at, stop), this.opensAt);
    clock = arrival + service[stop];
    if (arrival > this.dueBy || clock > shift + TOLERANCE || clock === Infinity) return;
    at = stop;
    if (form === RELOAD_AFTER) {
      clock += pace * context.cost(at, depot) + reload!;
      at = depot;
    }
    const next = gap + 1;
    if (next <= schedule.size) clock += pace * context.cost(at, schedule.place[next]);
    else if (schedule.returns) clock += pace * context.cost(at, depot);
    if (clock > schedule.latest[next] + TOLERANCE || clock === Infinity) return;

    let price = surcharge;
    if (this.savesTime) {
      const wasReached =
        next > schedule.size
          ? schedule.arrival[next]
          : schedule.departure[gap] +
            pace * context.cost(schedule.place[gap], schedule.place[next]);
      price += clock - wasReached;
    } else {
      const level = context.level(stop, arrival);
      price +=
        order[stop] === NONE
          ? weight[stop] * level
          : orderWeight[order[stop]] * Math.max(0, level - this.orderLevel) +
            0.1 * context.stake[stop] * level;
      if (price >= this.price) return;
      if (context.isTimed) price += this.delayPrice(schedule, next, clock, this.price - price);
      else price += (clock - schedule.arrival[next]) * schedule.urgency[next];
    }
    if (!(price < this.price) || this.random.next() < this.blink) return;
    this.price = price;
    this.schedule = schedule;
    this.gap = gap;
    this.form = form;
    this.depot = depot;
  }

  /** The loss added by reaching index `first` at `reached`. It may stop counting past `limit`. */
  private delayPrice(schedule: Schedule, first: number, reached: number, limit: number): number {
    const { context } = this;
    const { stopCount, opensAt } = context.problem;
    const { place, arrival, departure, level } = schedule;
    const end = Math.min(schedule.size + 1, first + HORIZON);
    let price = 0;
    let clock = reached;
    for (let i = first; i < end; i++) {
      const here = place[i];
      this.draft.work += 2;
      if (here < stopCount) {
        clock = Math.max(clock, opensAt[here]);
        if (clock === arrival[i]) return price;
        price += context.stake[here] * (context.level(here, clock) - level[i]);
        if (price >= limit) return price;
      }
      const leg =
        i < schedule.size
          ? schedule.vehicle.pace * context.cost(here, place[i + 1])
          : arrival[i + 1] - departure[i];
      clock += departure[i] - arrival[i] + leg;
    }
    return price + Math.max(0, clock - arrival[end]) * schedule.urgency[end];
  }
}
