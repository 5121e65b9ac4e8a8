import type { Sequence } from '../model/plan';
import { sequenceOf, type DayRoute } from './day-routes';

// Each edit gives the routes as sequences, ready to be scored again.

/** A call that lies ahead of a vehicle, or the gap before it. `index` counts within `ahead`. */
export interface Slot {
  vehicle: string;
  index: number;
}

/** Puts a stop that is on no route, or a reload (a depot's id), into a gap. */
export function insertCall(routes: DayRoute[], id: string, to: Slot): Sequence[] {
  const sequences = routes.map(sequenceOf);
  const [route, index] = locate(routes, to);
  sequences[route].stops.splice(index, 0, id);
  return sequences;
}

export function removeCall(routes: DayRoute[], from: Slot): Sequence[] {
  const sequences = routes.map(sequenceOf);
  const [route, index] = locate(routes, from);
  sequences[route].stops.splice(index, 1);
  return sequences;
}

/** `to` is a gap in the routes as they stand before the move. */
export function moveCall(routes: DayRoute[], from: Slot, to: Slot): Sequence[] {
  const [route, index] = locate(routes, from);
  const sequences = insertCall(routes, routes[route].ahead[from.index].id, to);
  const isPushedOn = from.vehicle === to.vehicle && to.index <= from.index;
  sequences[route].stops.splice(isPushedOn ? index + 1 : index, 1);
  return sequences;
}

/** The gap one step earlier or later, which past either end is on the neighbouring route. */
export function stepFrom(routes: DayRoute[], from: Slot, step: -1 | 1): Slot | null {
  const [route] = locate(routes, from);
  const index = from.index + step;
  if (index >= 0 && index < routes[route].ahead.length) {
    return { vehicle: from.vehicle, index: step > 0 ? index + 1 : index };
  }
  const next = routes[route + step];
  return next ? { vehicle: next.vehicle, index: step > 0 ? 0 : next.ahead.length } : null;
}

function locate(routes: DayRoute[], { vehicle, index }: Slot): [route: number, index: number] {
  const route = routes.findIndex((candidate) => candidate.vehicle === vehicle);
  return [route, routes[route].done.length + index];
}
