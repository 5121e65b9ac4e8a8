import { breaksBehind, openingAfter, workingDayOf } from './calendar';
import { MINUTES_PER_DAY } from './clock';
import { JourneyState } from './journey-state';
import {
  EARLY_BREAK,
  endOf,
  NIGHT_AT_DEPOT,
  NIGHT_HERE,
  NONE,
  TOLERANCE,
  type RecordedCall,
  type FleetVehicle,
  type Problem,
} from './problem';
import { rulebookOf, type Rulebook } from './rules/rulebook';
import type { MoveKind, Standpoint } from './rules/rule';
import type { RuleName } from './rules/table';
import { costOf, kmOf, type Cost } from './travel-table';

/** Told of all that a journey does, by the scorer that writes it down. */
export interface Observer {
  moved(journey: Journey): void;
  paused(
    type: 'break' | 'night',
    start: number,
    end: number,
    journey: Journey,
    early?: boolean,
  ): void;
}

/**
 * A vehicle on its way: how it drives, waits, rests and serves. The rules follow each move, and
 * keep their own state in `state`. A step that breaks a rule is still made.
 */
export class Journey extends JourneyState implements Standpoint {
  // The last move.
  move: MoveKind = 'start';
  from = NONE;
  share = 0;
  legKm = 0;
  legMinutes = 0;
  wait = 0;
  status: Standpoint['status'] = 'done';

  /** By how much the last step broke each of the rulebook's rules. */
  private readonly excess: Float64Array;
  private readonly rulebook: Rulebook;
  private readonly travelCost: Cost;
  private readonly kmFor: ReturnType<typeof kmOf>;

  /** Starts after the done calls and the one that it is heading to, and no earlier than now. */
  constructor(
    readonly problem: Problem,
    readonly vehicle: FleetVehicle,
    readonly depot: number,
    private readonly observer?: Observer,
  ) {
    super(rulebookOf(problem).slots);
    const { table } = problem.ways[vehicle.way];
    this.travelCost = costOf(table);
    this.kmFor = kmOf(table, vehicle.speedKmh);
    this.rulebook = rulebookOf(problem);
    this.excess = new Float64Array(this.rulebook.trackers.length);
    this.place = depot;
    this.beginDay(0);
    this.catchUp();
  }

  /** A copy that can go on differently. */
  fork(): Journey {
    return new Journey(this.problem, this.vehicle, this.depot).copyFrom(this);
  }

  /** Makes one step of a tour, and says whether it kept every rule. */
  go(step: number, share = this.problem.need[step]): boolean {
    let isKept = true;
    if (step === EARLY_BREAK) {
      this.earlyBreaks++;
      this.excess.fill(0);
    } else if (step === NIGHT_AT_DEPOT || step === NIGHT_HERE) isKept = this.endDay(step);
    else if (step < this.problem.stopCount)
      isKept = this.call('call', step, this.problem.service[step], share);
    else isKept = this.call('reload', step, this.vehicle.reload ?? 0);
    this.hasPlannedStep = true;
    return isKept;
  }

  /** Ends the route, by driving home if it must. After this, `cost` and `km` are final. */
  finish(): boolean {
    const end = endOf(this.problem, this.vehicle, this.depot);
    const isStranded = !this.hasPlannedStep && end !== NONE && this.minutesTo(end) === Infinity;
    if (end === NONE || !this.isUsed || isStranded) {
      this.move = 'start';
      this.excess.fill(0);
      return true;
    }
    const { returns, heading } = this.vehicle;
    if (this.place === end && (returns !== false || heading)) this.time = this.busyUntil;
    this.earlyBreaks = 0;
    return this.call('home', end, 0);
  }

  /** Money spent so far. */
  get cost(): number {
    if (!this.isUsed) return 0;
    const { fixed, perKm, perMinute } = this.vehicle.cost;
    const minutes = this.minutesOfPastDays + this.busyUntil - this.dayStart;
    return fixed + perKm * this.km + (perMinute && perMinute * minutes);
  }

  /** After `finish`: the loss that `countReturn` adds. */
  get returnLoss(): number {
    return this.problem.countReturn && this.move === 'home' ? this.arrival : 0;
  }

  /** When today's work must have ended. */
  get dayEnd(): number {
    const { hours, horizon } = this.vehicle;
    if (hours === null) return horizon;
    return hours[1] + Math.min(this.day, this.problem.days - 1) * MINUTES_PER_DAY;
  }

