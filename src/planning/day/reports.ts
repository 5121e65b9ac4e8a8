import { scaleAmount } from '../../model/amounts';
import { MINUTES_PER_DAY } from '../../model/clock';
import type { Visit } from '../../model/plan';
import type { DoneCall, Progress } from '../../model/progress';
import { underWayOf } from '../../model/remainder';
import type { Scenario } from '../../model/scenario';
import { dayRoutesOf, isCall, placesInUse, type DayRoute, type Revision } from '../day-routes';
import { isSameCall, openAssumptions, progressAt, tidied, withoutCalls } from './advance';
import { callAt } from './follower';
import { timedLegsOf } from './legs';
import { pointOnTheWay } from './position';

// What the planner learns on the day. Each function gives the progress that follows from it.

export interface CallReport {
  vehicle: string;
  /** One of the shown plan's calls. */
  visit: Visit;
  arrival: number;
  /** How much of what the call was to deliver was taken, from 0 to 1. */
  part?: number;
  note?: string;
  /** The calls that the plan puts before it are still to be made. */
  isOutOfTurn?: boolean;
}

/** Records a call, or corrects one that is on record. The clock moves up to it. */
export function reportCall(scenario: Scenario, shown: Revision, report: CallReport): Progress {
  const { vehicle, visit, arrival, part = 1, note } = report;
  const route = routeOf(scenario, shown, vehicle);
  const known = route.done.find((call) => call.visit === visit);
  const open = openAssumptions(route);
  // A new time for its latest news moves all that was assumed to follow.
  const isLatest = !known || route.done.indexOf(known) >= route.done.length - open.length - 1;
  const retimes = isLatest && known?.arrival !== arrival;
  const stale = retimes
    ? open.filter((call) => call.arrival >= Math.min(arrival, known?.arrival ?? Infinity))
    : [];
  const rest = withoutCalls(progressOf(scenario), shown, stale);
  const others = rest.done.filter((call) => !known || !isSameCall(call, known));
  const left = routeOf({ ...scenario, progress: { ...rest, done: others } }, shown, vehicle);
  const earlier = stepsBefore(
    left,
    report.isOutOfTurn || !retimes || visit.done ? undefined : visit,
    arrival,
  );

  const whole = { ...callAt(vehicle, visit, arrival), planned: known?.planned ?? visit.arrival };
  const call: DoneCall = {
    ...(part < 1 ? partOf(whole, part) : whole),
    ...(note && { note }),
  };
  const progress = {
    ...rest,
    done: [...others, ...earlier.done, call],
    pauses: [...rest.pauses!, ...earlier.pauses],
  };
  return progressAt(
    { ...scenario, progress: retimes ? withoutWay(progress, vehicle) : progress },
    shown,
    Math.max(progress.now, arrival),
  );
}

/** Takes back a report. If its time has passed, the call is then taken to have gone as planned. */
export function forgetReport(
  scenario: Scenario,
  shown: Revision,
  vehicle: string,
  visit: Visit,
): Progress {
  const route = routeOf(scenario, shown, vehicle);
  const calls = [...route.done.filter((call) => call.visit === visit), ...openAssumptions(route)];
  const progress = withoutWay(withoutCalls(progressOf(scenario), shown, calls), vehicle);
  return progressAt({ ...scenario, progress }, shown, progress.now);
}

/** The vehicle is this many minutes behind the shown plan; ahead of it, if negative. */
export function reportDelay(
  scenario: Scenario,
  shown: Revision,
  vehicle: string,
  minutes: number,
): Progress {
  const { now } = progressOf(scenario);
  const isToCome = ({ visit }: { visit?: Visit }): boolean => visit!.arrival + minutes > now;
  return delayed(scenario, shown, { vehicle, minutes }, isToCome);
}

/** The vehicle set out at `time` today, whatever the plan said. */
export function reportLeaving(
  scenario: Scenario,
  shown: Revision,
  vehicle: string,
  time: number,
): Progress {
  return delayed(
    scenario,
    shown,
    { vehicle, minutes: time - plannedLeaving(scenario, shown, vehicle) },
    () => true,
  );
}

/** When a vehicle made, or is now expected to make, each of the shown plan's calls. */
export function expectedArrivals(
  scenario: Scenario,
  shown: Revision,
  vehicle: string,
): Map<Visit | undefined, number> {
  const afterAll = Math.max(progressOf(scenario).now, shown.plan.minutes) + MINUTES_PER_DAY;
  const { done } = routeOf(
    { ...scenario, progress: progressAt(scenario, shown, afterAll) },
    shown,
    vehicle,
  );
  return new Map(done.map(({ visit, arrival }) => [visit, arrival]));
}

