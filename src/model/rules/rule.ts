import type { Message } from '../../messages';
import type { BrokenRule, Unserved } from '../plan';
import type { FleetVehicle, Problem } from '../problem';

/** `bed` is the drive to the depot for the night, and `pass` a call at which nothing is done. */
export type MoveKind = 'start' | 'call' | 'reload' | 'pass' | 'bed' | 'night' | 'home';

/** What a rule sees of a journey that has just made a move. `Journey` explains each field. */
export interface Standpoint {
  readonly vehicle: FleetVehicle;
  readonly depot: number;
  readonly state: Float64Array;
  readonly move: MoveKind;
  readonly status: 'done' | 'heading' | 'planned';
  readonly from: number;
  readonly place: number;
  readonly share: number;
  readonly legKm: number;
  readonly legMinutes: number;
  readonly arrival: number;
  readonly wait: number;
  readonly time: number;
  readonly day: number;
  readonly dayEnd: number;
  /** Not counting this move, as is `reloaded`. */
  readonly served: number;
  readonly reloaded: boolean;
  readonly isLoading: boolean;
  readonly isUnavoidable: boolean;
}

/** All that the model knows of one rule. */
export interface Rule {
  /** What it is called in a list of things that a method cannot plan. */
  title(): string;
  isUsed(problem: Problem): boolean;
  /**
   * For a rule that a move can break. `claim` reserves numbers in each journey's state and gives the
   * index of the first. They start at 0, and less must never be worse for the rest of the route.
   */
  track?(problem: Problem, claim: (count: number) => number): Tracker;
  /** Followed in every problem, because edited routes can break it anywhere. */
  isAlwaysTracked?: true;
}

export interface Tracker {
  /** Updates its state for the move just made. Returns by how much that breaks the rule, if above 0. */
  advance(journey: Standpoint): number;
  /** Says how the move just made broke it. */
  breach(journey: Standpoint, excess: number): { rule: BrokenRule['rule']; message: Message };
  /** Says why a stop is left out, when this is the nearest that any vehicle comes to serving it. */
  keepsOut?(journey: Standpoint, stop: number, excess: number): Reason;
  /** The greatest share of a stop that a next call may serve. */
  room?(journey: Standpoint, stop: number): number;
  /** One of its running totals, for those who plan. */
  read?(journey: Standpoint, index: number): number;
}

export interface Reason {
  cause: Unserved['cause'];
  message: Message;
  blockedAt?: Unserved['blockedAt'];
}

/** The names that most messages about a move need. */
export function namesOf(
  { labels }: Problem,
  { vehicle, place }: Standpoint,
): { vehicle: string; stop: string } {
  return { vehicle: vehicle.id, stop: labels[place] ?? '' };
}
