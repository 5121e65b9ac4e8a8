import { drawExponential } from '../exponential';
import { below, uniform } from '../random';
import { spend, work } from '../work';
import { temperature } from './climate';
import { exchange } from './exchanges';
import { stopCount, stops } from './instance';
import { changePause } from './pauses';
import { keep, undo } from './plan';
import { adaptPrices } from './prices';
import { recreate } from './recreate';
import { indexOf, isLocated, Route, routeOf } from './route';
import { clearRuin, ruin } from './ruin';
import { moveRun } from './runs';
import { shiftShare } from './shares';
import { priceOfStock } from './stock';

/** Work between two changes of the prices of excess, for each stop. The host knows it too. */
const BATCH_WORK = 150;
/** A ruin's work grows with the stops, so its odds are this over their number, up to a limit. */
const RUIN_SCALE = 0.8;
const MOST_RUIN_ODDS = 0.01;
/** The odds of the other kinds of change. All the rest are exchanges. */
const RUN_ODDS = 0.007;
const PAUSE_ODDS = 0.01;
const SHARE_ODDS = 0.2;

/** The work at which the prices next change. It carries over, since a call may be shorter than a batch. */
let batchEnd: i64 = 0;

export function beginBatch(): void {
  batchEnd = work + BATCH_WORK * stopCount;
}

export function anneal(effort: f64): void {
  const ruinOdds = min(MOST_RUIN_ODDS, RUIN_SCALE / stopCount);
  for (const end = work + <i64>effort; work < end;) {
    spend(4);
    const stop = below(stopCount);
    if (isLocated(stop)) change(routeOf[stop], indexOf[stop], ruinOdds);
    if (work < batchEnd) continue;
    adaptPrices();
    beginBatch();
  }
}

/** Tries one change at the call at index `i`. */
// @inline
function change(route: Route, i: i32, ruinOdds: f64): void {
  const leeway = temperature * drawExponential();
  let roll = uniform();
  if ((roll -= ruinOdds) < 0) ruinAndRecreate(route, i, leeway);
  else if ((roll -= RUN_ODDS) < 0) moveRun(route, i, leeway);
  else if ((roll -= PAUSE_ODDS) < 0) changePause(route, i, leeway);
  else if (stops[route.steps[i].what].isSplittable && roll < SHARE_ODDS)
    shiftShare(route, i, leeway);
  else exchange(route, i, leeway);
}

function ruinAndRecreate(route: Route, i: i32, leeway: f64): void {
  const stock = priceOfStock();
  const price = ruin(route, i) + priceOfStock() - stock;
  if (price < Infinity && price + recreate(leeway - price) < leeway) keep();
  else undo();
  clearRuin();
}
