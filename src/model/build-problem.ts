import { quantityOf } from './amounts';
import { buildLoads } from './build-loads';
import { buildVehicle } from './build-vehicle';
import { LINEAR } from './curve';
import { fleetOf } from './fleet';
import { Journey } from './journey';
import { DEFAULT_ACCESS } from './modes';
import { labelOf, placesOf } from './places';
import { isStop, LEAST_SHARE, NONE, type Problem, type Ways } from './problem';
import { doneShares, remainingSteps } from './remainder';
import type { Scenario, Stop, Vehicle } from './scenario';
import { visitsOf } from './steps-in-numbers';
import type { TravelTable } from './travel-table';

const NO_NEEDS: string[] = [];

/**
 * The scenario must be free of faults, and each table must number places as `placesOf` does.
 * `wayOf` gives each vehicle's table, where there are several.
 */
export function buildProblem(
  scenario: Scenario,
  travel: TravelTable | Ways[],
  wayOf: number[] = [],
): Problem {
  const { stops, orders = [] } = scenario;
  const places = placesOf(scenario);
  const fleet = fleetOf(scenario);
  const [placeOf, orderOf, vehicleOf] = [places, orders, fleet].map(indicesOf);
  const column = (value: (stop: Stop) => number): Float64Array => Float64Array.from(stops, value);
  const flags = (value: (stop: Stop) => boolean | undefined): Uint8Array =>
    Uint8Array.from(stops, (stop) => (value(stop) ? 1 : 0));

  const served = doneShares(scenario);
  const ways = Array.isArray(travel) ? travel : [{ table: travel }];
  const shared = {
    ...buildLoads(scenario, fleet),
    ways,
    rest: column(({ id, skip }) => (skip ? 0 : less(1, served.get(id) ?? 0))),
    splittable: flags((stop) => stop.splittable),
  };
  const draft: Problem = {
    ...shared,
    stopCount: stops.length,
    ids: places.map((place) => place.id),
    labels: places.map(labelOf),
    travel: ways[0].table,
    weight: column((stop) => (stop.order === undefined ? stop.weight : 0)),
    service: column((stop) => stop.serviceMinutes ?? scenario.serviceMinutes ?? 0),
    need: shared.rest,
    access: stops.map((stop) => stop.access ?? DEFAULT_ACCESS),
    needs: stops.map((stop) => stop.needs ?? NO_NEEDS),
    opensAt: column((stop) => stop.opensAt ?? 0),
    dueBy: column((stop) => stop.dueBy ?? Infinity),
    periods: stops.map((stop) => stop.hours ?? null),
    overnight: flags((stop) => stop.overnight),
    curves: stops.map((stop) => stop.curve ?? scenario.curve ?? LINEAR),
    order: Int32Array.from(stops, (stop) => orderOf.get(stop.order ?? '') ?? NONE),
    orderWeight: Float64Array.from(orders, (order) => order.weight),
    pinVehicle: Int32Array.from(stops, (stop) => vehicleOf.get(stop.pin?.vehicle ?? '') ?? NONE),
    pinPosition: Int32Array.from(stops, ({ pin }) => (pin?.position ? pin.position - 1 : NONE)),
    vehicles: fleet.map((vehicle, i) =>
      buildVehicle(vehicle, i, wayOf[i] ?? 0, { ...shared, scenario, placeOf }),
    ),
    open: [...stops.keys()],
    now: scenario.progress?.now ?? 0,
    days: scenario.days ?? 1,
    countReturn: scenario.countReturn ?? false,
    lossValue: scenario.lossValue ?? 1,
    interchangeable: scenario.interchangeable ?? false,
    uncertainty: scenario.uncertainty ?? 0,
    confidence: scenario.confidence ?? 0,
  };
  settleHeadings(draft);
  countGoneStock(draft);
  const need = lockRoutes(draft, scenario, fleet, placeOf);
  // A new object, since the rules that a problem uses are worked out once for each.
  return { ...draft, need, open: draft.open.filter((stop) => need[stop] > 0) };
}

function indicesOf(list: { id: string }[]): Map<string, number> {
  return new Map(list.map(({ id }, index) => [id, index]));
}

function less(share: number, served: number): number {
  return share - served > LEAST_SHARE ? share - served : 0;
}

/** A vehicle serves the stop that it is heading to as far as it can. If it cannot, it only passes. */
function settleHeadings(problem: Problem): void {
  const { rest, splittable } = problem;
  for (const vehicle of problem.vehicles) {
    const { heading, depots } = vehicle;
    if (!heading) continue;
    const { place, share: stated } = heading;
    heading.share = 0;
    if (!isStop(problem, place) || stated === 0) continue;
    const room = new Journey(problem, vehicle, depots[0]).roomFor(place);
    heading.share = splittable[place] ? Math.min(stated, room) : rest[place];
    if (new Journey(problem, vehicle, depots[0]).brokenRules().length > 0) heading.share = 0;
    rest[place] = less(rest[place], heading.share);
  }
}

/** What has been delivered or is on board has left the vehicle's depot. */
function countGoneStock({ vehicles, goods, stopCount }: Problem): void {
  for (const { depots, done, heading, cargo } of vehicles) {
    if (depots[0] === NONE) continue;
    for (const [g, { name, demand, gone }] of goods.entries()) {
      const partOf = ({ place, share }: { place: number; share: number }): number =>
        share > 0 ? share * demand[place] : 0;
      let left = cargo?.goods[g] ?? (heading ? partOf(heading) : 0);
      for (const call of done)
        left +=
          call.delivered === undefined ? partOf(call) : (quantityOf(call.delivered, name) ?? 0);
      gone[depots[0] - stopCount] += left;
    }
  }
}

/** Fixes the locked routes, and returns the share of each stop that they leave. */
function lockRoutes(
  problem: Problem,
  scenario: Scenario,
  fleet: Vehicle[],
  placeOf: Map<string, number>,
): Float64Array {
  const need = problem.rest.slice();
  for (const vehicle of problem.vehicles) {
    const lock = scenario.locks?.find((entry) => entry.vehicle === vehicle.id);
    if (!lock || vehicle.fixed) continue;
    const steps = remainingSteps(lock.stops, scenario, fleet[vehicle.index]);
    const { visits, shares } = visitsOf(steps, { ...problem, rest: need }, placeOf);
    for (const [i, stop] of visits.entries())
      if (isStop(problem, stop)) need[stop] = less(need[stop], shares[i]);
    Object.assign(vehicle, { fixed: visits, fixedShares: shares });
  }
  return need;
}
