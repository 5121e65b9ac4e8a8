import { fleetOf } from '../model/fleet';
import type { Scenario, Vehicle } from '../model/scenario';
import { linksTravel } from './links';
import { matrixTravel } from './matrix';
import { straightTravel } from './straight';
import type { Travel, TravelContext } from './travel-model';

/** Travel times for a scenario, by the model that it names, and for vehicles that travel alike. */
export async function measureTravel(
  scenario: Scenario,
  context: TravelContext,
  party: Vehicle[] = fleetOf(scenario),
): Promise<Travel> {
  const spec = scenario.travel ?? { model: 'straight' };
  switch (spec.model) {
    case 'straight':
      return straightTravel(scenario, spec);
    case 'matrix':
      return matrixTravel(scenario, spec, context, party);
    case 'links':
      return linksTravel(scenario, spec, context, party);
    case 'roads':
      return (await import('./roads/model')).roadsTravel(scenario, spec, context, party);
    case 'osrm':
      return (await import('./osrm/model')).osrmTravel(scenario, spec, context, party);
  }
}
