import { below, uniform } from '../random';
import { absent, absentCount, countAbsences } from './absent';
import { editsAreOnTime, setHeat, setStrictness } from './acceptance';
import { annealBatch } from './anneal';
import { ANY_PRICE, FORBIDDEN, priceOverload } from './overload';
import { randomStop, undoEdits } from './plan';
import { accept, overloadedCount } from './record';
import { insertAnywhere } from './recreate';
import { refit } from './refit';
import { exchangeSegments, swapStops } from './steps';
import { work } from '../work';

// Two ways to serve every stop. Each ends as soon as it has done so.

const PACKING_HEAT = 1.0;
/** Exchanges of segments that are tried after each step. */
const PACKING_EXCHANGES = 2;
/** The share of steps that ruin around a stop that is left out. */
const ABSENT_SEED_SHARE = 0.3;
const HOTTEST_SQUEEZE = 300.0;
/** Swaps of any two stops that are tried after each batch of a squeeze. */
const SWAPS = 2000;
/** Strictness at the start and at the end of a squeeze, for a heat of 1. */
const LENIENT = 25.0;
const STRICT = 120.0;

/** Trades the stops that are left out for others that are easier to fit. This suits tight windows. */
export function pack(effort: f64): void {
  const end = work + <i64>effort;
  priceOverload(FORBIDDEN);
  setHeat(PACKING_HEAT);
  while (work < end && absentCount > 0) {
    refit(uniform() < ABSENT_SEED_SHARE ? absent[below(absentCount)] : randomStop(), true);
    for (let i = 0; i < PACKING_EXCHANGES; i++) exchangeSegments(randomStop());
    countAbsences();
  }
}

/** Overloads routes with those stops, and raises the price of overload. This suits full vehicles. */
export function squeeze(effort: f64): void {
  const start = work;
  setStrictness(LENIENT);
  for (let i = 0; i < absentCount; i++)
    if (insertAnywhere(absent[i], ANY_PRICE, false) === Infinity) return undoEdits();
  if (!editsAreOnTime()) return undoEdits();
  accept(true);
  // The hotter, the less km matter beside loads. Which heat is needed cannot be told beforehand.
  const heat = Math.pow(HOTTEST_SQUEEZE, uniform());
  while (<f64>(work - start) < effort && overloadedCount > 0) {
    setStrictness(heat * LENIENT * Math.pow(STRICT / LENIENT, <f64>(work - start) / effort));
    annealBatch(heat, true);
    for (let i = 0; i < SWAPS; i++) swapStops(randomStop(), randomStop());
  }
}
