import type { Plan, Routing, Visit } from '../model/plan';
import { NONE } from '../model/problem';
import { toRouting } from '../model/routing';
import type { Score } from '../model/score';
import type { TravelContext } from '../travel/travel-model';
import type { Prepared } from './prepare';

/** A score in the planner's terms, with what each leg passes on its way. */
export async function describe(
  { problem, travel }: Prepared,
  scored: Score,
  context: TravelContext,
): Promise<Routing> {
  const routing = toRouting(problem, scored);
  if (!travel.describeLegs) return routing;

  const legs: [number, number][] = [];
  const visits: Visit[] = [];
  for (const [index, { depot, calls }] of scored.tours.entries()) {
    for (const [i, { place }] of calls.entries()) {
      const from = i === 0 ? depot : calls[i - 1].place;
      if (from === NONE) continue;
      legs.push([from, place]);
      visits.push(routing.routes[index].stops[i]);
    }
  }
  // Not under the caller's signal: a plan that was stopped early still gets its legs.
  const details = await travel.describeLegs(legs, { ...context, signal: undefined });
  details.forEach((leg, i) => Object.assign(visits[i], leg));
  return routing;
}

/** Nearest-neighbour never looks back for a gap, so it cannot say that a stop fits nowhere. */
export async function describeBaseline(
  prepared: Prepared,
  scored: Score,
  context: TravelContext,
): Promise<Routing> {
  const routing = await describe(prepared, scored, context);
  const reason =
    'No room left: going to the nearest stop first leaves no vehicle that can still serve it.';
  return {
    ...routing,
    unserved: routing.unserved.map((stop) =>
      stop.cause === 'no-room' ? { ...stop, reason } : stop,
    ),
  };
}

/** What every plan on these travel times must say about them. */
export function travelNotes({
  travel: { table, warnings },
}: Prepared): Pick<Plan, 'kmEstimated' | 'warnings'> {
  return {
    ...(table.kind === 'matrix' && !table.km && { kmEstimated: true }),
    ...(warnings?.length ? { warnings } : {}),
  };
}
