import { Journey } from './journey';
import {
  LEAST_SHARE,
  NIGHT_AT_DEPOT,
  NIGHT_HERE,
  NONE,
  SMALLEST_SPLIT,
  type FleetVehicle,
  type Problem,
} from './problem';
import { maySleepAtStop } from './rules/hours';
import type { Reason } from './rules/rule';
import { rulebookOf } from './rules/rulebook';

/** The first rule that stops a trip. One that is later in the table is nearer to success. */
export interface Obstacle {
  stage: number;
  excess: number;
  reason(): Reason;
}

/** Asks whether a vehicle could serve a stop if it had nothing else to do. */
export class LoneTrips {
  /** As it stands, after a reload, and on each later morning. */
  private readonly departures: Journey[];
  private readonly trial: Journey;
  /** The stops where it may sleep, and the first morning on which it can leave each. */
  private readonly camps: number[];
  private readonly fromCamps: Journey[] = [];

  constructor(
    private readonly problem: Problem,
    readonly vehicle: FleetVehicle,
    readonly depot: number,
  ) {
    const start = new Journey(problem, vehicle, depot);
    this.departures = [start];
    this.trial = start.fork();
    const reloaded = start.fork();
    if (vehicle.reload !== null && (start.place !== depot || vehicle.cargo) && reloaded.go(depot))
      this.departures.push(reloaded);
    for (const night of start.place === depot ? [NIGHT_AT_DEPOT] : [NIGHT_AT_DEPOT, NIGHT_HERE]) {
      for (const later = start.fork(); later.go(night);) this.departures.push(later.fork());
    }
    this.camps = problem.open
      .filter((stop) => problem.days > 1 && maySleepAtStop(problem, vehicle, stop))
      .slice(0, MAX_CAMPS);
    const unreached = new Set(this.camps);
    const mornings = [...this.departures];
    for (const morning of mornings) {
      for (const camp of unreached) {
        if (!this.campsAt(this.trial.copyFrom(morning), camp)) continue;
        unreached.delete(camp);
        this.fromCamps.push(this.trial.fork());
        mornings.push(this.trial.fork());
      }
    }
  }

  /** Null if it could, were there stock. */
  obstacleTo(stop: number): Obstacle | null {
    let nearest: Obstacle | null = null;
    for (const departure of this.departures) {
      const obstacle = this.tryFrom(departure, stop);
      if (!obstacle) return null;
      nearest = nearerOf(nearest, obstacle);
    }
    return this.servesByCamping(stop) ? null : nearest;
  }

  /** Whether nights at other stops, on the way out or back, bring it within reach. */
  private servesByCamping(stop: number): boolean {
    if (this.camps.length === 0) return false;
    const { trial } = this;
    const share = this.problem.splittable[stop] ? SMALLEST_SPLIT : undefined;
    return [...this.departures, ...this.fromCamps].some((morning) => {
      if (!trial.copyFrom(morning).go(stop, share)) return false;
      const served = trial.save();
      return (
        trial.finish() ||
        this.camps.some((camp) => this.campsAt(trial.restore(served), camp) && trial.finish())
      );
    });
  }

  private campsAt(journey: Journey, camp: number): boolean {
    return (journey.place === camp || journey.go(camp, 0)) && journey.go(NIGHT_HERE);
  }

  private tryFrom(departure: Journey, stop: number): Obstacle | null {
    const { problem, trial } = this;
    const { trackers, names } = rulebookOf(problem);
    const room = problem.splittable[stop] ? departure.roomFor(stop) : 0;
    const share = room > LEAST_SHARE ? room : problem.splittable[stop] ? SMALLEST_SPLIT : undefined;
    const firstBroken = (): number =>
      names.findIndex((name, i) => trackers[i].keepsOut && trial.excessOf(name) > 0);
    const drive = (): number => {
      trial.copyFrom(departure).go(stop, share);
      if (firstBroken() >= 0) return firstBroken();
      const maySleep = maySleepAtStop(problem, this.vehicle, stop) && trial.day + 1 < problem.days;
      if (maySleep) trial.go(NIGHT_HERE);
      trial.finish();
      return firstBroken();
    };
    const stage = drive();
    if (stage < 0) return null;
    const excess = trial.excessOf(names[stage]);
    return {
      // A trip that fails only on its way back has come further.
      stage: stage + (trial.move === 'call' ? 0 : 0.5),
      excess,
      reason: () => trackers[drive()].keepsOut!(trial, stop, excess),
    };
  }
}

/** Beyond these, trying each way through the stops that are cleared for a night takes too long. */
const MAX_CAMPS = 40;

export function nearerOf(a: Obstacle | null, b: Obstacle): Obstacle {
  return a && (a.stage - b.stage || b.excess - a.excess) >= 0 ? a : b;
}

/** One for each way in which a vehicle that is free to plan can set out. Like vehicles share one. */
export function loneTripsOf(problem: Problem): (stop: number) => LoneTrips[] {
  const byKind = new Map<string, LoneTrips[]>();
  const byVehicle = problem.vehicles.map((vehicle) => {
    if (vehicle.fixed) return [];
    const kind = kindOf(vehicle);
    if (!byKind.has(kind))
      byKind.set(
        kind,
        vehicle.depots.map((depot) => new LoneTrips(problem, vehicle, depot)),
      );
    return byKind.get(kind)!;
  });
  const all = [...byKind.values()].flat();
  return (stop) => (problem.pinVehicle[stop] === NONE ? all : byVehicle[problem.pinVehicle[stop]]);
}

/** Equal for vehicles that could swap any route, pins apart. */
export function kindOf(vehicle: FleetVehicle): string {
  return JSON.stringify({ ...vehicle, id: vehicle.cargo && vehicle.id, index: 0 });
}
