import { t } from '../messages';
import type { Fault } from './errors';
import { labelOf } from './places';
import { LEAST_SHARE } from './problem';
import { progressFaults, References } from './progress-faults';
import { doneShares } from './remainder';
import type { Scenario, Stop } from './scenario';
import { idOf } from './step';

/** Faults in what is already settled: done stops, locked routes and pins. */
export function commitmentFaults(scenario: Scenario): Fault[] {
  const check = new CommitmentCheck(scenario);
  check.locks();
  check.pins();
  return [...progressFaults(scenario), ...check.faults];
}

type Cause = (field: string) => string;

class CommitmentCheck extends References {
  private readonly done: Set<string>;
  /** For each vehicle, the stops that it has called at, then those of its locked route. */
  private readonly settled = new Map<string, string[]>();
  private readonly lockedTo = new Map<string, string>();
  private readonly closed = new Map<string, 'withdrawn' | 'locked'>();

  constructor(scenario: Scenario) {
    super(scenario);
    const { done = [], withdrawn = [] } = scenario.progress ?? {};
    this.done = new Set(
      [...doneShares(scenario)].flatMap(([id, share]) => (share >= 1 - LEAST_SHARE ? [id] : [])),
    );
    for (const id of this.fleet.keys()) this.settled.set(id, []);
    for (const { stop, vehicle } of done)
      if (this.stops.has(stop)) this.settled.get(vehicle)?.push(stop);
    for (const vehicle of withdrawn) this.closed.set(vehicle, 'withdrawn');
  }

  locks(): void {
    for (const [row, { vehicle, depot, stops }] of (this.scenario.locks ?? []).entries()) {
      if (!this.isVehicle(vehicle, ['locks', row, 'vehicle'])) continue;
      const state = this.closed.get(vehicle);
      if (state) {
        this.add(['locks', row, 'vehicle'], (field) =>
          t(
            '{state, select, locked {{field} is already locked.} other {{field} is already withdrawn.}}',
            { field, state },
          ),
        );
      }
      this.closed.set(vehicle, 'locked');
      if (depot) this.checkDepot(depot, vehicle, ['locks', row]);
      for (const [place, step] of stops.entries()) {
        const path = ['locks', row, 'stops', place];
        const stop = idOf(step);
        if (stop === null || !this.isStop(stop, path, vehicle) || this.done.has(stop)) continue;
        const { splittable, skip } = this.stops.get(stop)!;
        const other = this.lockedTo.get(stop);
        const isRetry =
          other === vehicle && this.scenario.progress?.done.some((call) => call.stop === stop);
        if (other && !splittable && !isRetry)
          this.add(path, (field) =>
            t('{field} "{stop}" is already on the locked route of {other}.', {
              field,
              stop,
              other,
            }),
          );
        this.lockedTo.set(stop, vehicle);
        if (!skip) this.settled.get(vehicle)!.push(stop);
      }
    }
  }

  pins(): void {
    const holders = new Map<string, Stop>();
    for (const [row, stop] of this.scenario.stops.entries()) {
      if (!stop.pin || stop.skip || this.done.has(stop.id)) continue;
      const { vehicle, position } = stop.pin;
      if (!this.isVehicle(vehicle, ['stops', row, 'pin', 'vehicle'])) continue;
      const slot = `${position} ${vehicle}`;
      const holder = position === undefined ? undefined : holders.get(slot);
      holders.set(slot, stop);
      const clash: Cause | null = holder
        ? (field) =>
            t('{field} asks for place {position} on {vehicle}, and so does {other}.', {
              field,
              position: position!,
              vehicle,
              other: labelOf(holder),
            })
        : this.pinClash(stop.id, vehicle, position);
      if (clash) this.add(['stops', row, 'pin'], clash);
    }
  }

  private pinClash(stop: string, vehicle: string, position?: number): Cause | null {
    const other = this.lockedTo.get(stop);
    if (other && other !== vehicle)
      return (field) =>
        t('{field} asks for {vehicle}, but the stop is on the locked route of {other}.', {
          field,
          vehicle,
          other,
        });
    const state = this.closed.get(vehicle);
    if (state && !other) {
      return (field) =>
        t(
          '{state, select, locked {{field} asks for {vehicle}, which is locked.} other {{field} asks for {vehicle}, which is withdrawn.}}',
          { field, vehicle, state },
        );
    }
    if (position === undefined) return null;
    const settled = this.settled.get(vehicle)!;
    const holder = this.stops.get(settled[position - 1]);
    if (holder?.id === stop) return null;
    if (holder)
      return (field) =>
        t('{field} asks for place {position} on {vehicle}, which {other} holds.', {
          field,
          position,
          vehicle,
          other: labelOf(holder),
        });
    const most = other ? settled.length : settled.length + this.openTo(vehicle);
    if (position <= most) return null;
    return (field) =>
      t(
        '{field} asks for place {position} on {vehicle}, which can make only {most, plural, one {# stop} other {# stops}}.',
        { field, position, vehicle, most },
      );
  }

  private openTo(vehicle: string): number {
    return this.scenario.stops.filter(
      ({ id, pin, skip }) =>
        !skip && !this.done.has(id) && !this.lockedTo.has(id) && (!pin || pin.vehicle === vehicle),
    ).length;
  }
}
