import { parseScenario } from '../../model/parse-scenario';
import type { Scenario } from '../../model/scenario';
import type { TravelSpecOf } from '../../model/travel-spec';
import { isDepotName } from '../columns/values-fit';
import { idsIn } from '../merge/travel';

/** A table of times by itself: every place that it names is a stop, but one called "depot". */
export function scenarioOfTravel(travel: TravelSpecOf<'matrix' | 'links'>): Scenario {
  const places = idsIn(travel).map((id) => ({ id }));
  return parseScenario({
    depots: places.filter(({ id }) => isDepotName(id)),
    stops: places.filter(({ id }) => !isDepotName(id)),
    travel,
  });
}
