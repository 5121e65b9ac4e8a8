import { fleetOf, modeOf } from '../model/fleet';
import { goesStraight } from '../model/modes';
import { placesOf, pointOf } from '../model/places';
import type { Scenario } from '../model/scenario';
import { measureTravel } from './measure';
import { straightTravel } from './straight';
import type { Travel, TravelContext } from './travel-model';

export interface FleetTravel {
  /** One for each kind of vehicle that travels differently. */
  travels: Travel[];
  /** An index into `travels` for each vehicle of `fleetOf`. */
  ofVehicle: number[];
}

/** Boats and helicopters go straight wherever places have positions. */
export async function measureFleetTravel(
  scenario: Scenario,
  context: TravelContext,
): Promise<FleetTravel> {
  const { travel = { model: 'straight' } } = scenario;
  const isStraight = travel.model === 'straight' && (travel.detour ?? 1) === 1;
  const canDiffer = !isStraight && placesOf(scenario).every(pointOf);
  const straight = fleetOf(scenario).map(
    (vehicle) => canDiffer && goesStraight(modeOf(vehicle, scenario)),
  );
  const kinds = [...new Set(straight)];
  const travels: Travel[] = [];
  for (const kind of kinds)
    travels.push(
      kind
        ? straightTravel(scenario, { model: 'straight' })
        : await measureTravel(scenario, context),
    );
  return { travels, ofVehicle: straight.map((kind) => kinds.indexOf(kind)) };
}
