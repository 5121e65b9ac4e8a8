import { entriesOf, quantityOf } from '../../model/amounts';
import { isBulk } from '../../model/bulk-units';
import type { Routing, Visit } from '../../model/plan';
import { doneCallsOf } from '../../model/remainder';
import type { Scenario } from '../../model/scenario';
import { deliveriesOf } from '../deliveries';
import {
  DELIVERY,
  isEmptied,
  isPart,
  plannedIn,
  setUnits,
  SIDES,
  unitsIn,
  type Flow,
} from './sides';
import { Trips } from './trips';

// A share or a ration is any fraction, but nobody can hand over 5.74 kits.

/**
 * Gives `handOver` and `takeBack` to the calls that have part of a counted good. All are rounded
 * down, and then up again, earliest first, as far as the vehicle has room and the depot has stock.
 */
export function roundToWholeUnits(scenario: Scenario, routing: Routing): void {
  const settled = keepWhatWasTold(scenario, routing);
  const flows = unevenFlowsOf(scenario, routing);
  if (flows.length === 0) return;
  const trips = new Trips(scenario, routing);
  const visits = routing.routes.flatMap(({ stops }) => stops);
  for (const flow of flows) {
    for (const visit of visits) {
      const units = unitsIn(flow, [visit]);
      if (isPart(units)) setUnits(flow, visit, Math.floor(units));
    }
    if (flow.side === DELIVERY) trips.keepWithinLoads(flow.good);
  }
  for (const flow of flows) {
    const addOne = (visit: Visit): boolean => !settled.has(visit) && trips.addOne(visit, flow);
    const byStop = [...deliveriesOf(routing).values()].map(({ calls }) =>
      calls.map(({ visit }) => visit),
    );
    for (const calls of byStop) roundUp(flow, calls, addOne);
    shareOutRest(flow, byStop, addOne);
  }
}

export function unitOfGood({ goods }: Scenario, good: string): string | undefined {
  return goods?.find(({ id }) => id === good)?.unit;
}

/** Done calls keep the whole units that are on record. Returns those calls. */
function keepWhatWasTold(scenario: Scenario, { routes }: Routing): Set<Visit> {
  const settled = new Set<Visit>();
  for (const { vehicle, stops } of routes) {
    for (const [i, call] of doneCallsOf(scenario, vehicle).entries()) {
      for (const { whole } of SIDES) {
        if (call[whole] === undefined) continue;
        stops[i][whole] = call[whole];
        settled.add(stops[i]);
      }
    }
  }
  return settled;
}

/** Only a share, a ration or a load that was rounded before can make part of a counted good. */
function unevenFlowsOf(scenario: Scenario, { routes, rationed }: Routing): Flow[] {
  const cut = routes
    .flatMap(({ stops }) => stops)
    .filter(({ share = 1, done }) => share < 1 || done || rationed !== undefined);
  const loaded = scenario.progress?.vehicles?.flatMap((state) => entriesOf(state.loaded)) ?? [];
  return SIDES.flatMap((side) => {
    const parts = cut
      .flatMap((visit) => entriesOf(visit[side.exact]))
      .filter(([, given]) => isPart(given));
    const goods = new Set([...parts, ...(side === DELIVERY ? loaded : [])].map(([good]) => good));
    return [...goods].filter((good) => isCounted(scenario, good)).map((good) => ({ side, good }));
  });
}

/** A named good that is not weighed or poured, and that every stop has in whole numbers. */
export function isCounted(scenario: Scenario, good: string): boolean {
  if (!good || isBulk(unitOfGood(scenario, good) ?? good)) return false;
  return !scenario.stops.some((stop) =>
    SIDES.some(({ exact }) => isPart(quantityOf(stop[exact], good))),
  );
}

function owedAt(flow: Flow, visits: Visit[]): number {
  return Math.round(plannedIn(flow, visits)) - Math.round(unitsIn(flow, visits));
}

/** One stop's calls. Each makes up for those before it, and then any makes up for the rest. */
function roundUp(flow: Flow, calls: Visit[], addOne: (visit: Visit) => boolean): void {
  for (const [i, visit] of calls.entries())
    while (owedAt(flow, calls.slice(0, i + 1)) >= 1 && addOne(visit));
  for (const visit of calls.filter(({ done }) => !done))
    while (owedAt(flow, calls) >= 1 && addOne(visit));
}

/**
 * Parts of under half a unit add up: ten rations of 0.4 are four kits. They go to stops that were
 * rounded down, one each: first where a call would be for nothing, then by the largest remainder.
 */
function shareOutRest(flow: Flow, byStop: Visit[][], addOne: (visit: Visit) => boolean): void {
  let rest = owedAt(flow, byStop.flat());
  const claims = byStop
    .map((calls) => ({
      open: calls.filter(({ done }) => !done).sort((a, b) => +isEmptied(b) - +isEmptied(a)),
      remainder: plannedIn(flow, calls) - unitsIn(flow, calls),
    }))
    .filter(({ open, remainder }) => open.length > 0 && remainder > 0 && isPart(remainder))
    .sort((a, b) => +isEmptied(b.open[0]) - +isEmptied(a.open[0]) || b.remainder - a.remainder);
  for (const { open } of claims) if (rest >= 1 && open.some(addOne)) rest--;
}
