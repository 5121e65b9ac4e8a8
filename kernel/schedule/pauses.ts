import { below } from '../random';
import { tryOne } from './acceptance';
import { maySleepAt } from './drive';
import { here } from './edit';
import { isNight, NIGHT_AT_DEPOT, NIGHT_OUT, RELOAD, Route } from './route';

/** A reload is put in beside the call at `i`; or the pause at one end of its run goes, changes or comes beside it. */
export function changePause(route: Route, i: i32, leeway: f64): void {
  const gap = i - below(2);
  const at = below(2) === 0 ? route.runStart(i) : route.runEnd(i) + 1;
  const old = route.steps[at].what;
  const kind = below(4);
  if (kind === 0 || at === 0 || at === route.last) {
    here.replace(route, gap, gap + 1).add(RELOAD);
  } else if (kind === 1) {
    here.replace(route, at - 1, at + 1);
    if (isNight(old)) here.add(old === NIGHT_OUT ? NIGHT_AT_DEPOT : NIGHT_OUT);
  } else {
    const sleepsOut = maySleepAt(route, route.steps[gap].what) && below(4) > 0;
    const moved = old === RELOAD ? RELOAD : sleepsOut ? NIGHT_OUT : NIGHT_AT_DEPOT;
    // A night that moves may leave a reload where it was.
    const leavesReload = isNight(old) && kind === 2;
    if (at <= gap) {
      here.replace(route, at - 1, gap + 1);
      if (leavesReload) here.add(RELOAD);
      here.addAll(route, at, gap).add(moved);
    } else {
      here
        .replace(route, gap, at + 1)
        .add(moved)
        .addAll(route, gap, at - 1);
      if (leavesReload) here.add(RELOAD);
    }
  }
  tryOne(here, leeway);
}
