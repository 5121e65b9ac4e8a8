import { Floats } from '../memory';
import { Stop } from './instance';

/** e^-x is tabled at this many points for each unit of x, as far as it differs from 0. */
const PER_UNIT = 16;
const UNITS = 40;
const decays = changetype<Floats>(memory.data((PER_UNIT * UNITS + 1) * 8));
for (let i = 0; i <= PER_UNIT * UNITS; i++) decays[i] = Math.exp(-(<f64>i) / PER_UNIT);

/** The money that a whole stop loses if it is served at `time`. */
// @inline
export function lossAt(stop: Stop, time: f64): f64 {
  if (stop.decay > 0) return stop.rate * decayed(stop.decay * time);
  return stop.rate * (changetype<usize>(stop.corners) ? interpolate(stop.corners, time) : time);
}

/** 1 - e^-x, from the table and a short series. */
// @inline
function decayed(exponent: f64): f64 {
  const x = exponent < UNITS ? exponent : <f64>UNITS;
  const index = <i32>(x * PER_UNIT + 0.5);
  const rest = x - <f64>index / PER_UNIT;
  const gone = rest * (1 - rest * (1.0 / 2 - rest * (1.0 / 6 - rest * (1.0 / 24))));
  return 1 - decays[index] + decays[index] * gone;
}

function interpolate(corners: Floats, time: f64): f64 {
  let i = 0;
  while (time > corners[i]) i += 2;
  if (i === 0) return corners[1];
  const share = (time - corners[i - 2]) / (corners[i] - corners[i - 2]);
  return corners[i - 1] + (corners[i + 1] - corners[i - 1]) * share;
}
