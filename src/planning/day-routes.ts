import { remainderOf } from '../model/build-problem';
import { placesOf } from '../model/places';
import type { Routing, Sequence, Visit } from '../model/plan';
import type { Scenario } from '../model/scenario';

export interface DoneCall {
  id: string;
  arrival: number;
  reload: boolean;
}

/** A planned route as it stands now: what the vehicle has done, then what is left of the plan. */
export interface DayRoute {
  vehicle: string;
  depot: string | null;
  done: DoneCall[];
  ahead: Visit[];
}

/** Lays the scenario's progress over a plan that may predate it. Deleted stops are left out. */
export function dayRoutesOf(scenario: Scenario, { routes }: Routing): DayRoute[] {
  const known = new Set(placesOf(scenario).map(({ id }) => id));
  const depots = new Set(scenario.depots.map(({ id }) => id));
  return routes.map(({ vehicle, depot, stops }) => {
    const done = (scenario.progress?.done ?? [])
      .filter((call) => call.vehicle === vehicle)
      .map(({ stop, arrival }) => ({ id: stop, arrival, reload: depots.has(stop) }))
      .sort((a, b) => a.arrival - b.arrival);
    const visits = stops.filter(({ id }) => known.has(id));
    const left = remainderOf(idsOf(visits), scenario, vehicle);
    // From the end, because reloads share an id and it is the later ones that are left.
    const ahead: Visit[] = [];
    for (const visit of [...visits].reverse()) {
      if (visit.id === left[left.length - 1 - ahead.length]) ahead.push(visit);
    }
    return { vehicle, depot, done, ahead: ahead.reverse() };
  });
}

export function sequenceOf({ vehicle, depot, done, ahead }: DayRoute): Sequence {
  return { vehicle, depot, stops: idsOf([...done, ...ahead]) };
}

/** The place, counted as a pin counts it, of the next stop that the vehicle makes. */
export function nextPosition({ done }: DayRoute): number {
  return done.filter(({ reload }) => !reload).length + 1;
}

function idsOf(calls: { id: string }[]): string[] {
  return calls.map(({ id }) => id);
}
