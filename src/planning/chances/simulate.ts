import { MINUTES_PER_DAY } from '../../model/clock';
import { fleetOf } from '../../model/fleet';
import { logNormalAt, normalQuantile } from '../../model/normal';
import type { Route, Routing, Visit } from '../../model/plan';
import { TOLERANCE, type Problem } from '../../model/problem';
import type { Break, Period, Scenario, Stop, Vehicle } from '../../model/scenario';
import { Random } from '../../solver/random';
import { placesInUse } from '../day-routes';
import { timedLegsOf, type TimedLeg } from '../day/legs';
import { drivingOf } from '../driving';

export const SIMULATED_DAYS = 2000;

/** One seed for every plan, so that the same routes always have the same chances. */
const SEED = 1;
const LIKELY = [0.1, 0.9];

let scores: Float64Array | undefined;

/** Evenly spaced quantiles of the standard normal. Each leg draws every one once (a Latin hypercube). */
function normalScores(): Float64Array {
  return (scores ??= Float64Array.from({ length: SIMULATED_DAYS }, (_, i) =>
    normalQuantile((i + 0.5) / SIMULATED_DAYS),
  ));
}

/**
 * Drives the routes on many days, each leg taking its time × a log-normal factor of its own, and adds
 * `likely` and `onTime`. Without `uncertainty`, it gives the routing as it is.
 */
export function withChances<Routed extends Routing>(
  scenario: Scenario,
  problem: Problem,
  routing: Routed,
): Routed {
  const { uncertainty } = scenario;
  if (uncertainty === undefined) return routing;
  const quantiles = normalScores().map((z) => logNormalAt(1, uncertainty, z));
  const stops = new Map(scenario.stops.map((stop) => [stop.id, stop]));
  const fleet = fleetOf(scenario);
  const known = placesInUse(scenario);
  const driving = drivingOf(problem);

  const simulate = (route: Route, index: number): Route => {
    const legs = timedLegsOf({ scenario, plan: routing }, route, known).filter(
      ({ visit }) => !visit?.done,
    );
    if (legs.length === 0) return route;
    // Of its own, so that a change to one route leaves the chances of the others alone.
    const factors = quantiles.slice();
    const random = new Random(SEED, index);
    const days = new Days(fleet[index], route, legs[0], scenario.days);
    const chances = new Map<Visit | undefined, Chances>();
    for (const leg of legs) {
      // The time at which a vehicle ends the leg that it is on has been stated.
      const minutes = leg.isBegun ? 0 : driving(route.vehicle, leg.from, leg.to);
      chances.set(leg.visit, days.drive(leg, minutes, random.shuffle(factors), stops.get(leg.to)));
    }
    const { hours, shiftMinutes } = fleet[index];
    return {
      ...route,
      stops: route.stops.map((visit) => ({ ...visit, ...chances.get(visit) })),
      ...((hours ?? shiftMinutes) !== undefined && { onTime: days.shareWithinHours() }),
      likely: days.likelyEnd(),
    };
  };
  return { ...routing, routes: routing.routes.map(simulate) };
}

type Chances = Required<Pick<Visit, 'likely' | 'onTime'>>;

/** One vehicle on all the simulated days at once. Its driver keeps to the plan's order, breaks and nights. */
class Days {
  private readonly clock: Float64Array;
  private readonly arrivals = new Float64Array(SIMULATED_DAYS);
  private readonly isOverHours = new Uint8Array(SIMULATED_DAYS);
  /** Those of every day that is left, in order; how many each simulated day has behind it; and how many the plan has. */
  private readonly breaks: Break[];
  private readonly breaksTaken = new Uint16Array(SIMULATED_DAYS);
  private breaksPlanned = 0;
  /** How far the plan's clock has been followed. */
  private planned: number;

  constructor(
    private readonly vehicle: Vehicle,
    private readonly route: Route,
    first: TimedLeg,
    days = 1,
  ) {
    this.planned = first.isBegun ? first.reaches : first.leaves;
    this.clock = new Float64Array(SIMULATED_DAYS).fill(this.planned);
    const past = (route.pauses ?? []).filter(
      ({ type, start }) => type === 'break' && start < this.planned - TOLERANCE,
    );
    this.breaks = Array.from({ length: days }, (_, day) => day * MINUTES_PER_DAY)
      .flatMap((shift) =>
        (vehicle.breaks ?? []).map(({ minutes, from, to }) => ({
          minutes,
          from: from + shift,
          to: to + shift,
        })),
      )
      .filter(
        ({ from, to }) =>
          to >= this.planned && !past.some(({ start }) => start >= from - TOLERANCE),
      )
      .sort((a, b) => a.from - b.from);
  }

