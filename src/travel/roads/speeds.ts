import type { Profile, RoadsSpec, SpeedName } from '../../model/roads-spec';

export type Speeds = Record<SpeedName, number>;

export const DEFAULT_PROFILE: Profile = 'truck';

const table: Record<SpeedName, [truck: number, fourWheelDrive: number, foot: number]> = {
  motorway: [80, 100, 0],
  trunk: [70, 80, 4.5],
  primary: [55, 65, 4.5],
  secondary: [45, 55, 4.5],
  tertiary: [35, 45, 4.5],
  unclassified: [25, 35, 4.5],
  residential: [20, 25, 4.5],
  service: [12, 15, 4.5],
  track: [10, 20, 4],
  path: [0, 0, 4],
  ferry: [10, 10, 10],
  unpaved: [25, 40, 4.5],
  rough: [8, 15, 3],
  offRoad: [4, 8, 3],
};

/** In km/h: the profile's own, but for those that the scenario sets. */
export function speedsOf(spec: Pick<RoadsSpec, 'profile' | 'speeds'>): Speeds {
  const column = { truck: 0, '4wd': 1, foot: 2 }[spec.profile ?? DEFAULT_PROFILE];
  const own = Object.entries(table).map(([name, row]) => [
    name,
    spec.speeds?.[name as SpeedName] ?? row[column],
  ]);
  return Object.fromEntries(own);
}
