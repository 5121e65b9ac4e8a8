import {
  LEAST_SHARE,
  NIGHT_HERE,
  NONE,
  SMALLEST_SPLIT,
  TOLERANCE,
} from '../../../../model/problem';
import type { Random } from '../../../random';
import type { FleetContext } from '../context';
import type { Draft } from '../draft';
import { LOADS_BEFORE, Parcel } from '../loads';
import { Proposal } from '../proposal';
import { isNight, type FleetRoute } from '../route';
import * as forms from './forms';
import type { PauseForm } from './forms';
import { Gaps, type GapVisitor } from './gaps';

/** The chance of passing over a gap that would be the best so far. */
const BLINK = 0.01;
/** How often the next best gap is tried after the driver has refused one that looked good. */
const SECOND_CHOICES = { quick: 2, thorough: 12 };

/** Greedy insertion with blinks (Christiaens and Vanden Berghe 2020): puts a stop into its cheapest gap. */
export class GreedyInsertion implements GapVisitor {
  blink = BLINK;
  /** The chance that each of the rare forms is tried. Above 0, proposals are driven instead of estimated. */
  rareOdds = 0;

  private readonly context: FleetContext;
  private readonly gaps: Gaps;
  private readonly parcel: Parcel;
  /** By vehicle: the rare forms that suit it. */
  private readonly rareForms: PauseForm[][] = [];
  /** By vehicle: how much of the stop its cargo can serve; NaN until that is asked. */
  private readonly cargoRoom: Float64Array;

