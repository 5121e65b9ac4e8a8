import { workingDayOf } from './calendar';
import { LEAST_SHARE } from './problem';
import type { DoneCall, DrivenLeg, UnderWay } from './progress';
import type { Scenario, Vehicle } from './scenario';
import { idOf, pauseOf, type Step } from './step';

/** A vehicle's done calls in order. A night on record at a depot is one too. */
export function doneCallsOf({ progress, depots }: Scenario, vehicle: string): DoneCall[] {
  const byArrival = (a: DoneCall, b: DoneCall): number => a.arrival - b.arrival;
  const done = (progress?.done ?? []).filter((call) => call.vehicle === vehicle).sort(byArrival);
  for (const { vehicle: own, type, at, start } of progress?.pauses ?? []) {
    if (own !== vehicle || type !== 'night' || !depots.some(({ id }) => id === at)) continue;
    const before = done.findLast(({ arrival }) => arrival <= start);
    if (before && before.stop !== at)
      done.splice(done.indexOf(before) + 1, 0, { stop: at!, vehicle, arrival: start });
  }
  return done;
}

export function underWayOf(
  { progress }: Pick<Scenario, 'progress'>,
  vehicle: string,
): UnderWay | undefined {
  return progress?.vehicles?.find((entry) => entry.vehicle === vehicle);
}

/**
 * The legs on record: one for each done call, and last the one that it is on. A record no longer
 * holds if the calls have since been put in another order.
 */
export function drivenLegsOf(
  scenario: Scenario,
  vehicle: string,
  depot: string | undefined,
): (DrivenLeg | undefined)[] {
  const done = doneCallsOf(scenario, vehicle);
  const origins = [depot, ...done.map(({ stop }) => stop)];
  const underWay = underWayOf(scenario, vehicle);
  const isMoving = underWay?.heading && !scenario.progress?.withdrawn?.includes(vehicle);
  return [...done, ...(isMoving ? [underWay] : [])].map(({ leg }, i) =>
    leg?.from === origins[i] ? leg : undefined,
  );
}

/** How many of a vehicle's nights have begun. */
export function nightsBehind(scenario: Scenario, { id, hours }: Vehicle): number {
  const { progress } = scenario;
  if (!hours || !progress) return 0;
  const nights = (progress.pauses ?? []).filter(
    ({ vehicle, type }) => vehicle === id && type === 'night',
  );
  return Math.max(
    workingDayOf(hours, progress.now),
    ...nights.map(({ start }) => workingDayOf(hours, start) + 1),
    ...doneCallsOf(scenario, id).map(({ arrival }) => workingDayOf(hours, arrival)),
  );
}

/** The share of each stop that done calls have served, by its id. */
export function doneShares({ progress }: Pick<Scenario, 'progress'>): Map<string, number> {
  const shares = new Map<string, number>();
  for (const { stop, share = 1 } of progress?.done ?? [])
    shares.set(stop, (shares.get(stop) ?? 0) + share);
  return shares;
}

/** What is left of a vehicle's steps once those behind it, and the one under way, are taken off. */
export function remainingSteps(steps: Step[], scenario: Scenario, vehicle: Vehicle): Step[] {
  const depots = new Set(scenario.depots.map(({ id }) => id));
  const isDepot = (step: Step | undefined): boolean =>
    step !== undefined && depots.has(idOf(step) ?? '');
  const isCall = (step: Step): boolean => idOf(step) !== null && !isDepot(step);
  const heading = scenario.progress?.withdrawn?.includes(vehicle.id)
    ? undefined
    : underWayOf(scenario, vehicle.id)?.heading;
  const made = [
    ...doneCallsOf(scenario, vehicle.id).map(({ stop }) => stop),
    ...(heading ? [heading] : []),
  ];

  // Each call that it has made takes one step, so a stop that is to be tried again keeps its later one.
  const own = new Set<number>();
  for (const id of made)
    own.add(steps.findIndex((step, i) => !own.has(i) && isCall(step) && idOf(step) === id));
  const served = doneShares(scenario);
  const isToDo = (step: Step, i: number): boolean =>
    isCall(step) && !own.has(i) && (served.get(idOf(step)!) ?? 0) < 1 - LEAST_SHARE;

  // A reload is behind the vehicle if it was to come before everything that is still to do, and
  // the vehicle has since served a later stop or has just reloaded.
  const found = steps.findIndex(isToDo);
  const firstToDo = found < 0 ? steps.length : found;
  const lastServed = steps.findLastIndex((_, i) => i < firstToDo && own.has(i));
  const lastReload = isDepot(made.at(-1)) || found < 0 ? firstToDo : lastServed;
  let nightsToPass = nightsBehind(scenario, vehicle);
  const isNightAhead = steps.map(
    (step, i) => pauseOf(step) === 'night' && nightsToPass-- <= 0 && i > lastServed,
  );
  return steps.filter((step, i) => {
    if (isCall(step)) return isToDo(step, i);
    if (pauseOf(step) === 'night') return isNightAhead[i];
    if (pauseOf(step) === 'break') return i > lastServed && found >= 0;
    return pauseOf(steps[i + 1]) === 'night' ? isNightAhead[i + 1] : i > lastReload;
  });
}
