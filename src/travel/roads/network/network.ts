import type Flatbush from 'flatbush';
import type { Point } from '../../../model/places';
import type { Profile, RoadClass } from '../../../model/roads-spec';

/** Positions are whole numbers of these, as in OpenStreetMap itself. */
export const UNITS_PER_DEGREE = 1e7;

export type Bounds = [west: number, south: number, east: number, north: number];

/** All that a way's tags say about travel. A country has a few thousand different ones. */
export interface RoadKind {
  roadClass: RoadClass;
  surface: 'paved' | 'unpaved' | 'rough';
  tunnel: boolean;
  bridge: boolean;
  /** Along the edge and against it; 0 where the profile may not go. */
  limitKmh: Record<Profile, [number, number]>;
}

/** From the most important to the least. */
export const SETTLEMENT_KINDS = [
  'city',
  'town',
  'village',
  'suburb',
  'hamlet',
  'isolated_dwelling',
] as const;

export interface Settlement {
  id: string;
  /** Empty where the map has none. */
  name: string;
  otherNames: string[];
  kind: (typeof SETTLEMENT_KINDS)[number];
  population: number | null;
  lon: number;
  lat: number;
}

/** After driving `path`, the courses in `to` are forbidden, or are the only ones allowed. */
export interface Restriction {
  profile: Profile;
  only: boolean;
  path: number[];
  to: number[];
}

export interface NetworkSummary {
  bounds: Bounds;
  km: number;
  settlements: number;
}

/**
 * The roads of an extract, for every profile. An edge runs from one junction to the next. A course
 * is an edge in one direction: `2 * edge` along it, and `2 * edge + 1` against it.
 */
export interface Network {
  summary: NetworkSummary;
  junctionCount: number;
  /** By course, the junction where it starts. It ends where its reverse starts. */
  tail: Int32Array;
  /** By edge, where its points begin in `lon` and `lat`. One more entry ends the last edge. */
  firstPoint: Int32Array;
  lon: Int32Array;
  lat: Int32Array;
  metres: Float32Array;
  /** By edge, an index into `kinds`, and one into `names`. */
  kind: Int32Array;
  name: Int32Array;
  /** The box around each edge. */
  index: Flatbush;
  kinds: RoadKind[];
  names: string[];
  barriers: { junction: number; barred: Profile[] }[];
  restrictions: Restriction[];
  /** The most important first. */
  settlements: Settlement[];
}

export const edgeOf = (course: number): number => course >> 1;
export const reverseOf = (course: number): number => course ^ 1;
export const isAgainst = (course: number): boolean => (course & 1) === 1;
export const coursesOf = (edge: number): [number, number] => [2 * edge, 2 * edge + 1];

export function kindOf(network: Network, edge: number): RoadKind {
  return network.kinds[network.kind[edge]];
}

export function pointsOf({ firstPoint, lon, lat }: Network, edge: number): Point[] {
  const points: Point[] = [];
  for (let i = firstPoint[edge]; i < firstPoint[edge + 1]; i++) {
    points.push([lon[i] / UNITS_PER_DEGREE, lat[i] / UNITS_PER_DEGREE]);
  }
  return points;
}

/** The edges whose boxes meet the bounds. */
export function edgesWithin({ index }: Network, bounds: Bounds): number[] {
  return index.search(...(bounds.map((degrees) => degrees * UNITS_PER_DEGREE) as Bounds));
}
