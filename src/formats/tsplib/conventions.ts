export const ROUNDINGS = ['nearest', 'tenths-down', 'none'] as const;

export type DistanceRounding = (typeof ROUNDINGS)[number];

/** What a benchmark's published values assume, and its files do not say. */
export interface Conventions {
  /** Ordinary routing: only cost counts, and every vehicle returns. */
  costOnly?: boolean;
  /** Takes the place of the header's rule for distances in the plane. */
  rounding?: DistanceRounding;
}