  /** Whether the last move was a way back that no plan could have spared it. */
  get isUnavoidable(): boolean {
    return !this.hasPlannedStep && (this.move === 'home' || this.move === 'bed');
  }

  /** The rules that the last step broke, in the order of their table. */
  brokenRules(): RuleName[] {
    return this.rulebook.names.filter((_, i) => this.excess[i] > 0);
  }

  /** By how much the last step broke a rule, in that rule's unit; 0 if it did not. */
  excessOf(rule: RuleName): number {
    return this.excess[this.rulebook.names.indexOf(rule)] ?? 0;
  }

  /** The greatest share of a stop that it has the goods and the room for, were it to go there next. */
  roomFor(stop: number): number {
    let room = this.problem.need[stop];
    for (const tracker of this.rulebook.limiters) room = Math.min(room, tracker.room!(this, stop));
    return Math.max(0, room);
  }

  /** What its planned calls take from its depot's stock of a good. */
  drawn(good: number): number {
    return this.rulebook.stock?.read!(this, good) ?? 0;
  }

  /** The most on board since it last loaded, in one of the problem's measures. */
  loadIn(measure: number): number {
    return this.rulebook.capacity?.read!(this, measure) ?? 0;
  }

  /** In the first measure. */
  get load(): number {
    return this.loadIn(0);
  }

  /**
   * Of two journeys at one place, one with no greater number here can go on to do all that the
   * other can, and no later. What must be equal stands twice, once negated.
   */
  burdens(): number[] {
    const onCargo = this.vehicle.cargo && !this.reloaded ? 1 : 0;
    const stage = 4 * this.day + 2 * onCargo + +this.isUsed;
    const burdens = [this.time, stage, -stage, -this.breaksTaken, +this.hasPlannedStep];
    if (this.rulebook.countsCalls) burdens.push(this.served, -this.served);
    for (let i = 0; i < this.state.length; i++) burdens.push(this.state[i]);
    return burdens;
  }

  /** How long it has stood without working when it next moves. Those minutes are then paid for. */
  get idleMinutes(): number {
    return this.time - this.busyUntil;
  }

  minutesTo(place: number): number {
    return this.place === NONE ? 0 : this.vehicle.pace * this.travelCost(this.place, place);
  }

  /** The start of service if it went there next, and no break came between. */
  arrivalAt(place: number): number {
    return this.startAt(place, this.time + this.minutesTo(place));
  }

  private startAt(place: number, ready: number): number {
    return place < this.problem.stopCount ? openingAfter(this.problem, place, ready) : ready;
  }

  private call(move: MoveKind, place: number, service: number, share = 0): boolean {
    this.driveTo(place);
    this.arriveAndStay(service);
    return this.conclude(move, share);
  }

  private driveTo(place: number, recordedKm?: number): void {
    const cost = this.place === NONE ? 0 : this.travelCost(this.place, place);
    this.legMinutes = this.vehicle.pace * cost;
    this.legKm = recordedKm ?? (this.place === NONE ? 0 : this.kmFor(this.place, place, cost));
    this.km += this.legKm;
    this.from = this.place;
    this.place = place;
  }

  /**
   * A break is put off for as long as it can be, since that delays the fewest calls. It comes
   * sooner only if a wait holds it whole, or if the tour asks for it.
   */
  private arriveAndStay(service: number): void {
    const { breaks, hours } = this.vehicle;
    let ready = this.time + this.legMinutes;
    let start = this.startAt(this.place, ready);
    let busy = ready;
    const due = breaks.length * Math.min(this.problem.days, hours ? this.day + 1 : Infinity);
    for (let free = this.time; this.breaksTaken < due && start < Infinity; this.breaksTaken++) {
      const { minutes, from, latest } = breaks[this.breaksTaken % breaks.length];
      const offset = Math.floor(this.breaksTaken / breaks.length) * MINUTES_PER_DAY;
      const begins = Math.max(free, from + offset);
      const readyAfter = Math.max(ready, begins) + minutes;
      const canWait = start + service <= latest + offset + TOLERANCE;
      const isEarly = canWait && readyAfter > start + TOLERANCE;
      if (isEarly && this.earlyBreaks-- <= 0) break;
      free = begins + minutes;
      busy += minutes;
      ready = readyAfter;
      start = this.startAt(this.place, ready);
      this.observer?.paused('break', begins, free, this, isEarly);
    }
    this.earlyBreaks = 0;
    this.arrival = start;
    this.wait = start > busy + TOLERANCE ? start - busy : 0;
    this.time = this.busyUntil = start + service;
  }