/** When the shown plan has a vehicle set out on the day that it is now. */
export function plannedLeaving(scenario: Scenario, shown: Revision, vehicle: string): number {
  const route = routeOf(scenario, shown, vehicle);
  const morning = lastMorning(route);
  const planned = shown.plan.routes.find((each) => each.vehicle === vehicle)!;
  return (
    timedLegsOf(shown, planned, placesInUse(scenario)).find(({ leaves }) => leaves >= morning)
      ?.leaves ?? morning
  );
}

/** The vehicle stops where it is. What it carries is stranded, and others may take its stops. */
export function reportWithdrawn(scenario: Scenario, shown: Revision, vehicle: string): Progress {
  const progress = progressAt(scenario, shown, progressOf(scenario).now);
  const current = { ...scenario, progress };
  const stoppedAt = pointOnTheWay(current, shown, routeOf(current, shown, vehicle));
  const { vehicles, ...standing } = withoutWay(progress, vehicle);
  return tidied({
    ...standing,
    vehicles: vehicles?.map((state) =>
      stoppedAt && state.vehicle === vehicle ? { ...state, stoppedAt } : state,
    ),
    withdrawn: [...(progress.withdrawn ?? []), vehicle],
  });
}

/** The vehicle works again. Of its cargo, it keeps what no other vehicle has been given since. */
export function reportRepaired(scenario: Scenario, shown: Revision, vehicle: string): Progress {
  const progress = progressOf(scenario);
  const withdrawn = progress.withdrawn?.filter((id) => id !== vehicle);
  return progressAt({ ...scenario, progress: { ...progress, withdrawn } }, shown, progress.now);
}

/** The whole units that the driver was told of were not what was taken. */
function partOf(whole: DoneCall, part: number): DoneCall {
  const { handOver: _handOver, takeBack: _takeBack, share = 1, delivered, ...call } = whole;
  return {
    ...call,
    share: part * share,
    ...(delivered !== undefined && { delivered: scaleAmount(delivered, part) }),
  };
}

function progressOf({ progress }: Scenario): Progress {
  return progress ?? { now: 0, done: [] };
}

function delayed(
  scenario: Scenario,
  shown: Revision,
  delay: { vehicle: string; minutes: number },
  isStale: (call: { visit?: Visit }) => boolean,
): Progress {
  const route = routeOf(scenario, shown, delay.vehicle);
  const morning = lastMorning(route);
  const stale = openAssumptions(route).filter((call) => call.arrival >= morning && isStale(call));
  const progress = withoutCalls(progressOf(scenario), shown, stale);
  return progressAt({ ...scenario, progress }, shown, progress.now, delay);
}

function lastMorning({ rested }: DayRoute): number {
  return rested.findLast(({ type }) => type === 'night')?.end ?? 0;
}

function routeOf(scenario: Scenario, { plan }: Revision, vehicle: string): DayRoute {
  return dayRoutesOf(scenario, {
    routes: plan.routes.filter((route) => route.vehicle === vehicle),
  })[0];
}

function withoutWay(progress: Progress, vehicle: string): Progress {
  const state = underWayOf({ progress }, vehicle);
  if (!state) return progress;
  const { heading: _heading, arrives: _arrives, share: _share, leg: _leg, ...standing } = state;
  return {
    ...progress,
    vehicles: progress.vehicles!.map((each) => (each === state ? standing : each)),
  };
}

/** What the agenda holds before a call, each as much later than planned as that call was. */
function stepsBefore(
  route: DayRoute,
  visit: Visit | undefined,
  arrival: number,
): Required<Pick<Progress, 'done' | 'pauses'>> {
  const { vehicle, agenda, done } = route;
  const items = visit ? agenda.slice(0, Math.max(0, agenda.indexOf(visit))) : [];
  const today = items.findLastIndex((item) => !isCall(item) && item.type === 'night');
  const earliest = Math.min(arrival, done.at(-1)?.arrival ?? 0);
  const steps: ReturnType<typeof stepsBefore> = { done: [], pauses: [] };
  for (const [index, item] of items.entries()) {
    if (isCall(item)) {
      const delay = index > today ? arrival - visit!.arrival : 0;
      steps.done.push({
        ...callAt(vehicle, item, Math.max(earliest, item.arrival + delay)),
        assumed: true,
      });
    } else steps.pauses.push({ vehicle, type: item.type, start: item.start, end: item.end });
  }
  return steps;
}
