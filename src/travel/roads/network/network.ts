import type { Point } from '../../../model/places';
import type { Profile, RoadClass } from '../../../model/roads-spec';
import type { Tags } from '../extract/element';
import { linesWithin, pointAt, pointsOf, type Bounds, type Lines } from './lines';
import type { Scenery } from './scenery';

export { pointsOf, type Bounds };

/** All that a way's tags say about travel. A country has a few thousand different ones. */
export interface RoadKind {
  roadClass: RoadClass;
  tunnel: boolean;
  bridge: boolean;
  tags: Tags;
  /** From the mapped duration of the crossing. */
  ferryKmh?: number;
  /** The planner has opened it against the map, or drawn it. */
  amended?: 'reopened' | 'drawn';
}

/** A gate, a ford or the like at a junction. */
export interface RoadObstacle {
  junction: number;
  point: Point;
  /** An index into `obstacleKinds`. */
  kind: number;
}

export type ObstacleKind = Pick<RoadKind, 'tags' | 'amended'>;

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
  profiles: Profile[];
  only: boolean;
  path: number[];
  to: number[];
}

export interface NetworkSummary {
  bounds: Bounds;
  km: number;
  settlements: number;
  /** Where the extract has more roads than fit: the area that is kept, or only the main roads. */
  kept?: Bounds | 'main';
}

/**
 * The roads of an extract, for every profile. An edge runs from one junction to the next. A course
 * is an edge in one direction: `2 * edge` along it, and `2 * edge + 1` against it.
 */
export interface Network extends Lines {
  summary: NetworkSummary;
  junctionCount: number;
  /** By course, the junction where it starts. It ends where its reverse starts. */
  tail: Int32Array;
  metres: Float32Array;
  /** By edge, an index into `kinds`, and one into `names`. */
  kind: Int32Array;
  name: Int32Array;
  kinds: RoadKind[];
  names: string[];
  obstacles: RoadObstacle[];
  obstacleKinds: ObstacleKind[];
  restrictions: Restriction[];
  /** The most important first. */
  settlements: Settlement[];
  scenery: Scenery;
}

export const edgeOf = (course: number): number => course >> 1;
export const reverseOf = (course: number): number => course ^ 1;
export const isAgainst = (course: number): boolean => (course & 1) === 1;
export const coursesOf = (edge: number): [number, number] => [2 * edge, 2 * edge + 1];

export function kindOfEdge(network: Network, edge: number): RoadKind {
  return network.kinds[network.kind[edge]];
}

export function nameOf(network: Network, edge: number): string {
  return network.names[network.name[edge]];
}

export function headOf({ tail }: Network, course: number): number {
  return tail[reverseOf(course)];
}

/** Where along its edge a course starts and ends, in metres. */
export function endsOf({ metres }: Network, course: number): [number, number] {
  const length = metres[edgeOf(course)];
  return isAgainst(course) ? [length, 0] : [0, length];
}

export function startOf(network: Network, course: number): Point {
  const edge = edgeOf(course);
  return pointAt(network, network.firstPoint[edge + (course & 1)] - (course & 1));
}

export function firstPointOf(network: Network, edge: number): Point {
  return pointAt(network, network.firstPoint[edge]);
}

/** The edges whose boxes meet the bounds. */
export function edgesWithin(network: Network, bounds: Bounds): number[] {
  return linesWithin(network, bounds);
}

/** Every course that starts where this one ends, whether or not it may be driven. */
export function coursesAfter(network: Network, course: number): number[] {
  const end = startOf(network, reverseOf(course));
  return edgesWithin(network, [...end, ...end])
    .flatMap(coursesOf)
    .filter((next) => network.tail[next] === headOf(network, course));
}
