import type { Message } from '../messages';
import { fleetOf, modeOf } from '../model/fleet';
import { goesStraight } from '../model/modes';
import { placesOf, pointOf } from '../model/places';
import type { Scenario, Vehicle } from '../model/scenario';
import { measureTravel } from './measure';
import { IDLE_CLOSURE_CODES } from './roads/reasons';
import { roadVehicleOf, travellerOf } from './roads/rules/traveller';
import { straightTravel } from './straight';
import type { Travel, TravelContext } from './travel-model';

export interface FleetTravel {
  /** One for each kind of vehicle that travels differently. */
  travels: Travel[];
  /** An index into `travels` for each vehicle of `fleetOf`. */
  ofVehicle: number[];
}

const STRAIGHT = 'straight';

/**
 * Boats and helicopters go straight wherever places have positions. On an extract, each mode and
 * size of vehicle has its own roads.
 */
export async function measureFleetTravel(
  scenario: Scenario,
  context: TravelContext,
): Promise<FleetTravel> {
  const { travel = { model: 'straight' } } = scenario;
  const isStraight = travel.model === 'straight' && (travel.detour ?? 1) === 1;
  const canGoStraight = !isStraight && placesOf(scenario).every(pointOf);
  function kindOf(vehicle: Vehicle): string {
    if (canGoStraight && goesStraight(modeOf(vehicle, scenario))) return STRAIGHT;
    if (travel.model !== 'roads') return travel.model === 'straight' ? 'detour' : travel.model;
    return JSON.stringify(travellerOf(roadVehicleOf(vehicle, scenario)));
  }

  const fleet = fleetOf(scenario);
  const kindOfVehicle = fleet.map(kindOf);
  const kinds = [...new Set(kindOfVehicle)];
  const travels: Travel[] = [];
  for (const kind of kinds) {
    const party = fleet.filter((_, i) => kindOfVehicle[i] === kind);
    travels.push(
      kind === STRAIGHT
        ? straightTravel(scenario, { model: 'straight' })
        : await measureTravel(scenario, context, party),
    );
  }
  keepTrueWarnings(travels.filter((_, i) => kinds[i] !== STRAIGHT));
  return { travels, ofVehicle: kindOfVehicle.map((kind) => kinds.indexOf(kind)) };
}

/** A closure that lies on a footpath changes something as long as anyone walks. */
function keepTrueWarnings(travels: Travel[]): void {
  if (travels.length < 2) return;
  const texts = travels.map(({ warnings = [] }) => new Set(warnings.map(({ text }) => text)));
  const isTrue = ({ code, text }: Message): boolean =>
    !IDLE_CLOSURE_CODES.includes(code) || texts.every((own) => own.has(text));
  for (const travel of travels) travel.warnings = travel.warnings?.filter(isTrue);
}
