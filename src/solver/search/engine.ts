import type { Solution } from '../../model/problem';
import type { Rank } from '../../model/score';
import type { Budget } from './budget';

/** A way of searching, which keeps the best that it has found from one attempt to the next. */
export interface Engine {
  /** The least work in which an attempt has a fair chance of finding the best plan. */
  attemptWork: number;
  /** The most work that each worker does when the planner sets no limit. */
  ownWork: number;
  /** Searches afresh, then combines the result with the best. Returns what it found unaided. */
  attempt(budget: Budget): Promise<Rank>;
}

/** Told of each step of the search, with the best plan if that has improved. */
export type OnStep = (improved: Solution | null) => void;
