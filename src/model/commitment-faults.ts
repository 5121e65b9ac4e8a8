import type { Fault } from './errors';
import { faultAt, type Path } from './fault-at';
import { depotsOf, fleetOf } from './fleet';
import { labelOf } from './places';
import type { Scenario, Stop, Vehicle } from './scenario';

/** Faults in what is already settled: done stops, locked routes and pins. */
export function commitmentFaults(scenario: Scenario): Fault[] {
  const check = new CommitmentCheck(scenario);
  check.progress();
  check.locks();
  check.pins();
  return check.faults;
}

class CommitmentCheck {
  readonly faults: Fault[] = [];
  private readonly fleet: Map<string, Vehicle>;
  private readonly stops: Map<string, Stop>;
  private readonly done = new Set<string>();
  /** For each vehicle, the stops that it has served, then those of its locked route. */
  private readonly settled = new Map<string, string[]>();
  private readonly lockedTo = new Map<string, string>();
  private readonly closed = new Map<string, string>();

  constructor(private readonly scenario: Scenario) {
    this.fleet = new Map(fleetOf(scenario).map((vehicle) => [vehicle.id, vehicle]));
    this.stops = new Map(scenario.stops.map((stop) => [stop.id, stop]));
    for (const id of this.fleet.keys()) this.settled.set(id, []);
  }

  progress(): void {
    const { done = [], withdrawn = [], starts = [] } = this.scenario.progress ?? {};
    for (const [row, { stop, vehicle }] of done.entries()) {
      const path = ['progress', 'done', row];
      if (!this.isVehicle(vehicle, [...path, 'vehicle'])) continue;
      if (!this.isStop(stop, vehicle, [...path, 'stop'])) continue;
      if (this.done.has(stop)) this.add([...path, 'stop'], `"${stop}" is marked as done twice`);
      this.done.add(stop);
      this.settled.get(vehicle)!.push(stop);
    }
    for (const [row, vehicle] of withdrawn.entries()) {
      if (this.isVehicle(vehicle, ['progress', 'withdrawn', row]))
        this.closed.set(vehicle, 'withdrawn');
    }
    for (const [row, { vehicle, depot }] of starts.entries()) {
      const path = ['progress', 'starts', row];
      if (this.isVehicle(vehicle, [...path, 'vehicle'])) this.checkDepot(depot, vehicle, path);
    }
  }

  locks(): void {
    for (const [row, { vehicle, depot, stops }] of (this.scenario.locks ?? []).entries()) {
      if (!this.isVehicle(vehicle, ['locks', row, 'vehicle'])) continue;
      const state = this.closed.get(vehicle);
      if (state) this.add(['locks', row, 'vehicle'], `is already ${state}`);
      this.closed.set(vehicle, 'locked');
      if (depot) this.checkDepot(depot, vehicle, ['locks', row]);
      for (const [place, stop] of stops.entries()) {
        const path = ['locks', row, 'stops', place];
        if (!this.isStop(stop, vehicle, path) || this.done.has(stop)) continue;
        const other = this.lockedTo.get(stop);
        if (other) this.add(path, `"${stop}" is already on the locked route of ${other}`);
        this.lockedTo.set(stop, vehicle);
        this.settled.get(vehicle)!.push(stop);
      }
    }
  }

  pins(): void {
    const holders = new Map<string, Stop>();
    for (const [row, stop] of this.scenario.stops.entries()) {
      if (!stop.pin || this.done.has(stop.id)) continue;
      const { vehicle, position } = stop.pin;
      if (!this.isVehicle(vehicle, ['stops', row, 'pin', 'vehicle'])) continue;
      const slot = `${position} on ${vehicle}`;
      const holder = position === undefined ? undefined : holders.get(slot);
      holders.set(slot, stop);
      const clash = holder
        ? `asks for place ${slot}, and so does ${labelOf(holder)}`
        : this.pinClash(stop.id, vehicle, position);
      if (clash) this.add(['stops', row, 'pin'], clash);
    }
  }

  private pinClash(stop: string, vehicle: string, position?: number): string | null {
    const lockedTo = this.lockedTo.get(stop);
    if (lockedTo && lockedTo !== vehicle) {
      return `asks for ${vehicle}, but the stop is on the locked route of ${lockedTo}`;
    }
    const state = this.closed.get(vehicle);
    if (state && !lockedTo) return `asks for ${vehicle}, which is ${state}`;
    if (position === undefined) return null;
    const slot = `place ${position} on ${vehicle}`;
    const settled = this.settled.get(vehicle)!;
    const holder = this.stops.get(settled[position - 1]);
    if (holder)
      return holder.id === stop ? null : `asks for ${slot}, which ${labelOf(holder)} holds`;
    const most = lockedTo ? settled.length : settled.length + this.openTo(vehicle);
    return position > most
      ? `asks for ${slot}, which can make only ${most} ${most === 1 ? 'stop' : 'stops'}`
      : null;
  }

  private openTo(vehicle: string): number {
    return this.scenario.stops.filter(
      ({ id, pin }) =>
        !this.done.has(id) && !this.lockedTo.has(id) && (!pin || pin.vehicle === vehicle),
    ).length;
  }

  private isVehicle(id: string, path: Path): boolean {
    if (this.fleet.has(id)) return true;
    const names = [...this.fleet.keys()].slice(0, 8).join(', ');
    this.add(path, `"${id}" is not one of the vehicles (${names})`);
    return false;
  }

  /** False for a reload, and for an unknown id, which is a fault. */
  private isStop(id: string, vehicle: string, path: Path): boolean {
    if (this.stops.has(id)) return true;
    if (!this.startsAt(vehicle, id)) this.add(path, `"${id}" is not in the list of stops`);
    return false;
  }

  private checkDepot(depot: string, vehicle: string, path: Path): void {
    if (this.startsAt(vehicle, depot)) return;
    this.add([...path, 'depot'], `"${depot}" is not a depot of ${vehicle}`);
  }

  private startsAt(vehicle: string, depot: string): boolean {
    return depotsOf(this.fleet.get(vehicle)!).includes(depot);
  }

  private add(path: Path, cause: string): void {
    this.faults.push(faultAt(this.scenario, path, cause));
  }
}
