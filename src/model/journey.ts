import { NONE, TOLERANCE, type FleetVehicle, type Problem } from './problem';
import type { Cost } from './travel-table';

/** A vehicle on its way. The one definition of how time and load advance along a route. */
export class Journey {
  /** NONE before the first stop of a free start. */
  place: number;
  /** When it can leave `place`. */
  time = 0;
  /** Delivered since it last loaded. */
  load = 0;
  /** Stops made so far, not counting reloads. */
  served = 0;

  /** Starts after the vehicle's done stops, and no earlier than now. */
  constructor(
    private readonly problem: Problem,
    private readonly cost: Cost,
    readonly vehicle: FleetVehicle,
    readonly depot: number,
  ) {
    this.place = depot;
    for (const { place, arrival } of vehicle.done) {
      // A load that could not have been on board shows a reload that nobody recorded.
      if (place < problem.stopCount && vehicle.reload !== null && !this.hasRoomFor(place))
        this.load = 0;
      this.call(place, arrival);
    }
    this.time = Math.max(this.time, problem.now);
  }

  /** A copy that can go on differently. */
  fork(): Journey {
    const { place, time, load, served } = this;
    const copy = new Journey(this.problem, this.cost, this.vehicle, this.depot);
    return Object.assign(copy, { place, time, load, served });
  }

  minutesTo(place: number): number {
    return this.place === NONE ? 0 : this.vehicle.pace * this.cost(this.place, place);
  }

  /** The start of service if it went there next. */
  arrivalAt(place: number): number {
    const reached = this.time + this.minutesTo(place);
    return place < this.problem.stopCount
      ? Math.max(reached, this.problem.opensAt[place])
      : reached;
  }

  /** Drives to a stop and serves it, or to the depot and reloads. Returns the arrival. */
  visit(place: number): number {
    const arrival = this.arrivalAt(place);
    this.call(place, arrival);
    return arrival;
  }

  /** Whether serving this stop next keeps to its deadline, the shift and the capacity. */
  canServe(stop: number): boolean {
    if (!this.hasRoomFor(stop)) return false;
    const arrival = this.arrivalAt(stop);
    return (
      arrival < Infinity &&
      this.isInTime(stop, arrival) &&
      this.isInShift(stop, arrival) &&
      this.canReturnFrom(stop)
    );
  }

  hasRoomFor(stop: number): boolean {
    const demand = this.problem.demand[stop];
    return demand === 0 || this.load + demand <= this.vehicle.capacity + TOLERANCE;
  }

  isInTime(stop: number, arrival: number): boolean {
    return arrival <= this.problem.dueBy[stop] + TOLERANCE;
  }

  isInShift(stop: number, arrival: number): boolean {
    return arrival + this.problem.service[stop] <= this.vehicle.shift + TOLERANCE;
  }

  /** The way home matters only when it is charged. */
  canReturnFrom(stop: number): boolean {
    return (
      !this.problem.countReturn || this.depot === NONE || this.cost(stop, this.depot) < Infinity
    );
  }

  private call(place: number, arrival: number): void {
    const { stopCount, service, demand } = this.problem;
    const isReload = place >= stopCount;
    this.place = place;
    this.time = arrival + (isReload ? (this.vehicle.reload ?? 0) : service[place]);
    this.load = isReload ? 0 : this.load + demand[place];
    if (!isReload) this.served++;
  }
}
