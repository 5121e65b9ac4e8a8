import type { Sequence } from '../model/plan';
import type { Rank } from '../model/score';
import type { SettingValue } from '../solver/method';

export const COMPARISON_VERSION = 1;

export type CurvePoint = [seconds: number, total: number];

export interface RunResult extends Rank {
  seed: number;
  seconds: number;
  /** The best total so far, at moments when it fell. The last point is the run's result. */
  curve: CurvePoint[];
  routes: Sequence[];
}

/** The figures of one method, over the totals of its runs. */
export interface Statistics {
  mean: number;
  best: number;
  worst: number;
  /** Of a sample, so 0 for a single run. */
  standardDeviation: number;
  meanSeconds: number;
  /** Runs that reached the optimum; null when none is proven. */
  hits: number | null;
  /** How far the mean is above the comparison's best, as a fraction; null where `gapOf` gives none. */
  gap: number | null;
}

export interface MethodResult extends Statistics {
  method: string;
  settings: Record<string, SettingValue>;
  runs: RunResult[];
}

/** Stored, and printed by `soonest compare --json`. */
export interface Comparison {
  version: typeof COMPARISON_VERSION;
  name: string;
  /** The limits on each run. */
  budget: { seconds: number | null; iterations: number | null };
  workers: number;
  /** The optimum if `proven`, else the best of all runs. */
  best: Rank;
  proven: boolean;
  /** Ended early. The run under way is not counted, nor is a method that had no run. */
  stopped: boolean;
  methods: MethodResult[];
}
