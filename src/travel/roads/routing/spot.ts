import { coursesOf } from '../network/network';

/** A place on the road, in metres from the start of its edge. */
export interface Spot {
  edge: number;
  along: number;
  /** Where the public roads do not lead both to it and away. */
  yard?: Yard;
}

/**
 * Roads that are reached only through a gate, by a private road or by a one-way road. They are open
 * to a vehicle that has a call among them, and never a short cut for another.
 */
export interface Yard {
  /** In order, so that the first tells one yard from another. */
  edges: number[];
  /** The junctions where it meets the public roads. */
  mouths: number[];
}

/** Part of an edge, in metres from its start. */
export interface Stretch {
  edge: number;
  from: number;
  to: number;
}

/** For a stretch whose ends are in the order of driving. */
export function courseOf({ edge, from, to }: Stretch): number {
  return coursesOf(edge)[from <= to ? 0 : 1];
}