  private conclude(move: MoveKind, share: number): boolean {
    this.move = move;
    this.share = share;
    if (move !== 'night') this.isUsed = true;
    const { trackers } = this.rulebook;
    let isKept = true;
    for (let i = 0; i < trackers.length; i++) {
      const excess = trackers[i].advance(this);
      this.excess[i] = excess > TOLERANCE ? excess : 0;
      if (excess > TOLERANCE) isKept = false;
    }
    if (move === 'call') this.served++;
    else if (this.isLoading && this.status !== 'done') this.reloaded = true;
    this.observer?.moved(this);
    return isKept;
  }

  /** Whether the last move emptied it and filled it again. */
  get isLoading(): boolean {
    return this.move === 'reload' || (this.move === 'night' && this.place === this.depot);
  }

  private endDay(step: number): boolean {
    const mustDrive = step === NIGHT_AT_DEPOT && this.place !== this.depot && this.depot !== NONE;
    this.earlyBreaks = 0;
    const wayBack = mustDrive && !this.call('bed', this.depot, 0) ? this.excess.slice() : null;
    const isKept = this.sleep();
    wayBack?.forEach((excess, i) => (this.excess[i] ||= excess));
    return isKept && !wayBack;
  }

  private sleep(): boolean {
    const evening = this.busyUntil;
    this.minutesOfPastDays += this.busyUntil - this.dayStart;
    this.beginDay(this.day + 1);
    this.observer?.paused('night', evening, this.time, this);
    this.from = this.place;
    this.legKm = this.legMinutes = this.wait = 0;
    return this.conclude('night', 0);
  }

  private beginDay(day: number): void {
    this.day = day;
    this.time =
      this.dayStart =
      this.busyUntil =
        (this.vehicle.hours?.[0] ?? 0) + day * MINUTES_PER_DAY;
    this.breaksTaken = day * this.vehicle.breaks.length;
  }

  /** Goes through what has happened, and then makes the call that it is heading to. */
  private catchUp(): void {
    const { hours, done, heading, pastNights } = this.vehicle;
    for (const call of done) {
      while (hours && this.day < workingDayOf(hours, call.arrival)) this.sleep();
      this.repeat(call);
    }
    while (this.day < pastNights) this.sleep();

    const hasSetOut = heading !== null || this.move === 'call' || this.move === 'reload';
    this.time = heading?.arrives ?? Math.max(this.time, this.problem.now);
    if (!hasSetOut) this.dayStart = this.busyUntil = this.time;
    this.passBreaks();
    this.excess.fill(0);
    if (heading) this.reach(heading);
    this.status = 'planned';
  }

  private repeat({ place, arrival, share, km, departure }: RecordedCall): void {
    const isStop = place < this.problem.stopCount;
    this.driveTo(place, km);
    this.arrival = this.busyUntil = arrival;
    this.time =
      departure ?? arrival + (isStop ? this.problem.service[place] : (this.vehicle.reload ?? 0));
    // At a depot, the work may be over for the day.
    if (isStop) this.busyUntil = this.time;
    this.conclude(isStop ? 'call' : 'reload', share);
  }

  private reach({ place, arrives, share, km }: NonNullable<FleetVehicle['heading']>): void {
    const reloads = place === this.depot && this.vehicle.reload !== null;
    this.status = 'heading';
    this.driveTo(place, km);
    this.legMinutes = 0;
    if (share > 0) this.arriveAndStay(this.problem.service[place]);
    else {
      this.arrival = this.busyUntil = arrives;
      this.time = reloads ? Math.max(arrives, this.problem.now) + this.vehicle.reload! : arrives;
    }
    this.conclude(share > 0 ? 'call' : reloads ? 'reload' : 'pass', share);
    this.time = Math.max(this.time, this.problem.now);
    this.passBreaks();
  }

  private passBreaks(): void {
    this.breaksTaken = Math.max(this.breaksTaken, breaksBehind(this.vehicle, this.day, this.time));
  }
}
