import { spend } from '../work';
import { lossAt } from './curves';
import { maySleepAt } from './drive';
import { Edit } from './edit';
import { excessOfLoads, excessOfMinutes } from './excess';
import { eveningOf, kmBetween, minutesBetween, stops } from './instance';
import { NIGHT_OUT, Route, Step } from './route';
import { waitAt } from './windows';

// Estimates spare most changes the drive. They lean to the low side, and the drive decides.

/** The price of changing the loads on the trip that holds a gap. */
// @inline
export function priceOfLoading(route: Route, gap: Step, delivered: v128, picked: v128): f64 {
  const beyond = f64x2.pmax(
    f64x2.sub(delivered, gap.deliveryRoom),
    f64x2.sub(picked, gap.pickupRoom),
  );
  return route.loadPrice[gap.day] * (excessOfLoads(beyond) - gap.overload);
}

/** What an edit within one run adds, but for the loads. Breaks are taken to stay where they are. */
export function estimate(edit: Edit): f64 {
  const route = edit.route;
  const vehicle = route.vehicle;
  const from = route.steps[edit.kept];
  const gone = route.steps[edit.resume - 1];
  const next = route.steps[edit.resume];
  const evening = eveningOf(vehicle, from.day);
  let place = from.place;
  let time = from.departure;
  let km: f64 = 0;
  let late: f64 = 0;
  let price = from.price - gone.price - next.toll;
  spend(1 + edit.count);
  for (let i = 0; i < edit.count; i++) {
    const index = edit.whats[i];
    const stop = stops[index];
    if (!vehicle.mayServe[index]) return Infinity;
    time += minutesBetween(vehicle, place, index);
    km += kmBetween(vehicle, place, index);
    const wait = waitAt(stop, time, from.day, evening);
    if (wait > 0) time += wait;
    else late -= wait;
    price += edit.shares[i] * lossAt(stop, time);
    if (index !== place) time += stop.service;
    place = index;
  }

  if (next.what === NIGHT_OUT) {
    // Whether it sleeps out may change, and with it the next day.
    const last = edit.count > 0 ? place : from.what;
    if (last !== gone.what && (maySleepAt(route, last) || next.place !== route.depot))
      return -Infinity;
  }
  const goal = next.what < 0 && gone.what >= 0 && next.place === gone.place ? place : next.place;
  const delay =
    time + minutesBetween(vehicle, place, goal) + next.rested - from.rested - next.ready;
  const excess =
    excessOfMinutes(late) + excessOfMinutes(delay - next.slack) - excessOfMinutes(-next.slack);
  price += vehicle.perKm * (km + kmBetween(vehicle, place, goal)) + delay * next.urgency;
  if (edit.count === 0 && gone.calls - from.calls === route.calls) price -= vehicle.fixedCost;
  return price + route.latePrice[from.day] * excess;
}
