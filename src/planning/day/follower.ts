import { MINUTES_PER_DAY } from '../../model/clock';
import type { Pause, Visit } from '../../model/plan';
import { TOLERANCE } from '../../model/problem';
import type { DoneCall, Progress, UnderWay } from '../../model/progress';
import { isCall, type DayRoute } from '../day-routes';
import type { TimedLeg } from './legs';

export type PastPause = NonNullable<Progress['pauses']>[number];

/** What one vehicle has done since the last that is on record, and where it is going. */
export interface Followed {
  done: DoneCall[];
  pauses: PastPause[];
  way?: Pick<UnderWay, 'heading' | 'arrives' | 'share'>;
}

export function dayStartOf(time: number): number {
  return MINUTES_PER_DAY * Math.floor(time / MINUTES_PER_DAY);
}

/** Takes one vehicle along what is left of its route, until now. */
export class Follower {
  private readonly stretch: Followed = { done: [], pauses: [] };
  /** When it is free to drive on. */
  private time: number;
  private breaks: Pause[] = [];

  constructor(
    private readonly route: DayRoute,
    private readonly legs: TimedLeg[],
    private readonly opening: Map<string, number>,
    private readonly now: number,
  ) {
    const last = route.done.at(-1);
    const stay = last?.visit ? last.visit.departure - last.visit.arrival : 0;
    const nights = route.rested.filter(({ type }) => type === 'night').map(({ end }) => end);
    this.time = Math.max(last ? (last.departure ?? last.arrival + stay) : 0, ...nights);
  }

  /** `stated` is where it was last known to be going. `delay` overrules that. */
  follow(stated: Followed['way'], delay: number | undefined): Followed {
    const { agenda, done } = this.route;
    const legTo = new Map(this.legs.map((leg) => [leg.visit, leg]));
    let isNext = true;
    const reachOf = (leg: TimedLeg): number | undefined => {
      if (!isNext) return undefined;
      isNext = false;
      if (delay !== undefined) return Math.max(this.time, leg.reaches + delay);
      return stated?.heading === leg.to ? stated.arrives : undefined;
    };

    for (const [index, item] of agenda.entries()) {
      if (isCall(item)) {
        const leg = legTo.get(item)!;
        const next = agenda[index + 1];
        const bedtime =
          item.reload && next && !isCall(next) && next.type === 'night' ? next : undefined;
        if (!this.drive(leg, reachOf(leg), bedtime)) return this.stretch;
      } else if (item.type === 'break') this.breaks.push(item);
      else if (!this.sleep(item)) return this.stretch;
    }
    const home = legTo.get(undefined);
    const lastPlace = (this.stretch.done.at(-1) ?? done.at(-1))?.stop;
    if (home && home.to !== lastPlace) this.drive(home, reachOf(home));
    return this.stretch;
  }

  /** Until the next day has come, a night is not on record, so that the evening can still be used. */
  private hasPassed(night: Pause): boolean {
    return this.now >= dayStartOf(night.end);
  }

  private sleep(night: Pause): boolean {
    if (!this.hasPassed(night)) return false;
    const end = Math.max(this.time, night.end);
    this.stretch.pauses.push({ vehicle: this.route.vehicle, type: 'night', start: this.time, end });
    this.time = end;
    return true;
  }

  /** Whether it has made the call by now. */
  private drive(leg: TimedLeg, stated: number | undefined, bedtime?: Pause): boolean {
    const { vehicle } = this.route;
    const { to, visit } = leg;
    const leaves = leg.standsFirst ? Math.max(this.time, leg.leaves) : this.time;
    const expected =
      leg.isBegun && !visit?.done ? leg.reaches : leaves + (leg.reaches - leg.leaves);
    const reaches = stated ?? (leaves === leg.leaves ? leg.reaches : expected);
    const isOnItsWay = leg.isBegun || this.now > leaves || Math.abs(reaches - expected) > TOLERANCE;
    const opens = visit?.wait
      ? visit.arrival
      : Math.min(visit?.arrival ?? 0, this.opening.get(to) ?? 0);
    const arrival = Math.max(reaches, opens);
    const isMade =
      visit !== undefined &&
      this.now > 0 &&
      arrival <= this.now &&
      (!bedtime || this.hasPassed(bedtime));
    if (!isMade && !isOnItsWay) return false;

    // A break on the way is part of the time that it gets there, even if it is yet to begin.
    for (const { start, end } of this.breaks.splice(0))
      this.stretch.pauses.push({ vehicle, type: 'break', start, end });
    if (!isMade) {
      const { share = 1 } = visit ?? {};
      this.stretch.way = { heading: to, arrives: reaches, ...(share < 1 && { share }) };
      return false;
    }
    const call = callAt(vehicle, visit, arrival);
    this.stretch.done.push({ ...call, assumed: true });
    this.time = call.departure!;
    return true;
  }
}

/** The record of a planned call that was made in full. */
export function callAt(vehicle: string, visit: Visit, arrival: number): DoneCall {
  const { id, share = 1, demand, handOver, takeBack } = visit;
  return {
    stop: id,
    vehicle,
    arrival,
    departure: visit.departure + (arrival - visit.arrival),
    planned: visit.arrival,
    ...(share < 1 && { share }),
    ...(demand !== undefined && { delivered: demand }),
    ...(handOver !== undefined && { handOver }),
    ...(takeBack !== undefined && { takeBack }),
  };
}
