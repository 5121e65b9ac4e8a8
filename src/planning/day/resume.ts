import { scaleAmount } from '../../model/amounts';
import { fleetOf } from '../../model/fleet';
import { placesOf } from '../../model/places';
import type { Routing } from '../../model/plan';
import type { Progress } from '../../model/progress';
import type { Scenario, Vehicle } from '../../model/scenario';
import { dayRoutesOf, type Revision } from '../day-routes';
import { isSameCall, progressAt, tidied } from './advance';
import { callAt } from './follower';
import { readyToReplan } from './ready';
import { reportCall, reportWithdrawn } from './reports';

/** A plan by itself, with the progress that it was made from, if any. */
export type ResumablePlan = Routing & { progress?: Progress };

export interface Resumed {
  scenario: Scenario;
  /** Vehicles that had set out but are no longer in the scenario. They are kept, as withdrawn. */
  lost: string[];
}

/**
 * A scenario that may have changed since `plan` was made, at a time until which all went as planned.
 * What the scenario's own progress says overrules the plan.
 */
export function resume(changed: Scenario, plan: ResumablePlan, now: number): Resumed {
  const lost = lostVehicles(changed, plan, now);
  const scenario =
    lost.length > 0
      ? {
          ...changed,
          vehicles: [
            ...(changed.vehicles.length > 0 ? changed.vehicles : fleetOf(changed)),
            ...lost,
          ],
        }
      : changed;
  const shown = revisionOf(scenario, plan);
  const at = (progress: Progress | undefined): Scenario => ({ ...scenario, progress });
  let progress = progressAt(at(shown.scenario.progress), shown, now);

  const { done = [], withdrawn = [], vehicles = [] } = changed.progress ?? {};
  const isNews = (call: Progress['done'][number]): boolean =>
    !shown.scenario.progress?.done.some((known) => isSameCall(known, call));
  for (const call of done.filter(isNews).sort((a, b) => a.arrival - b.arrival)) {
    const { stop, vehicle, arrival, share, note } = call;
    const route = dayRoutesOf(at(progress), plan).find((each) => each.vehicle === vehicle);
    const open = [
      ...(route?.done ?? []).flatMap(({ assumed, visit }) => (assumed && visit) || []),
      ...(route?.ahead ?? []),
    ];
    const visit = open.find(({ id }) => id === stop);
    const part = share === undefined ? 1 : Math.min(1, share / (visit?.share ?? 1));
    progress = visit
      ? reportCall(at(progress), shown, { vehicle, visit, arrival, part, note, isOutOfTurn: true })
      : progressAt(
          at({
            ...progress,
            done: [
              ...progress.done.filter((other) => !(other.assumed && other.stop === stop)),
              call,
            ],
          }),
          shown,
          now,
        );
  }
  for (const vehicle of [...withdrawn, ...lost.map(({ id }) => id)]) {
    if (!progress.withdrawn?.includes(vehicle))
      progress = reportWithdrawn(at(progress), shown, vehicle);
  }
  // What it says of a vehicle is about its own time, and no longer holds later.
  const stated = changed.progress?.now === now ? vehicles : [];
  const derived = (progress.vehicles ?? []).filter(
    ({ vehicle }) => !stated.some((state) => state.vehicle === vehicle),
  );
  return {
    scenario: readyToReplan(
      at(tidied({ ...progress, vehicles: [...derived, ...stated] })),
      shown.scenario,
    ),
    lost: lost.map(({ id }) => id),
  };
}

function lostVehicles(scenario: Scenario, { routes }: Routing, now: number): Vehicle[] {
  const fleet = new Set(fleetOf(scenario).map(({ id }) => id));
  const isDepot = (id: string | null): boolean =>
    id === null || scenario.depots.some((depot) => depot.id === id);
  return routes
    .filter(
      ({ vehicle, depot, stops, leavesAt = 0 }) =>
        !fleet.has(vehicle) && isDepot(depot) && stops.length > 0 && leavesAt < now,
    )
    .map(({ vehicle, depot, mode }) => ({ id: vehicle, depot, ...(mode && { mode }) }));
}

/** The inputs of a plan, as far as it shows them: its progress, and the demands that it met. */
function revisionOf(scenario: Scenario, plan: ResumablePlan): Revision {
  const visits = plan.routes
    .flatMap(({ stops }) => stops)
    .filter(({ share, reload }) => share !== 0 && !reload);
  // A ration hides what was asked for.
  const demands = new Map(
    plan.rationed
      ? []
      : visits.map(({ id, demand, share = 1 }) => [id, scaleAmount(demand, 1 / share)]),
  );
  const stops = scenario.stops.map((stop) =>
    demands.has(stop.id) ? { ...stop, demand: demands.get(stop.id) } : stop,
  );
  const done = plan.routes.flatMap(({ vehicle, stops: calls }) =>
    calls.filter((visit) => visit.done).map((visit) => callAt(vehicle, visit, visit.arrival)),
  );
  const progress = plan.progress ?? (done.length > 0 ? { now: 0, done } : undefined);
  return {
    plan,
    scenario: { ...scenario, stops, progress: progress && withinScenario(progress, scenario) },
  };
}

/** Without mention of places and vehicles that have been deleted. */
function withinScenario(progress: Progress, scenario: Scenario): Progress {
  const places = new Set(placesOf(scenario).map(({ id }) => id));
  const fleet = new Set(fleetOf(scenario).map(({ id }) => id));
  const isOfFleet = ({ vehicle }: { vehicle: string }): boolean => fleet.has(vehicle);
  return {
    ...progress,
    done: progress.done.filter((call) => isOfFleet(call) && places.has(call.stop)),
    pauses: progress.pauses?.filter(isOfFleet),
    withdrawn: progress.withdrawn?.filter((vehicle) => fleet.has(vehicle)),
  };
}
