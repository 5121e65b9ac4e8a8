import { t } from '../messages';
import type { Fault } from './errors';
import { faultAt, type Path } from './fault-at';
import { depotsOf, fleetOf } from './fleet';
import { TOLERANCE } from './problem';
import type { Scenario, Stop, Vehicle } from './scenario';
import { someOf } from './text';

const VEHICLES_NAMED = 8;

/** Collects faults in references to vehicles, stops and depots. */
export class References {
  readonly faults: Fault[] = [];
  readonly fleet: Map<string, Vehicle>;
  readonly stops: Map<string, Stop>;

  constructor(readonly scenario: Scenario) {
    this.fleet = new Map(fleetOf(scenario).map((vehicle) => [vehicle.id, vehicle]));
    this.stops = new Map(scenario.stops.map((stop) => [stop.id, stop]));
  }

  isVehicle(id: string, path: Path): boolean {
    if (this.fleet.has(id)) return true;
    const names = someOf([...this.fleet.keys()], VEHICLES_NAMED);
    this.add(path, (field) =>
      t('{field} "{id}" is not one of the vehicles ({names}).', { field, id, names }),
    );
    return false;
  }

  /** False for one of the vehicle's depots, and for an unknown id, which is a fault. */
  isStop(id: string, path: Path, vehicle?: string): boolean {
    if (this.stops.has(id)) return true;
    const own = this.fleet.get(vehicle ?? '');
    if (!own || !(depotsOf(own).includes(id) || own.returns === id))
      this.add(path, (field) => t('{field} "{id}" is not in the list of stops.', { field, id }));
    return false;
  }

  checkDepot(depot: string, vehicle: string, path: Path): void {
    if (depotsOf(this.fleet.get(vehicle)!).includes(depot)) return;
    this.add([...path, 'depot'], (field) =>
      t('{field} "{depot}" is not a depot of {vehicle}.', { field, depot, vehicle }),
    );
  }

  add(path: Path, cause: (field: string) => string): void {
    this.faults.push(faultAt(this.scenario, path, cause));
  }
}

/** Faults in the record of what has happened. */
export function progressFaults(scenario: Scenario): Fault[] {
  const check = new References(scenario);
  const { done = [], withdrawn = [], starts = [], pauses = [] } = scenario.progress ?? {};
  const served = new Map<string, number>();
  for (const [row, { stop, vehicle, share = 1 }] of done.entries()) {
    const path = ['progress', 'done', row];
    if (
      !check.isVehicle(vehicle, [...path, 'vehicle']) ||
      !check.isStop(stop, [...path, 'stop'], vehicle)
    )
      continue;
    const before = served.get(stop) ?? 0;
    served.set(stop, before + share);
    if (before + share <= 1 + TOLERANCE) continue;
    check.add([...path, 'stop'], (field) =>
      before === 1 && share === 1
        ? t('{field} "{stop}" is marked as done twice.', { field, stop })
        : t('{field} "{stop}" has been given more than its whole demand.', { field, stop }),
    );
  }
  for (const [row, vehicle] of withdrawn.entries())
    check.isVehicle(vehicle, ['progress', 'withdrawn', row]);
  for (const [row, { vehicle }] of pauses.entries())
    check.isVehicle(vehicle, ['progress', 'pauses', row, 'vehicle']);
  for (const [row, { vehicle, depot }] of starts.entries()) {
    const path = ['progress', 'starts', row];
    if (check.isVehicle(vehicle, [...path, 'vehicle'])) check.checkDepot(depot, vehicle, path);
  }
  checkUnderWay(check);
  return check.faults;
}

function checkUnderWay(check: References): void {
  const { vehicles = [], done = [], withdrawn = [] } = check.scenario.progress ?? {};
  const listed = new Set<string>();
  const holders = new Map<string, string>();
  for (const [row, { vehicle, heading, arrives, aboard = [] }] of vehicles.entries()) {
    const path = ['progress', 'vehicles', row];
    if (!check.isVehicle(vehicle, [...path, 'vehicle'])) continue;
    if (listed.has(vehicle))
      check.add([...path, 'vehicle'], (field) =>
        t('{field} "{vehicle}" is listed twice.', { field, vehicle }),
      );
    listed.add(vehicle);
    if (heading !== undefined) {
      check.isStop(heading, [...path, 'heading'], vehicle);
      const last = Math.max(
        ...done.filter((call) => call.vehicle === vehicle).map(({ arrival }) => arrival),
      );
      if (arrives === undefined)
        check.add([...path, 'arrives'], (field) => t('{field} is missing.', { field }));
      else if (arrives < last) {
        check.add([...path, 'arrives'], (field) =>
          t('{field} is {arrives}, before its last done call at {last}.', { field, arrives, last }),
        );
      }
    }
    for (const [i, stop] of aboard.entries()) {
      if (!check.isStop(stop, [...path, 'aboard', i]) || withdrawn.includes(vehicle)) continue;
      const other = holders.get(stop) ?? vehicle;
      if (
        other !== vehicle &&
        !check.stops.get(stop)!.splittable &&
        !check.scenario.interchangeable
      ) {
        check.add([...path, 'aboard', i], (field) =>
          t('{field} "{stop}" is already aboard {other}.', { field, stop, other }),
        );
      }
      holders.set(stop, vehicle);
    }
  }
}
