import { allocate, Floats, Ints } from '../memory';
import { spend } from '../work';
import { call, pause, setOut } from './drive';
import { stops } from './instance';
import { allocateSteps, copySteps, END, locate, mostSteps, RELOAD, Route, Steps } from './route';
import { isFreshStart, sumBackward } from './slack';
import { draw, goodCount } from './stock';

/**
 * A route as it might be: its own steps up to index `kept`, then new ones, then its own again from
 * index `resume`. It is filled in, driven, and then perhaps made.
 */
@unmanaged
export class Edit {
  route: Route;
  kept: i32;
  resume: i32;
  whats: Ints;
  shares: Floats;
  count: i32;

  /** Once driven, `steps` up to index `top` stand for the route's from index `first` to index `last`. */
  steps: Steps;
  top: i32;
  first: i32;
  last: i32;
  /** The calls that the route would have. */
  calls: i32;

  static create(): Edit {
    const edit = changetype<Edit>(allocate(offsetof<Edit>()));
    edit.whats = changetype<Ints>(allocate(2 * mostSteps * 4));
    edit.shares = changetype<Floats>(allocate(2 * mostSteps * 8));
    edit.steps = allocateSteps();
    return edit;
  }

  @inline replace(route: Route, kept: i32, resume: i32): Edit {
    this.route = route;
    this.kept = kept;
    this.resume = resume;
    this.count = 0;
    return this;
  }

  @inline add(what: i32, share: f64 = 0): Edit {
    this.whats[this.count] = what;
    this.shares[this.count++] = share;
    return this;
  }

  /** Adds a route's steps after index `before`, up to index `last`. */
  @inline addAll(source: Route, before: i32, last: i32): Edit {
    for (let i = before + 1; i <= last; i++) this.add(source.steps[i].what, source.steps[i].share);
    return this;
  }

  @inline addReversed(source: Route, before: i32, last: i32): Edit {
    for (let i = last; i > before; i--) this.add(source.steps[i].what, source.steps[i].share);
    return this;
  }

  /** Takes in an edit of a later part of the same route. */
  join(later: Edit): Edit {
    this.addAll(this.route, this.resume - 1, later.kept);
    for (let i = 0; i < later.count; i++) this.add(later.whats[i], later.shares[i]);
    this.resume = later.resume;
    return this;
  }

  /** What it adds to the route's price: Infinity or NaN if it cannot be. The stock is not counted. */
  drive(): f64 {
    const route = this.route;
    const old = route.steps;
    if (route.last + this.count - (this.resume - this.kept) + 2 > mostSteps) return Infinity;
    this.calls = route.calls - old[this.resume - 1].calls + old[this.kept].calls;
    for (let i = 0; i < this.count; i++) if (this.whats[i] >= 0) this.calls++;

    let first = this.kept;
    while (first > 0 && this.mayChange(old[first].what)) first--;
    this.first = first;
    this.top = 0;
    if (first === 0) setOut(route, this.steps[0]);
    else copySteps(this.steps[0], old[first], 1);
    for (let i = first + 1; i <= this.kept; i++) this.push(old[i].what, old[i].share);
    for (let i = 0; i < this.count; i++) this.push(this.whats[i], this.shares[i]);
    let last = this.resume;
    for (; ; last++) {
      this.push(old[last].what, old[last].share);
      if (last === route.last || this.hasRejoined(last)) break;
    }
    this.last = last;
    spend(4 + 2 * this.top);
    const opened = <i32>(this.calls > 0) - <i32>(route.calls > 0);
    return this.steps[this.top].price - old[last].price + opened * route.vehicle.fixedCost;
  }

  /** Changes what is drawn from the stock, as the edit will. */
  drawStock(): void {
    if (goodCount === 0) return;
    const route = this.route;
    for (let i = this.kept + 1; i < this.resume; i++)
      if (route.steps[i].what >= 0) draw(route.depot, route.steps[i].what, -route.steps[i].share);
    for (let i = 0; i < this.count; i++)
      if (this.whats[i] >= 0) draw(route.depot, this.whats[i], this.shares[i]);
  }

  /** Changes the route as it was driven. */
  make(): void {
    const route = this.route;
    const steps = route.steps;
    const top = this.steps[this.top];
    const old = steps[this.last];
    const price = top.price - old.price;
    const rested = top.rested - old.rested;
    const calls = top.calls - old.calls;
    const faults = top.faults - old.faults;
    top.deliveryRoom = old.deliveryRoom;
    top.pickupRoom = old.pickupRoom;
    top.overload = old.overload;
    top.callsAhead = old.callsAhead;

    const last = this.first + this.top;
    if (last !== this.last)
      copySteps(steps[last + 1], steps[this.last + 1], route.last - this.last);
    route.last += last - this.last;
    copySteps(steps[this.first + 1], this.steps[1], this.top);
    for (let i = last + 1; i <= route.last; i++) {
      const step = steps[i];
      step.price += price;
      step.rested += rested;
      step.calls += calls;
      step.faults += faults;
    }
    sumBackward(route, this.first, last);
    locate(route, this.first + 1);
    spend(8 + 2 * this.top + (route.last >> 1));
  }

  /** A reload may become needless, a call may be joined by more, and the last day may become another. */
  @inline private mayChange(what: i32): bool {
    return what >= 0 ? stops[what].isSplittable : what === RELOAD || !this.route.isRound;
  }

  @inline private hasRejoined(index: i32): bool {
    const route = this.route;
    const top = this.steps[this.top];
    const old = route.steps[index];
    return (
      isFreshStart(route, old) &&
      isFreshStart(route, top) &&
      top.day === old.day &&
      (route.isRound || old.calls < route.calls)
    );
  }

  /** Drives one more step. Needless reloads are dropped, and two calls in a row at one stop become one. */
  private push(what: i32, share: f64): void {
    const route = this.route;
    const steps = this.steps;
    const last = steps[this.top];
    if (what >= 0) {
      if (what === last.what) {
        share += last.share;
        this.top--;
        this.calls--;
      }
      call(route, steps[this.top], steps[++this.top], what, share);
    } else if (what === RELOAD) {
      if (last.place !== route.depot && !isNaN(route.vehicle.reloadMinutes))
        pause(route, last, steps[++this.top], what, false);
    } else {
      if (last.what === RELOAD) this.top--;
      const isDone = what === END || last.calls === this.calls;
      pause(route, steps[this.top], steps[++this.top], what, isDone);
    }
  }
}

/** Two are enough for any change. */
export let here = changetype<Edit>(0);
export let there = changetype<Edit>(0);

export function defineEdits(): void {
  here = Edit.create();
  there = Edit.create();
}
