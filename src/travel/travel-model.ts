import type { Message } from '../messages';
import type { Point } from '../model/places';
import type { Leg } from '../model/plan';
import type { Scenario, Vehicle } from '../model/scenario';
import type { TravelSpec } from '../model/travel-spec';
import type { TravelTable } from '../model/travel-table';
import type { Workers } from '../workers/task';

export interface TravelContext {
  workers: Workers;
  signal?: AbortSignal;
  report?: (activity: string, fraction: number | null) => void;
  /** The path of the road file that a scenario names. Only the host knows which may be read. */
  networkFile?: (name: string) => string;
  /** Throws unless the planner has allowed requests to this routing server. */
  checkServer?: (url: string) => void;
}

/** Travel between a scenario's places, numbered as `placesOf` lists them. */
export interface Travel {
  table: TravelTable;
  /** Why there is no way to a place, or back from it, where the model knows. */
  cutOff?: Map<number, Message>;
  /** Where the way to such a place is cut. */
  blockedAt?: Map<number, Point>;
  warnings?: Message[];
  /** What each leg passes on its way. Absent where legs are straight lines. */
  describeLegs?: (legs: [from: number, to: number][], context: TravelContext) => Promise<Leg[]>;
}

/**
 * `party` are the vehicles that it is measured for, which all travel alike. Long work belongs on
 * `context.workers`: the caller may be the desktop's main process.
 */
export type TravelModel<Spec extends TravelSpec> = (
  scenario: Scenario,
  spec: Spec,
  context: TravelContext,
  party: Vehicle[],
) => Travel | Promise<Travel>;
