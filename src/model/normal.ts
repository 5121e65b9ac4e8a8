/** The chance that a standard normal variable is at most `z`, to about 1e-15. */
export function normalCdf(z: number): number {
  if (Math.abs(z) > FARTHEST_Z) return z > 0 ? 1 : 0;
  // The series z + z³/3 + z⁵/(3·5) + …, whose terms share one sign, times the density.
  let sum = 0;
  for (let term = z, k = 3; sum + term !== sum; term *= (z * z) / k, k += 2) sum += term;
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** Beyond this many standard deviations, the tail is smaller than rounding. */
const FARTHEST_Z = 8;
const BISECTIONS = 44;

/** The inverse of `normalCdf`. It is slow: keep the answer. */
export function normalQuantile(chance: number): number {
  let [low, high] = [-FARTHEST_Z, FARTHEST_Z];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    if (normalCdf(middle) < chance) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The value, `z` standard deviations up in its logarithm, of a log-normal with this mean and deviation. */
export function logNormalAt(mean: number, deviation: number, z: number): number {
  if (mean === 0) return 0;
  const variance = Math.log1p((deviation / mean) ** 2);
  return mean * Math.exp(z * Math.sqrt(variance) - variance / 2);
}
