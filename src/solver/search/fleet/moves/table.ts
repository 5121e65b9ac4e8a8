import { depotChange } from './depot-change';
import type { Move } from './move';
import { orOpt } from './or-opt';
import { pauseChange } from './pause-change';
import { tripExchange } from './trip-exchange';
import { twoOpt } from './two-opt';
import { twoOptStar } from './two-opt-star';

/** A step that begins with none of these is plain ruin and recreate. */
export const MOVES = {
  twoOpt,
  twoOptStar,
  orOpt,
  tripExchange,
  pauseChange,
  depotChange,
} satisfies Record<string, Move>;
