import type { Scenario } from '../model/scenario';
import { linksTravel } from './links';
import { matrixTravel } from './matrix';
import { osrmTravel } from './osrm/model';
import { roadsTravel } from './roads/model';
import { straightTravel } from './straight';
import type { Travel, TravelContext } from './travel-model';

/** Travel times for a scenario, by the model that it names. */
export async function measureTravel(scenario: Scenario, context: TravelContext): Promise<Travel> {
  const spec = scenario.travel ?? { model: 'straight' };
  switch (spec.model) {
    case 'straight':
      return straightTravel(scenario, spec);
    case 'matrix':
      return matrixTravel(scenario, spec, context);
    case 'links':
      return linksTravel(scenario, spec, context);
    case 'roads':
      return roadsTravel(scenario, spec, context);
    case 'osrm':
      return osrmTravel(scenario, spec, context);
  }
}