  /** Drives a leg and makes the call at its end. */
  drive(leg: TimedLeg, minutes: number, factors: Float64Array, stop: Stop | undefined): Chances {
    const { clock, arrivals, breaks, breaksTaken, isOverHours } = this;
    const { arrival: planned = leg.reaches, departure = planned } = leg.visit ?? {};
    const stay = departure - planned;
    this.followPauses(leg, planned);
    const window = windowOf(stop, planned);
    const dayEnd = this.endOfHours(leg.leaves);
    // A way home that is only counted is no part of the hours.
    const isBound = leg.visit !== undefined || Boolean(this.vehicle.returns);
    const end =
      Math.min(
        isBound ? dayEnd : Infinity,
        stop ? (this.vehicle.shiftMinutes ?? Infinity) : Infinity,
      ) + TOLERANCE;

    let kept = 0;
    for (let day = 0; day < SIMULATED_DAYS; day++) {
      let reached = clock[day] + minutes * factors[day];
      // A break is taken where the plan has it, or sooner on a day when it could not wait that long.
      for (let next = breaksTaken[day]; next < breaks.length; breaksTaken[day] = ++next) {
        const { minutes: rest, from, to } = breaks[next];
        if (
          next >= this.breaksPlanned &&
          (from > dayEnd || startWithin(window, reached) + stay <= to + TOLERANCE)
        )
          break;
        reached = Math.max(reached, from) + rest;
      }
      const arrival = startWithin(window, reached);
      if (arrival <= window.closes + TOLERANCE) kept++;
      arrivals[day] = arrival;
      clock[day] = arrival + stay;
      if (clock[day] > end) isOverHours[day] = 1;
    }
    return { likely: likelyRangeOf(arrivals), onTime: kept / SIMULATED_DAYS };
  }

  likelyEnd(): Chances['likely'] {
    return likelyRangeOf(this.clock.slice());
  }

  shareWithinHours(): number {
    return 1 - this.isOverHours.reduce((count, isOver) => count + isOver, 0) / SIMULATED_DAYS;
  }

  /** Takes in the plan's pauses before a call. A night ends a delay, and the breaks of its day. */
  private followPauses(leg: TimedLeg, until: number): void {
    const { clock, breaks, breaksTaken } = this;
    const before = (time: number): number =>
      breaks.filter(({ to }) => to < time - TOLERANCE).length;
    if (leg.standsFirst && !leg.isBegun) {
      this.breaksPlanned = Math.max(this.breaksPlanned, before(leg.leaves));
      for (let day = 0; day < SIMULATED_DAYS; day++) {
        clock[day] = Math.max(clock[day], leg.leaves);
        breaksTaken[day] = Math.max(breaksTaken[day], this.breaksPlanned);
      }
    }
    for (const { type, start, end } of this.route.pauses ?? []) {
      if (type === 'break' && start >= this.planned - TOLERANCE && end <= until + TOLERANCE)
        this.breaksPlanned++;
    }
    this.planned = until;
  }

  private endOfHours(leaves: number): number {
    const { hours } = this.vehicle;
    return hours
      ? hours[1] +
          MINUTES_PER_DAY *
            Math.max(0, Math.floor((leaves - hours[0] + TOLERANCE) / MINUTES_PER_DAY))
      : Infinity;
  }
}

/** It sorts `times`, which has one for each simulated day. */
function likelyRangeOf(times: Float64Array): Chances['likely'] {
  times.sort();
  const [early, late] = LIKELY.map((share) => times[Math.floor(share * SIMULATED_DAYS)]);
  return [early, late];
}

/** When service may start, on the day that the plan has it. */
interface Window {
  opens: number;
  closes: number;
  /** The times between its opening periods. */
  gaps: Period[];
}

function windowOf(
  { opensAt = 0, dueBy = Infinity, hours = [] }: Partial<Stop> = {},
  planned: number,
): Window {
  if (hours.length === 0) return { opens: opensAt, closes: dueBy, gaps: [] };
  const first = Math.min(...hours.map(([from]) => from));
  const shift = MINUTES_PER_DAY * Math.floor((planned - first + TOLERANCE) / MINUTES_PER_DAY);
  const periods = hours.map(([from, to]) => [from + shift, to + shift]).sort((a, b) => a[0] - b[0]);
  const gaps: Period[] = [];
  let closes = periods[0][1];
  for (const [from, to] of periods) {
    if (from > closes) gaps.push([closes, from]);
    closes = Math.max(closes, to);
  }
  return { opens: Math.max(opensAt, first + shift), closes: Math.min(dueBy, closes), gaps };
}

/** An early vehicle waits. One that comes after the last closing serves all the same. */
function startWithin({ opens, gaps }: Window, reached: number): number {
  const start = Math.max(reached, opens);
  for (let i = 0; i < gaps.length; i++)
    if (start > gaps[i][0] + TOLERANCE && start < gaps[i][1]) return gaps[i][1];
  return start;
}
