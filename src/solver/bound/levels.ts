import { sumOf } from '../../model/lists';

/** The chance of straying from the window of levels is at most e to minus this, on each side. */
const STRAY_EXPONENT = 14;
/** Whole weights are used as they are if they come to no more than this many units a stop. */
const MAX_WHOLE_LEVELS = 6;

/**
 * Weights in whole units, so that the weight still waiting can index a table. Rounding down would
 * lose half a unit at every stop. Instead each weight is rounded at random, up or down, so that it is
 * right on average; a route's loss is linear in the weights, so that is right on average too.
 */
export interface Levels {
  unit: number;
  /** A stop raises the level by `step`, at least 1, or with the chance `extra` by one more. */
  step: Int32Array;
  extra: Float64Array;
  /** A stop that is lighter than a unit weighs one with this chance, and is otherwise skipped. */
  presence: Float64Array;
  /** All the stops together come to a level between these two, but for the chance `stray`. */
  lowest: number;
  highest: number;
  stray: number;
}

export function levelsOf(weight: Float64Array, levelsPerStop: number): Levels {
  const total = sumOf(weight);
  const whole = wholeUnit(weight);
  const unit = whole ?? total / (levelsPerStop * weight.length);
  const units = weight.map((own) => (whole ? Math.round(own / unit) : own / unit));
  const mean = sumOf(units);

  // Bernstein's inequality. The quarter is for the one draw that places a true weight on a level.
  const variance = sumOf(units.map((own) => (own % 1) * (1 - (own % 1)))) + 1 / 4;
  const third = STRAY_EXPONENT / 3;
  const spread = whole ? 0 : third + Math.sqrt(third ** 2 + 2 * STRAY_EXPONENT * variance);
  return {
    unit,
    step: Int32Array.from(units, (own) => Math.max(1, Math.floor(own))),
    extra: units.map((own) => (own < 1 ? 0 : own % 1)),
    presence: units.map((own) => Math.min(1, own)),
    lowest: Math.floor(mean - spread),
    highest: Math.ceil(mean + spread),
    stray: whole ? 0 : 2 * Math.exp(-STRAY_EXPONENT),
  };
}

/** A unit of which every weight is a small multiple above 0, if there is one. */
export function wholeUnit(weight: Float64Array): number | null {
  const lightest = weight.reduce((a, b) => Math.min(a, b));
  const mostParts = (MAX_WHOLE_LEVELS * weight.length * lightest) / sumOf(weight);
  for (let parts = 1; parts <= mostParts; parts++) {
    const unit = lightest / parts;
    if (weight.every((own) => Math.abs(own - unit * Math.round(own / unit)) <= 1e-14 * own))
      return unit;
  }
  return null;
}
