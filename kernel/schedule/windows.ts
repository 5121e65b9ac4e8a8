import { Stop } from './instance';

/**
 * The minutes until service can start for a vehicle that is ready then. If the stop does not open
 * again before `evening`, it is the negative of the minutes since it closed.
 */
// @inline
export function waitAt(stop: Stop, ready: f64, day: i32, evening: f64): f64 {
  const windows = stop.windows;
  if (!changetype<usize>(windows)) return 0;
  let i = stop.firstWindow[day];
  while (windows[i + 1] < ready) i += 2;
  if (windows[i] <= ready) return 0;
  return windows[i] < evening || i === 2 ? windows[i] - ready : windows[i - 1] - ready;
}

/** The end of the last window that opens before `evening`. */
// @inline
export function lastClosing(stop: Stop, day: i32, evening: f64): f64 {
  const windows = stop.windows;
  if (!changetype<usize>(windows)) return Infinity;
  let i = stop.firstWindow[day];
  while (windows[i] < evening) i += 2;
  return i === 2 ? Infinity : windows[i - 1];
}
