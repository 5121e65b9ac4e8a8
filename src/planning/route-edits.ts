import { idOf, type Sequence, type Step } from '../model/plan';
import { pauseOf } from '../model/step';
import {
  itineraryOf,
  sequenceOf,
  stepsOfAgenda,
  type DayRoute,
  type Itinerary,
} from './day-routes';

// Each edit gives the routes as sequences, ready to be scored again.

/** An item of a vehicle's agenda, or the gap before it. */
export interface Slot {
  vehicle: string;
  index: number;
}

/** Puts calls, reloads (a depot's id) or pauses into a gap. */
export function insertSteps(routes: DayRoute[], steps: Step[], to: Slot): Sequence[] {
  const sequences = routes.map(sequenceOf);
  const [route, index] = locate(routes, to);
  sequences[route].stops.splice(index, 0, ...steps);
  return sequences;
}

export function removeItem(routes: DayRoute[], from: Slot): Sequence[] {
  const sequences = routes.map(sequenceOf);
  const [route, index] = locate(routes, from);
  sequences[route].stops.splice(index, 1);
  return sequences;
}

/** `to` is a gap in the routes as they stand before the move. A call keeps its share. */
export function moveItem(routes: DayRoute[], from: Slot, to: Slot): Sequence[] {
  const [route, index] = locate(routes, from);
  const sequences = insertSteps(routes, stepsOfAgenda([routes[route].agenda[from.index]]), to);
  const isPushedOn = from.vehicle === to.vehicle && to.index <= from.index;
  sequences[route].stops.splice(isPushedOn ? index + 1 : index, 1);
  return sequences;
}

/** The gap one step earlier or later, which past either end is on the neighbouring route. */
export function stepFrom(routes: DayRoute[], from: Slot, step: -1 | 1): Slot | null {
  const [route] = locate(routes, from);
  const { agenda, settled } = routes[route];
  let index = from.index + step;
  // Passing a break that the scorer placed would change nothing.
  while (agenda[index] && stepsOfAgenda([agenda[index]]).length === 0) index += step;
  if (index >= settled && index < agenda.length) {
    return { vehicle: from.vehicle, index: step > 0 ? index + 1 : index };
  }
  const next = routes[route + step];
  return next
    ? { vehicle: next.vehicle, index: step > 0 ? next.settled : next.agenda.length }
    : null;
}

export function isNightStep(step: Step | undefined): boolean {
  return pauseOf(step) === 'night';
}

export function shareOfStep(step: Step): number {
  return typeof step === 'object' && 'share' in step ? step.share : 1;
}

/** Drops what serves no purpose once calls have left: a second reload, and all after the last stop. */
export function withoutIdleSteps(itinerary: Itinerary, depots: ReadonlySet<string>): Itinerary {
  const { stops, settled } = itinerary;
  const isReload = (step?: Step): boolean => step !== undefined && depots.has(idOf(step) ?? '');
  const last = stops.findLastIndex((step) => idOf(step) !== null && !isReload(step));
  const isIdle = (step: Step, i: number): boolean =>
    i > last ||
    (isReload(step) &&
      (i === 0 || isReload(stops[i - 1]) || (isReload(stops[i - 2]) && isNightStep(stops[i - 1]))));
  return { ...itinerary, stops: stops.filter((step, i) => i < settled || !isIdle(step, i)) };
}

/** A slot as a route's index, and an index in its sequence. Nothing goes before what is settled. */
function locate(routes: DayRoute[], { vehicle, index }: Slot): [route: number, index: number] {
  const route = routes.findIndex((candidate) => candidate.vehicle === vehicle);
  const { agenda, settled } = routes[route];
  return [
    route,
    itineraryOf(routes[route]).settled + stepsOfAgenda(agenda.slice(settled, index)).length,
  ];
}
