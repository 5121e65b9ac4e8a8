import type { Steps } from '../steps';
import { arcsOf, nearestTails } from './arcs';
import { Ascent } from './ascent';
import { enumerateBelow, type Relaxation } from './enumerate';
import type { Latency } from './latency';
import { levelsOf } from './levels';
import { Memory } from './memory';
import { Paths } from './paths';

/** Doubles in the relaxation's table: 130 MB. */
const MAX_CELLS = 1.6e7;
/** About 300 MB of them. */
const MAX_ENDINGS = 8e6;
/** A bound this close to a loss differs from it only by rounding. */
const CLOSED = 1 - 1e-10;
/** Each stop begins by remembering this many of its nearest. */
const FIRST_MEMORY = 3;
/** Steps of the ascent in a round. Early rounds are short, since their loops are the easiest to stop. */
const FIRST_STEPS = 5;
const MORE_STEPS = 2;
const MOST_STEPS = 20;
const MEMORY_GROWTH = 1.25;
/** The work spent on trying to close the gap, as a share of all the work before. */
const CLOSING_SHARE = 0.3;
/** Closing is hopeless until the gap is within the loss of about this many stops. */
const NEAR = 1.5;
/** With so few it is always worth a try: a wide gap may only mean a poor plan. */
const FEW_STOPS = 32;
/** It ends when this many rounds have closed under a thousandth of the gap. */
const PATIENCE = 8;

/** Kept up to date, so that the work can be dropped at any step. */
export interface BoundSoFar {
  /** The loss of a known plan. */
  readonly target: number;
  bound: number;
  /** One vehicle's best route when no rule is kept, if that is below the target. */
  route: number[] | null;
}

export interface Effort {
  /** In the units of `Paths.work`. */
  maxWork: number;
  levelsPerStop: number;
}

/**
 * Raises the bound in rounds: better prices, then more memory against the loops that were seen.
 * With one vehicle it tries now and then to close the gap. `routes` are those of the known plan.
 */
export function* tighten(
  latency: Latency,
  routes: number[][],
  { maxWork, levelsPerStop }: Effort,
  findings: BoundSoFar,
): Steps<void> {
  const size = latency.stops.length;
  const levels = levelsOf(latency.weight, levelsPerStop);
  const tails = nearestTails(latency);
  const memory = new Memory(
    latency.stops.map((_, stop) => [
      ...tails.subarray(stop * (size - 1), (stop + 1) * (size - 1)).subarray(0, FIRST_MEMORY),
    ]),
  );
  const ascent = new Ascent(latency, levels, routes);
  const gaps: number[] = [];
  let work = 0;
  let nextAttempt = 0;

  for (let round = 0; ; round++) {
    const paths = new Paths(latency, levels, arcsOf(latency, tails, memory.remembers));
    ascent.restart();
    for (let step = 0; step < Math.min(MOST_STEPS, FIRST_STEPS + round * MORE_STEPS); step++) {
      yield* ascent.step(paths, memory, findings.target);
      if (ascent.bound > findings.bound) findings.bound = ascent.bound;
      if (isClosed(findings) || work + paths.work >= maxWork) return;
    }
    work += paths.work;
    gaps.push(findings.target - ascent.bound);
    const isStalled = round >= PATIENCE && !(gaps[round] < 0.999 * gaps[round - PATIENCE]);
    const isNear = size <= FEW_STOPS || gaps[round] * size <= NEAR * findings.target;

    if (latency.vehicleCount === 1 && ((isNear && work >= nextAttempt) || isStalled)) {
      const bound = yield* paths.solve(ascent.prices);
      const allowed = Math.min(isStalled ? Infinity : work * CLOSING_SHARE, maxWork - work);
      work += yield* closeGap({ latency, paths, memory, bound }, allowed, findings);
      nextAttempt = 2 * work;
    }
    if (isStalled || isClosed(findings)) return;
    memory.grow(Math.min(memory.width * MEMORY_GROWTH + size / 2, MAX_CELLS / levels.highest));
  }
}

/** Enumerates below a rising limit, which is a bound whenever it finds nothing. Returns its work. */
function* closeGap(relaxation: Relaxation, maxWork: number, findings: BoundSoFar): Steps<number> {
  const { bound, latency } = relaxation;
  const endingWork = 6 * latency.stops.length;
  let margin = Math.max((findings.target - bound) / 16, 1.2 * (findings.bound - bound));
  let work = 0;
  while (Number.isFinite(margin) && !isClosed(findings)) {
    const limit = Math.min(findings.target * CLOSED, bound + margin);
    const maxEndings = Math.min(MAX_ENDINGS, (maxWork - work) / endingWork);
    const found = yield* enumerateBelow(limit, relaxation, maxEndings);
    if (!found) return work + maxEndings * endingWork;
    work += found.endingCount * endingWork;
    findings.bound = Math.max(findings.bound, found.bound);
    findings.route = found.route;
    margin *= 1.4;
  }
  return work;
}

function isClosed({ target, bound, route }: BoundSoFar): boolean {
  return route !== null || bound >= target * CLOSED;
}
