import type { Pause, Route, Routing, Sequence, Step, Visit } from '../model/plan';
import type { DoneCall, Progress } from '../model/progress';
import { doneShares } from '../model/remainder';
import type { Scenario } from '../model/scenario';
import { isWhole, SAME_SHARE } from './deliveries';

/** A plan with the inputs that it was made from. */
export interface Revision<Planned extends Routing = Routing> {
  scenario: Scenario;
  plan: Planned;
}

/** A call that has been made. */
export interface PastCall extends DoneCall {
  id: string;
  reload: boolean;
  /** The plan's call that it stands for, if there is one. */
  visit?: Visit;
}

export type AgendaItem = Visit | Pause;

/** A planned route as it stands now: what the vehicle has done, then what is left of the plan. */
export interface DayRoute {
  vehicle: string;
  depot: string | null;
  done: PastCall[];
  /** The calls and pauses that are left, in order. */
  agenda: AgendaItem[];
  /** The calls among them. */
  ahead: Visit[];
  /** The pauses that the vehicle has taken, among those that a sequence names. */
  rested: Pick<Pause, 'type' | 'start' | 'end'>[];
  /** How many items of the agenda can no longer move: 1 if it is on its way to the first. */
  settled: number;
}

/** A sequence whose first `settled` steps can no longer change. */
export interface Itinerary extends Sequence {
  settled: number;
}

/** Lays the scenario's progress over a plan that may predate it. Deleted and skipped stops are left out. */
export function dayRoutesOf(scenario: Scenario, { routes }: Pick<Routing, 'routes'>): DayRoute[] {
  const known = placesInUse({ ...scenario, progress: undefined });
  const depots = new Set(scenario.depots.map(({ id }) => id));
  const { progress = { now: 0, done: [] } } = scenario;
  const served = doneShares({ progress });
  const isLeft = ({ id, reload }: Visit): boolean =>
    known.has(id) && (reload === true || (served.get(id) ?? 0) < 1 - SAME_SHARE);

  return routes.map((route) => {
    const { vehicle, depot } = route;
    const done = pastCallsOf(route, progress, depots);
    const made = new Set(done.map(({ visit }) => visit));
    const taken = takenPauses(route, progress);
    const agenda = itemsOf(route).filter((item) =>
      isCall(item) ? !made.has(item) && isLeft(item) : !taken.has(item),
    );
    const heading = progress.vehicles?.find((entry) => entry.vehicle === vehicle)?.heading;
    const [next] = agenda;
    return {
      vehicle,
      depot,
      done,
      agenda,
      ahead: agenda.filter(isCall),
      rested: [
        ...(progress.pauses ?? []).filter(
          (pause) => pause.vehicle === vehicle && pause.type === 'night',
        ),
        ...[...taken].filter(({ early }) => early),
      ],
      settled: Number(next !== undefined && isCall(next) && next.id === heading),
    };
  });
}

/** The ids of the places that routes pass: all but skipped stops that no vehicle has been to. */
export function placesInUse({ stops, depots, progress }: Scenario): Set<string> {
  const wanted = [...stops.filter(({ skip }) => !skip), ...depots].map(({ id }) => id);
  return new Set([...wanted, ...(progress?.done ?? []).map(({ stop }) => stop)]);
}

export function isCall(item: AgendaItem): item is Visit {
  return 'id' in item;
}

/** Other breaks are placed by the scorer, and so are no part of a sequence. */
export function isChosen({ type, early }: Pause): boolean {
  return type === 'night' || early === true;
}

/** A route's calls and pauses, in order. */
export function itemsOf({ stops, pauses = [] }: Route): AgendaItem[] {
  const after = (calls: number): Pause[] => pauses.filter((pause) => pause.after === calls);
  return [...stops.flatMap((visit, i) => [...after(i), visit]), ...after(stops.length)];
}

export function itineraryOf(route: DayRoute): Itinerary {
  const { vehicle, depot, done, rested, agenda, settled } = route;
  const past = [
    ...done.map((call) => ({ time: call.arrival, step: callStep(call) })),
    ...rested.map(({ start, type }) => ({ time: start, step: { pause: type } })),
  ].sort((a, b) => a.time - b.time);
  const stops = [...past.map(({ step }) => step), ...stepsOfAgenda(agenda)];
  return { vehicle, depot, stops, settled: past.length + settled };
}

export function sequenceOf(route: DayRoute): Sequence {
  const { vehicle, depot, stops } = itineraryOf(route);
  return { vehicle, depot, stops };
}

export function stepsOfAgenda(items: AgendaItem[]): Step[] {
  return items.flatMap((item) => {
    if (isCall(item)) return callStep(item);
    return isChosen(item) ? { pause: item.type } : [];
  });
}

export function callStep({ id, share = 1 }: { id: string; share?: number }): Step {
  return share < 1 - SAME_SHARE ? { id, share } : id;
}

/** The place, counted as a pin counts it, of the next stop that planning is free to choose. */
export function nextPosition({ done, ahead, settled }: DayRoute): number {
  return [...done, ...ahead.slice(0, settled)].filter(({ reload }) => !reload).length + 1;
}

/** Each stands for the first of the plan's calls at that place that no earlier one stands for. */
function pastCallsOf(route: Route, { done }: Progress, depots: Set<string>): PastCall[] {
  const unmatched = new Map<string, Visit[]>();
  for (const visit of route.stops)
    unmatched.set(visit.id, [...(unmatched.get(visit.id) ?? []), visit]);
  return done
    .filter((call) => call.vehicle === route.vehicle)
    .sort((a, b) => a.arrival - b.arrival)
    .map((call) => ({
      ...call,
      id: call.stop,
      reload: depots.has(call.stop),
      visit: unmatched.get(call.stop)?.shift(),
    }));
}

/** Of each type, as many of the plan's first pauses as the vehicle has begun. */
function takenPauses({ vehicle, pauses: planned = [] }: Route, progress: Progress): Set<Pause> {
  const begun = (progress.pauses ?? []).filter((pause) => pause.vehicle === vehicle);
  return new Set(
    (['break', 'night'] as const).flatMap((kind) => {
      const isOfKind = ({ type }: { type: string }): boolean => type === kind;
      return planned.filter(isOfKind).slice(0, begun.filter(isOfKind).length);
    }),
  );
}

export type CallResult = 'done' | 'part' | 'failed';

/** How much of its stop's need a call met. */
export function resultOf({ share = 1 }: DoneCall): CallResult {
  if (share === 0) return 'failed';
  return isWhole(share) ? 'done' : 'part';
}
