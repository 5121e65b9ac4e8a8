import { Floats } from './memory';
import { below } from './random';

const QUANTILES = 1024;
const quantiles = changetype<Floats>(memory.data(QUANTILES * 8));
for (let i = 0; i < QUANTILES; i++) quantiles[i] = -Math.log((i + 0.5) / QUANTILES);

/** With a mean of 1. A table is quicker than a logarithm, and fine enough for annealing. */
// @inline
export function drawExponential(): f64 {
  return quantiles[below(QUANTILES)];
}
