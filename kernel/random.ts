let state: u64 = 0;

export function seed(value: u32): void {
  state = <u64>value * 0x2545f4914f6cdd1d;
}

/** SplitMix64. */
// @inline
function next(): u64 {
  let bits = (state += 0x9e3779b97f4a7c15);
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

/** A whole number in [0, bound). */
export function below(bound: i32): i32 {
  return <i32>(((next() >> 32) * <u64>bound) >> 32);
}

/** Uniform in (0, 1]. */
export function uniform(): f64 {
  return <f64>((next() >> 11) + 1) / 9007199254740992.0;
}
