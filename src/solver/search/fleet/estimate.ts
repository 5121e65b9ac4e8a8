import { closingAfter, openingAfter } from '../../../model/calendar';
import { EARLY_BREAK, endOf, NIGHT_AT_DEPOT, NONE, TOLERANCE } from '../../../model/problem';
import type { FleetContext } from './context';
import type { Proposal } from './proposal';
import { isNight, type FleetRoute } from './route';
import { returnRate } from './slack';

/** Steps are followed one by one for this many, and the rest are taken together. */
const HORIZON = 4;
/** Where curves flatten, a delay costs less than their slopes say, but seldom less than this share. */
const SURE_SHARE_OF_DELAY = 0.7;
/** A stop that does not delay its order is still better served early, by this share of its stake. */
const EARLY_IN_ORDER = 0.1;

/**
 * Prices a proposal by concatenating what its routes' columns say, in time that does not grow with
 * the routes. It is exact for linear loss without waiting or breaks. It knows nothing of loads, and
 * takes a night only at the end of a route or in place of another. It is a filter: the driver decides.
 */
export class Estimate {
  /** Prices the minutes that a proposal takes up, instead of money. */
  savesTime = false;
  /** Where the stop being placed belongs to an order, the level that the order has reached; else NONE. */
  orderLevel = NONE;
  /** Money, or minutes, for each unit of excess; Infinity forbids it. */
  excessPrice = Infinity;
  /** Steps followed so far. */
  steps = 0;

  // The vehicle on its imagined way. The halves keep the engine from storing them as whole numbers.
  private route!: FleetRoute;
  private at = NONE;
  private day = 0;
  private clock = 0.5;
  private km = 0.5;
  /** The value of `km` at which the range is used up. */
  private rangeEnd = 0.5;
  private busy = 0.5;
  private money = 0.5;
  /** Minutes of breaks that have yet to be placed. */
  private rest = 0.5;
  /** The end of the work from which this day's hours are reckoned. */
  private paidUntil = 0.5;
  /** Minutes of overtime: on this day, and on those before it less what the route had. */
  private late = 0.5;
  private overtime = 0.5;

  constructor(private readonly context: FleetContext) {}

  /** What the proposal would add; Infinity if it seems to break a rule, or to add `limit` or more. */
  of(proposal: Proposal, limit: number): number {
    const { route, kept, steps, shares, count, depot } = proposal;
    let { resume } = proposal;
    while (route.step[resume] === EARLY_BREAK) resume++;
    this.begin(route, kept, resume, depot);
    for (let i = 0; i < count; i++) {
      const step = steps[i];
      const isStop = step >= 0 && step < this.context.problem.stopCount;
      if (!(isStop ? this.call(step, shares[i]) : this.pause(step, depot, kept, resume)))
        return Infinity;
    }
    if (proposal.last > proposal.before && !this.follow(proposal)) return Infinity;
    return this.rejoin(kept, resume, depot, limit);
  }

  /**
   * Whether a call in this gap is sure to be late, or all but sure to add `limit` or more, whichever
   * pauses go with it. This takes a few look-ups, and spares most gaps an estimate.
   */
  rulesOut(route: FleetRoute, gap: number, stop: number, share: number, limit: number): boolean {
    const { context } = this;
    const { problem } = context;
    const { legs, vehicle, place } = route;
    const next = gap + 1;
    const there = legs.cost(place[gap], stop);
    const arrival = Math.max(route.departure[gap] + vehicle.pace * there, problem.opensAt[stop]);
    if (arrival > problem.dueBy[stop] + TOLERANCE) return true;
    let money = 0;
    const mayEndDay = route.step[next] < NONE || (gap === route.size && route.nightsLeft > 0);
    if (!mayEndDay) {
      const onward = legs.cost(stop, place[next]);
      const ready = arrival + problem.service[stop] + vehicle.pace * onward;
      if (ready > route.latest[next] + TOLERANCE) return true;
      const detour = there + onward - legs.cost(place[gap], place[next]);
      const overtime = ready - route.inHours[next] - route.overtime[gap];
      if (overtime > TOLERANCE) money = this.priceOvertime(route, gap, overtime);
      if (this.savesTime) return money + vehicle.pace * detour + problem.service[stop] >= limit;
      const delay = ready + route.rested[next] - route.rested[gap] - route.arrival[next];
      if (delay > 0)
        money += (context.isTimed ? SURE_SHARE_OF_DELAY : 1) * delay * route.urgency[next];
      if (vehicle.cost.perKm > 0 && legs.isInKm) money += vehicle.cost.perKm * detour;
      if (money >= limit) return true;
    }
    if (this.savesTime || this.orderLevel !== NONE) return false;
    return money + context.rate[stop] * share * context.level(stop, arrival) >= limit;
  }

