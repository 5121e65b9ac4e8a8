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

/** Vehicles of the same kind travel alike. */
interface Kind {
  by: 'air' | 'sea' | 'land';
  /** What else sets them apart. */
  detail?: unknown;
}

/**
 * Boats and helicopters go straight wherever places have positions. On an extract, boats may go
 * round the land, and each mode and size of vehicle has its own roads.
 */
export async function measureFleetTravel(
  scenario: Scenario,
  context: TravelContext,
): Promise<FleetTravel> {
  const { travel = { model: 'straight' } } = scenario;
  const isStraight = travel.model === 'straight' && (travel.detour ?? 1) === 1;
  const canGoStraight = !isStraight && placesOf(scenario).every(pointOf);
  function kindOf(vehicle: Vehicle): Kind {
    const mode = modeOf(vehicle, scenario);
    const isOnExtract = travel.model === 'roads';
    if (isOnExtract && travel.boatsRoundLand && mode === 'boat')
      return { by: 'sea', detail: vehicle.speedKmh };
    if (canGoStraight && goesStraight(mode)) return { by: 'air' };
    return { by: 'land', detail: isOnExtract && travellerOf(roadVehicleOf(vehicle, scenario)) };
  }
  async function measure({ by }: Kind, party: Vehicle[]): Promise<Travel> {
    if (by === 'land') return measureTravel(scenario, context, party);
    return by === 'sea' && travel.model === 'roads'
      ? (await import('./sea/model')).seaTravel(scenario, travel, context, party)
      : straightTravel(scenario, { model: 'straight' });
  }

  const fleet = fleetOf(scenario);
  const keyOfVehicle = fleet.map((vehicle) => JSON.stringify(kindOf(vehicle)));
  const keys = [...new Set(keyOfVehicle)];
  const parties = keys.map((key) => fleet.filter((_, i) => keyOfVehicle[i] === key));
  const travels: Travel[] = [];
  for (const party of parties) travels.push(await measure(kindOf(party[0]), party));
  keepTrueWarnings(travels.filter((_, i) => kindOf(parties[i][0]).by === 'land'));
  return { travels, ofVehicle: keyOfVehicle.map((key) => keys.indexOf(key)) };
}

/** A closure that lies on a footpath changes something as long as anyone walks. */
function keepTrueWarnings(travels: Travel[]): void {
  if (travels.length < 2) return;
  const texts = travels.map(({ warnings = [] }) => new Set(warnings.map(({ text }) => text)));
  const isTrue = ({ code, text }: Message): boolean =>
    !IDLE_CLOSURE_CODES.includes(code) || texts.every((own) => own.has(text));
  for (const travel of travels) travel.warnings = travel.warnings?.filter(isTrue);
}
