/** Effort that does not depend on the clock, in about the time that one stop of a route takes. */
export let work: i64 = 0;

// @inline
export function spend(amount: i32): void {
  work += amount;
}
