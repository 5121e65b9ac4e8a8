import { PROFILES, type Profile, type RoadsSpec, type SpeedName } from '../../model/roads-spec';
import { DEFAULT_PROFILE } from './rules/traveller';

export type Speeds = Record<SpeedName, number>;

type ByProfile = [
  truck: number,
  van: number,
  fourWheelDrive: number,
  motorbike: number,
  foot: number,
];

const USUAL_KMH: Record<SpeedName, ByProfile> = {
  motorway: [80, 100, 100, 80, 0],
  trunk: [70, 80, 80, 70, 4.5],
  primary: [55, 65, 65, 60, 4.5],
  secondary: [45, 55, 55, 50, 4.5],
  tertiary: [35, 45, 45, 45, 4.5],
  unclassified: [25, 30, 35, 35, 4.5],
  residential: [20, 25, 25, 25, 4.5],
  service: [12, 15, 15, 15, 4.5],
  track: [10, 10, 20, 20, 4],
  path: [0, 0, 0, 10, 4],
  ferry: [10, 10, 10, 10, 10],
  unpaved: [25, 25, 40, 30, 4.5],
  rough: [8, 8, 15, 12, 3],
  offRoad: [4, 4, 8, 6, 3],
};

/**
 * In km/h: a profile's own, but for those that the scenario sets. Speeds that are set for vehicles
 * hold for every vehicle and not for walkers, and the other way round.
 */
export function speedsOf(
  spec: Pick<RoadsSpec, 'profile' | 'speeds'>,
  profile: Profile = spec.profile ?? DEFAULT_PROFILE,
): Speeds {
  const set = (profile === 'foot') === (spec.profile === 'foot') ? spec.speeds : undefined;
  const own = Object.entries(USUAL_KMH).map(([name, row]) => [
    name,
    set?.[name as SpeedName] ?? row[PROFILES.indexOf(profile)],
  ]);
  return Object.fromEntries(own);
}