  private begin(route: FleetRoute, kept: number, resume: number, depot: number): void {
    const { vehicle } = route;
    this.route = route;
    this.at = depot === route.depot ? route.place[kept] : depot;
    this.day = route.day[kept];
    this.clock = route.departure[kept];
    this.km = route.km[kept];
    this.rangeEnd = route.km[route.tripStart[kept]] + vehicle.range + TOLERANCE;
    this.busy = this.late = 0;
    this.overtime = -route.overtime[kept];
    if (route.day[resume - 1] > this.day) this.overtime -= route.overtime[resume - 1];
    this.rest = route.rested[resume] - route.rested[kept];
    this.paidUntil = route.arrival[Math.min(kept + 1, resume)];
    this.money = route.charge[kept] - route.charge[resume - 1];
    if (!route.isUsed) this.money += vehicle.cost.fixed + returnRate(route) * this.clock;
  }

  private driveTo(place: number): void {
    const { route, at } = this;
    const cost = route.legs.cost(at, place);
    const minutes = route.vehicle.pace * cost;
    if (cost > 0) this.km += route.kmFor(at, place, cost);
    this.clock += minutes;
    this.busy += minutes;
    this.at = place;
  }

  private call(stop: number, share: number): boolean {
    const { context } = this;
    const { problem } = context;
    this.steps++;
    this.driveTo(stop);
    const arrival = openingAfter(problem, stop, this.clock);
    if (arrival > problem.dueBy[stop] + TOLERANCE) return false;
    if (problem.periods[stop] !== null && closingAfter(problem, stop, arrival) === -Infinity)
      return false;
    this.rest = Math.max(0, this.rest - (arrival - this.clock));
    this.busy += problem.service[stop];
    this.clock = arrival + problem.service[stop];
    const level = context.level(stop, arrival);
    if (this.orderLevel === NONE) this.money += context.rate[stop] * share * level;
    else {
      const weight = problem.lossValue * problem.orderWeight[problem.order[stop]];
      this.money +=
        weight * Math.max(0, level - this.orderLevel) + EARLY_IN_ORDER * context.rate[stop] * level;
    }
    const { route } = this;
    return this.mayEnd(this.clock, Math.min(route.vehicle.shift, route.eveningOf(this.day)));
  }

  /** Notes any overtime, and says whether that much is allowed. */
  private mayEnd(time: number, due: number): boolean {
    if (time <= due + TOLERANCE) return true;
    this.late = Math.max(this.late, time - due);
    return this.excessPrice < Infinity && this.late <= this.context.grace;
  }

  private priceOvertime(route: FleetRoute, gap: number, minutes: number): number {
    return (
      (minutes / this.context.callMinutes) * this.excessPrice * route.strictness[route.day[gap]]
    );
  }

  private pause(step: number, depot: number, kept: number, resume: number): boolean {
    const { route } = this;
    if (step === EARLY_BREAK) return true;
    if (step >= 0 || step === NIGHT_AT_DEPOT) {
      this.driveTo(depot);
      if (this.km > this.rangeEnd) return false;
      this.rangeEnd = this.km + route.vehicle.range + TOLERANCE;
    }
    if (!isNight(step)) {
      this.clock += route.vehicle.reload!;
      this.busy += route.vehicle.reload!;
      return true;
    }
    const isFirstNight = this.day === route.day[kept];
    const evening = this.clock + (isFirstNight ? route.rested[kept + 1] - route.rested[kept] : 0);
    if (!this.mayEnd(evening, route.eveningOf(this.day))) return false;
    this.overtime += this.late;
    this.late = 0;
    this.money += route.vehicle.cost.perMinute * (evening - this.paidUntil);
    this.rest = resume > kept + 1 ? route.rested[resume] - route.rested[resume - 1] : 0;
    this.clock = this.paidUntil = route.morningOf(++this.day);
    return true;
  }

