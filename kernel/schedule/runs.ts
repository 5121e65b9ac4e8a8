import { below } from '../random';
import { tryBoth, tryOne } from './acceptance';
import { here, there } from './edit';
import { vehicleCount } from './instance';
import { isNight, RELOAD, Route, routes } from './route';

// Whole runs and days pass to another vehicle or another time, wherever that is.

export function moveRun(a: Route, i: i32, leeway: f64): void {
  const a0 = a.runStart(i);
  const a1 = a.runEnd(i);
  const kind = below(8);
  if (kind === 0) return turn(a, a0, a1, leeway);
  const b = below(4) === 0 ? a : routes[below(vehicleCount)];
  const gap = below(b.last);
  if (kind < 3)
    return swap(a, dayStart(a, i), dayEnd(a, i), b, dayStart(b, gap), dayEnd(b, gap), leeway);
  const b0 = b.runStart(gap);
  const b1 = b.runEnd(gap);
  if (kind < 6) return swap(a, a0, a1, b, b0, b1, leeway);
  if (a === b && a0 === b0) return;
  // The run, or its tail, becomes a trip of its own.
  const before = kind === 6 ? a0 : i - 1;
  here.replace(a, before, a1 + 1);
  if (below(2) === 0)
    there
      .replace(b, b0, b0 + 1)
      .addAll(a, before, a1)
      .add(RELOAD);
  else
    there
      .replace(b, b1, b1 + 1)
      .add(RELOAD)
      .addAll(a, before, a1);
  tryBoth(leeway);
}

/** The run is driven backward, or begins at another of its calls. */
function turn(route: Route, before: i32, last: i32, leeway: f64): void {
  const cut = below(2) === 0 ? before : before + below(last - before);
  here.replace(route, before, last + 1);
  if (cut === before) here.addReversed(route, before, last);
  else here.addAll(route, cut, last).addAll(route, before, cut);
  tryOne(here, leeway);
}

function swap(a: Route, a0: i32, a1: i32, b: Route, b0: i32, b1: i32, leeway: f64): void {
  if (a === b && a0 === b0) return;
  here.replace(a, a0, a1 + 1).addAll(b, b0, b1);
  there.replace(b, b0, b1 + 1).addAll(a, a0, a1);
  tryBoth(leeway);
}

/** The first gap of the day that holds a gap. */
function dayStart(route: Route, gap: i32): i32 {
  while (gap > 0 && !isNight(route.steps[gap].what)) gap--;
  return gap;
}

function dayEnd(route: Route, gap: i32): i32 {
  while (route.steps[gap + 1].what >= RELOAD) gap++;
  return gap;
}