  // The stop being placed.
  private stop = 0;
  private wanted = 0.5;
  private isSplittable = false;
  private portions = 1;
  /** Whether the last offer was short of goods or of room. */
  private wasCramped = false;
  /** Only prices between these two are of interest. */
  private floor = 0.5;
  private price = 0.5;
  private trial = new Proposal();
  private best = new Proposal();
  private isFound = false;
  /** For the overload that the last offer would cause; and whether the best one causes any. */
  private surcharge = 0.5;
  private overloads = false;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.context = draft.context;
    this.gaps = new Gaps(draft);
    this.parcel = new Parcel(draft.context);
    this.cargoRoom = new Float64Array(draft.context.problem.vehicles.length);
  }

  /**
   * Serves up to `wanted` of the stop in one call that adds less than `limit`; false if it finds none.
   * It looks at the likely gaps, at all if those fail and it is `thorough`, or at those of one route.
   */
  place(
    stop: number,
    wanted: number,
    limit: number,
    scope: 'likely' | 'thorough' | FleetRoute,
  ): boolean {
    const { draft, gaps } = this;
    this.prepare(stop, wanted);
    let looksEverywhere = false;
    for (let refused = 0; refused <= SECOND_CHOICES[scope === 'likely' ? 'quick' : 'thorough'];) {
      this.price = limit;
      this.isFound = false;
      if (this.isSplittable)
        draft.calls.forEach(stop, (route, index) => this.offerMore(route, index));
      const sawAll = gaps.visit(
        stop,
        this,
        typeof scope === 'string' ? null : scope,
        looksEverywhere,
      );
      if (this.isFound) {
        if (this.commit()) return true;
        this.floor = this.price;
        refused++;
      } else if (scope === 'thorough' && !sawAll) looksEverywhere = true;
      else break;
    }
    return false;
  }

  /** Offers the gap every form that may pay there. */
  visitGap(route: FleetRoute, gap: number, depot: number): void {
    const { vehicle } = route;
    const { draft } = this;
    draft.otherWork++;
    const mayFilter = this.rareOdds === 0 && depot === route.depot;
    if (
      mayFilter &&
      draft.evaluator.estimate.rulesOut(route, gap, this.stop, this.wanted, this.price)
    )
      return;
    const next = route.step[gap + 1];
    this.wasCramped = false;
    this.offer(route, gap, next === NIGHT_HERE ? forms.THEN_TO_DEPOT : forms.ALONE, depot);
    const maySleep = isNight(next) && route.maySleepAt(this.stop);
    if (maySleep) this.offer(route, gap, forms.THEN_SLEEP, depot);

    if (vehicle.reload !== null && (this.wasCramped || vehicle.range < Infinity)) {
      if (route.tripStart[gap] < gap || gap === 0) {
        if (next !== NIGHT_HERE) this.offer(route, gap, forms.AFTER_RELOAD, depot);
        if (maySleep) this.offer(route, gap, forms.RELOAD_THEN_SLEEP, depot);
      }
      if (route.tripEnd[gap + 1] > gap + 1 && !isNight(next))
        this.offer(route, gap, forms.BEFORE_RELOAD, depot);
    }
    if (gap === route.size && route.nightsLeft > 0) this.offerNewDay(route, depot);
    if (this.rareOdds > 0) this.offerRareForms(route, gap, depot);
  }

  private prepare(stop: number, wanted: number): void {
    const { order, splittable } = this.context.problem;
    this.stop = stop;
    this.wanted = wanted;
    this.isSplittable = splittable[stop] === 1;
    this.portions = this.isSplittable && this.draft.excessPrice < Infinity ? 2 : 1;
    this.floor = -Infinity;
    this.parcel.ofStop(stop, wanted);
    if (this.context.hasCargo) this.cargoRoom.fill(NaN);
    this.draft.evaluator.estimate.orderLevel =
      order[stop] === NONE ? NONE : this.draft.orders.levelOf(order[stop]);
  }

  private commit(): boolean {
    const { best, stop, draft } = this;
    if (this.isSplittable && !this.overloads) {
      const at = best.steps.indexOf(stop);
      const room = draft.evaluator.roomAtCall(best, stop);
      if (room < best.shares[at] - LEAST_SHARE) {
        const isMore = best.route.step[best.kept + 1] === stop && best.resume > best.kept + 1;
        if (room - (isMore ? best.route.share[best.kept + 1] : 0) < SMALLEST_SPLIT) return false;
        best.shares[at] = room;
      }
    }
    return draft.attempt(best);
  }

  private offerNewDay(route: FleetRoute, depot: number): void {
    const { size } = route;
    const opensAt = this.context.problem.opensAt[this.stop];
    let nights = 1;
    while (nights < route.nightsLeft && route.eveningOf(route.day[size] + nights) < opensAt)
      nights++;
    if (depot !== NONE) this.offer(route, size, forms.AFTER_NIGHTS_AT_DEPOT[nights], depot);
    if (route.maySleepAt(route.place[size]))
      this.offer(route, size, forms.AFTER_NIGHTS_HERE[nights], depot);
  }

  private offerRareForms(route: FleetRoute, gap: number, depot: number): void {
    const rare = (this.rareForms[route.vehicle.index] ??= forms.RARE_FORMS.filter((form) =>
      forms.canMake(form, route),
    ));
    const isBeforePause = gap < route.size && !route.isStop(gap + 1);
    const nightsLeft = route.nightsLeft + (isNight(route.step[gap + 1]) ? 1 : 0);
    for (const form of rare) {
      if ((form.replaces && !isBeforePause) || form.nights > nightsLeft) continue;
      if (this.random.next() < this.rareOdds) this.offer(route, gap, form, depot);
    }
  }

  /** Offers to bring more to a call that the stop already has. */
  private offerMore(route: FleetRoute, index: number): void {
    for (let kind = 0; kind < this.portions; kind++) {
      const share = this.portion(kind, route, index, index, 0, route.depot);
      if (share === 0) continue;
      this.trial.replace(route, index - 1, index + 1).add(this.stop, route.share[index] + share);
      this.consider(share);
      if (share === this.wanted) return;
    }
  }

  private offer(route: FleetRoute, gap: number, form: PauseForm, depot: number): void {
    const { before, after, loading } = form;
    const tail = gap + form.replaces;
    this.draft.otherWork++;
    for (let kind = 0; kind < this.portions; kind++) {
      const share = this.portion(kind, route, gap, tail, loading, depot);
      if (share === 0) continue;
      const { trial } = this;
      trial.replace(route, gap, tail + 1, depot);
      for (let i = 0; i < before.length; i++) trial.add(before[i]);
      trial.add(this.stop, share);
      if (after !== NONE) trial.add(after);
      this.consider(share);
      if (share === this.wanted) return;
    }
  }

  /**
   * The share to offer, or 0; and its `surcharge`. A splittable stop is offered first as far as it
   * fits. All that is wanted is offered if the cargo or the stock has it, even if that overloads.
   */
  private portion(
    kind: number,
    route: FleetRoute,
    head: number,
    tail: number,
    loading: number,
    depot: number,
  ): number {
    const { draft, stop, wanted, isSplittable } = this;
    const { index, cargo } = route.vehicle;
    const isPart = isSplittable && kind === 0;
    let share = wanted;
    this.surcharge = 0;
    if (route.isOnCargo(head) && !(loading & LOADS_BEFORE)) {
      if (Number.isNaN(this.cargoRoom[index]))
        this.cargoRoom[index] = draft.evaluator.roomInCargo(route, stop);
      share = Math.min(share, this.cargoRoom[index]);
    } else {
      // What is left of a cargo adds to the stock, in a way that only the journey knows.
      if (draft.stock.isLimited && (cargo === null || isSplittable)) {
        if (isPart || draft.excessPrice === Infinity)
          share = draft.stock.supply(depot, stop, share);
        else this.surcharge = draft.priceOfExcess(draft.stock.addedExcess(depot, stop, share));
      }
      if (isPart)
        share = Math.min(share, wanted * this.parcel.partThatFits(route, head, tail, loading));
      else if (share >= wanted - LEAST_SHARE) {
        const excess = this.parcel.addedExcess(route, head, tail, loading);
        this.surcharge += draft.surcharge(route, head, excess);
        if (excess > TOLERANCE || route.tripExcess[head] > 0) this.wasCramped = true;
        if (this.surcharge >= this.price) return 0;
      }
    }
    if (share >= wanted - LEAST_SHARE) return wanted;
    this.wasCramped = true;
    return isPart && share >= SMALLEST_SPLIT ? share : 0;
  }

  /** Keeps the trial if it is the best so far. Part of a stop is priced as if the rest would cost in proportion. */
  private consider(share: number): void {
    const { trial, surcharge } = this;
    const { evaluator } = this.draft;
    const part = share / this.wanted;
    const added =
      this.rareOdds > 0
        ? evaluator.price(trial)
        : evaluator.estimate.of(trial, (this.price - surcharge) * part);
    const price = added / part + surcharge;
    if (!(price < this.price && price > this.floor) || this.random.next() < this.blink) return;
    this.price = price;
    this.isFound = true;
    this.overloads = surcharge > 0;
    this.trial = this.best;
    this.best = trial;
  }
}