  /** Takes the first calls of the segment, and the others as they were but for a shift in time. */
  private follow({ source, before, last }: Proposal): boolean {
    const { prospects } = this.context;
    const followed = Math.min(last, before + HORIZON);
    for (let i = before + 1; i <= followed; i++) {
      const stop = source.step[i];
      if (!prospects.allows(this.route.vehicle.index, stop) || !this.call(stop, source.share[i]))
        return false;
    }
    if (followed === last) return true;
    const delay = this.clock - source.departure[followed];
    const next = followed + 1;
    const isTail = last === source.size;
    if (isTail && source.ready[next] + delay > source.latest[next] + TOLERANCE) return false;
    this.money += source.charge[last] - source.charge[followed];
    this.money += delay * Math.max(0, source.urgency[next] - source.urgency[last + 1]);
    this.km += source.km[last] - source.km[followed];
    this.busy += source.busy[last] - source.busy[followed];
    this.clock = source.departure[last] + delay - (source.rested[last] - source.rested[followed]);
    this.at = source.place[last];
    return true;
  }

  private rejoin(kept: number, resume: number, depot: number, limit: number): number {
    const { route, context } = this;
    const { vehicle } = route;
    const isEnd = resume > route.size;
    const isNewDay = this.day > route.day[resume - 1];
    this.driveTo(isEnd ? endOf(context.problem, vehicle, depot) : route.place[resume]);
    const ready = this.clock + this.rest;
    if (ready === Infinity || (!isNewDay && ready > route.latest[resume] + TOLERANCE))
      return Infinity;
    if (!this.mayEnd(ready, isNewDay ? route.eveningOf(this.day) : route.inHours[resume]))
      return Infinity;
    if (this.km + route.km[route.tripEnd[resume]] - route.km[resume] > this.rangeEnd)
      return Infinity;

    const overtime = this.overtime + this.late;
    const surcharge =
      overtime === 0 || this.excessPrice === Infinity
        ? 0
        : this.priceOvertime(route, kept, overtime);
    if (this.savesTime) {
      const stay =
        isEnd || isNight(route.step[resume]) ? 0 : route.departure[resume] - route.arrival[resume];
      return surcharge + this.busy + stay - (route.busy[resume] - route.busy[kept]);
    }
    const { perKm, perMinute } = vehicle.cost;
    const money =
      surcharge + this.money + (perKm + context.tieBreak) * (this.km - route.km[resume]);
    const delay = ready - route.ready[resume];
    if (isNewDay) return money + perMinute * (ready - this.paidUntil) + returnRate(route) * delay;
    if (!context.isTimed) return money + delay * route.urgency[resume];
    return money >= limit && delay >= 0
      ? Infinity
      : money + this.priceDelay(resume, delay, limit - money);
  }

  /** The money lost by being `minutes` later at index `first`. It may stop counting past `limit`. */
  private priceDelay(first: number, minutes: number, limit: number): number {
    const { context, route } = this;
    const { step, share, ready, arrival, level, urgency } = route;
    const end = Math.min(route.size + 1, first + HORIZON);
    let delay = minutes;
    let money = 0;
    for (let i = first; i < end; i++) {
      const stop = step[i];
      if (isNight(stop)) return money + delay * urgency[i];
      if (!route.isStop(i)) continue;
      this.steps++;
      const start = openingAfter(context.problem, stop, ready[i] + delay);
      delay = start - arrival[i];
      if (delay === 0) return money;
      money += context.rate[stop] * share[i] * (context.level(stop, start) - level[i]);
      if (money >= limit && delay > 0) return Infinity;
    }
    const wait = arrival[end] - ready[end];
    return money + (wait > 0 ? Math.max(0, delay - wait) : delay) * urgency[end];
  }
}
