import { modeOf } from '../../../model/fleet';
import { goesStraight } from '../../../model/modes';
import type { Profile } from '../../../model/roads-spec';
import type { Scenario, Vehicle } from '../../../model/scenario';

export const DEFAULT_PROFILE: Profile = 'truck';

/** Above this a vehicle is a heavy goods vehicle in law, and the `hgv` tags bind it. */
const HEAVY_TONNES = 3.5;
const MS_PER_DAY = 86_400_000;

/** A kind of vehicle on the roads. Sizes that are not given are its profile's. */
export interface RoadVehicle {
  profile: Profile;
  weightTonnes?: number;
  heightMetres?: number;
}

export interface VehicleSize {
  weightTonnes: number;
  heightMetres: number;
  widthMetres: number;
  lengthMetres: number;
  /** The deepest ford that it passes. */
  wadingMetres: number;
}

/** Who travels and when: all that decides which roads may be used. */
export interface Traveller extends VehicleSize {
  profile: Profile;
  /** The dates of the plan, as `2026-03-22`. Empty if it has none. */
  dates: string[];
}

const USUAL_SIZES: Record<Profile, VehicleSize> = {
  truck: {
    weightTonnes: 7.5,
    heightMetres: 3.2,
    widthMetres: 2.3,
    lengthMetres: 7,
    wadingMetres: 0.6,
  },
  van: {
    weightTonnes: 3.5,
    heightMetres: 2.5,
    widthMetres: 2,
    lengthMetres: 5.5,
    wadingMetres: 0.3,
  },
  '4wd': { weightTonnes: 3, heightMetres: 2, widthMetres: 1.9, lengthMetres: 5, wadingMetres: 0.7 },
  motorbike: {
    weightTonnes: 0.3,
    heightMetres: 1.5,
    widthMetres: 0.8,
    lengthMetres: 2,
    wadingMetres: 0.3,
  },
  foot: { weightTonnes: 0, heightMetres: 0, widthMetres: 0, lengthMetres: 0, wadingMetres: 0.7 },
};

export function travellerOf(vehicle: RoadVehicle, dates: string[] = []): Traveller {
  const usual = USUAL_SIZES[vehicle.profile];
  const { profile, weightTonnes = usual.weightTonnes, heightMetres = usual.heightMetres } = vehicle;
  return { ...usual, profile, weightTonnes, heightMetres, dates };
}

/** A boat or a helicopter that is asked about roads answers as a truck. */
export function roadVehicleOf(vehicle: Vehicle, scenario: Pick<Scenario, 'travel'>): RoadVehicle {
  const mode = modeOf(vehicle, scenario);
  const { weightTonnes, heightMetres } = vehicle;
  return goesStraight(mode)
    ? { profile: DEFAULT_PROFILE }
    : { profile: mode, weightTonnes, heightMetres };
}

export function datesOf({ startDate, days = 1 }: Pick<Scenario, 'startDate' | 'days'>): string[] {
  if (!startDate) return [];
  return Array.from({ length: days }, (_, day) =>
    new Date(Date.parse(startDate) + day * MS_PER_DAY).toISOString().slice(0, 10),
  );
}

/** The profile whose signs bind it: its weight decides between a truck and a van. */
export function legalProfileOf({ profile, weightTonnes }: Traveller): Profile {
  if (profile === 'foot' || profile === 'motorbike') return profile;
  if (weightTonnes > HEAVY_TONNES) return 'truck';
  return profile === 'truck' ? 'van' : profile;
}
