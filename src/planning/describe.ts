import type { Message } from '../messages';
import { legFieldsOf } from '../model/leg';
import type { Leg, Plan, Routing } from '../model/plan';
import { NONE } from '../model/problem';
import { drivenLegsOf } from '../model/remainder';
import { legsOf, toRouting } from '../model/routing';
import type { Score } from '../model/score';
import type { Search } from '../model/unserved';
import type { TravelContext } from '../travel/travel-model';
import type { Prepared } from './prepare';
import { roundToWholeUnits } from './whole-units/round';
import { wholeUnitWarnings } from './whole-units/warnings';

/** A score in the planner's terms, with what each leg passes on its way. */
export async function describe(
  { scenario, problem, travels, ofVehicle }: Prepared,
  scored: Score,
  context: TravelContext,
  search?: Search,
): Promise<Routing> {
  const routing = toRouting(problem, scored, search);
  roundToWholeUnits(scenario, routing);
  for (const [way, { describeLegs }] of travels.entries()) {
    if (!describeLegs) continue;
    const ends: [number, number][] = [];
    const legs: Leg[] = [];
    for (const [index, tour] of scored.tours.entries()) {
      if (ofVehicle[index] !== way) continue;
      const { calls, home } = legsOf(tour);
      const route = routing.routes[index];
      const driven = drivenLegsOf(scenario, route.vehicle, problem.ids[tour.depot]);
      for (const [i, { place }] of [...calls, ...(home ? [home] : [])].entries()) {
        const from = i === 0 ? tour.depot : calls[i - 1].place;
        const leg = route.stops[i] ?? route.home;
        if (driven[i]) Object.assign(leg, legFieldsOf(driven[i]));
        else if (from !== NONE) {
          ends.push([from, place]);
          legs.push(leg);
        }
      }
    }
    // Not under the caller's signal: a plan that was stopped early still gets its legs.
    const details = await describeLegs(ends, { ...context, signal: undefined });
    details.forEach((leg, i) => Object.assign(legs[i], leg));
  }
  return routing;
}

/** What a plan must say about its scenario, its travel times and its loads. */
export function caveatsOf(
  { scenario, travels, doubts }: Prepared,
  routing: Routing,
): Pick<Plan, 'kmEstimated' | 'warnings' | 'warningCodes'> {
  const warnings = [
    ...doubts,
    ...travels.flatMap((travel): (Message | string)[] => travel.warnings ?? []),
    ...wholeUnitWarnings(scenario, routing),
  ];
  return {
    ...(travels.some(({ table }) => table.kind === 'matrix' && !table.km) && { kmEstimated: true }),
    ...warningFields(warnings),
  };
}

/** Each warning once, in English and with its code. */
function warningFields(warnings: (Message | string)[]): Pick<Plan, 'warnings' | 'warningCodes'> {
  const byText = new Map(
    warnings.map((warning) =>
      typeof warning === 'string'
        ? [warning, {}]
        : [warning.text, { code: warning.code, params: warning.params }],
    ),
  );
  return byText.size > 0
    ? { warnings: [...byText.keys()], warningCodes: [...byText.values()] }
    : {};
}
