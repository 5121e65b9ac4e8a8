import { entriesOf, measuresOf, quantityOf } from '../model/amounts';
import { fleetOf, modeOf } from '../model/fleet';
import { DEFAULT_ACCESS } from '../model/modes';
import { TOLERANCE } from '../model/problem';
import type { Scenario, Stop, Vehicle } from '../model/scenario';
import { snapshot } from './drafts';

/** Stops that must be served in one call, but need more than any vehicle which may go there holds. */
export function oversizedStops(scenario: Scenario): Stop[] {
  const { withdrawn = [], done = [] } = scenario.progress ?? {};
  const served = new Set(done.map(({ stop }) => stop));
  const fleet = fleetOf(scenario).filter(({ id }) => !withdrawn.includes(id));
  if (fleet.every(({ capacity }) => capacity === undefined)) return [];
  return scenario.stops.filter((stop) => {
    if (stop.splittable || stop.skip || served.has(stop.id)) return false;
    const load = entriesOf(measuresOf(stop.demand, scenario.goods));
    const mayGo = (vehicle: Vehicle): boolean =>
      (stop.pin?.vehicle ?? vehicle.id) === vehicle.id &&
      (stop.access ?? DEFAULT_ACCESS).includes(modeOf(vehicle, scenario)) &&
      (stop.needs ?? []).every((need) => vehicle.has?.includes(need));
    const holds = ({ capacity }: Vehicle): boolean =>
      load.every(([name, size]) => size <= (quantityOf(capacity, name) ?? Infinity) + TOLERANCE);
    return !fleet.some((vehicle) => holds(vehicle) && mayGo(vehicle)) && fleet.some(mayGo);
  });
}

/** Lets planning serve these stops in several calls. */
export function allowSplits(scenario: Scenario, ids: Iterable<string>): void {
  const wanted = new Set(ids);
  for (const [row, { id }] of snapshot(scenario.stops).entries()) {
    if (wanted.has(id)) scenario.stops[row].splittable = true;
  }
}
