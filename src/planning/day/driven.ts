import { legFieldsOf } from '../../model/leg';
import type { Route, Routing, Visit } from '../../model/plan';
import type { DoneCall, DrivenLeg, Progress } from '../../model/progress';
import type { Scenario } from '../../model/scenario';
import { dayRoutesOf } from '../day-routes';

/**
 * Puts on record each leg that a vehicle has driven or begun as the plan has it, so that a later
 * closure changes neither its km nor its line. A call made out of turn has no such leg.
 */
export function withDrivenLegs(scenario: Scenario, progress: Progress, plan: Routing): Progress {
  const ofCall = new Map<string, DrivenLeg | undefined>();
  const ofVehicle = new Map<string, DrivenLeg | undefined>();
  for (const [index, route] of dayRoutesOf({ ...scenario, progress }, plan).entries()) {
    const planned = plan.routes[index];
    let from = route.depot;
    for (const call of route.done) {
      const isKept = call.leg?.from === from;
      ofCall.set(keyOf(call), isKept ? call.leg : plannedLeg(planned, from, call.id, call.visit));
      from = call.id;
    }
    const { heading } = progress.vehicles?.find(({ vehicle }) => vehicle === route.vehicle) ?? {};
    if (heading) ofVehicle.set(route.vehicle, plannedLeg(planned, from, heading, route.ahead[0]));
  }
  return {
    ...progress,
    done: progress.done.map((call) => withLeg(call, ofCall.get(keyOf(call)))),
    vehicles: progress.vehicles?.map((state) => withLeg(state, ofVehicle.get(state.vehicle))),
  };
}

export function keyOf({ vehicle, stop, arrival }: DoneCall): string {
  return JSON.stringify([vehicle, stop, arrival]);
}

/** The leg to `visit`, or without one the way home, if it runs between these two places. */
function plannedLeg(
  { depot, stops, home }: Route,
  from: string | null,
  to: string,
  visit: Visit | undefined,
): DrivenLeg | undefined {
  const leg = visit ?? home;
  const before = stops[(visit ? stops.indexOf(visit) : stops.length) - 1]?.id ?? depot;
  const isSame = from !== null && from === before && leg?.id === to && Number.isFinite(leg.km);
  return isSame ? { from, km: leg.km, ...legFieldsOf(leg) } : undefined;
}

function withLeg<Entry extends { leg?: DrivenLeg }>(entry: Entry, leg: Entry['leg']): Entry {
  return leg && leg !== entry.leg ? { ...entry, leg } : entry;
}
