import type { Lines } from './lines';

/**
 * A `coast` and a `lake` have the water on their right, and a `lake` is a closed ring. A `shore` is
 * a piece of a lake's outline whose rest lies outside the extract.
 */
export const SCENERY_KINDS = [
  'coast',
  'lake',
  'shore',
  'river',
  'stream',
  'dryStream',
  'wall',
  'cliff',
] as const;
export type SceneryKind = (typeof SCENERY_KINDS)[number];

/** What lies beside the roads: drawn on the map, and not crossed off the road. */
export interface Scenery extends Lines {
  /** By line, an index into `SCENERY_KINDS`. */
  kind: Int32Array;
}

export function sceneryKindAt({ kind }: Scenery, line: number): SceneryKind {
  return SCENERY_KINDS[kind[line]];
}
