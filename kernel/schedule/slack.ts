import { lossAt } from './curves';
import { greater, lesser } from './drive';
import { excessOfLoads } from './excess';
import { eveningOf, stops } from './instance';
import { RELOAD, Route, Step } from './route';
import { lastClosing } from './windows';

/** Whether a day begins after the step with nothing on board, so that nothing later depends on what came before. */
// @inline
export function isFreshStart(route: Route, step: Step): bool {
  return step.what < RELOAD && step.place === route.depot;
}

/**
 * Works out the room, the slack and the urgency of the steps before a fresh start or the end at index
 * `last`, back to a fresh start at index `first` or before.
 */
export function sumBackward(route: Route, first: i32, last: i32): void {
  const vehicle = route.vehicle;
  const steps = route.steps;
  for (let i = last - 1; i >= 0; i--) {
    const step = steps[i];
    const next = steps[i + 1];
    const evening = eveningOf(vehicle, step.day);
    if (next.what >= 0) {
      const stop = stops[next.what];
      const later = steps[i + 2];
      const slack = lesser(later.slack, lastClosing(stop, step.day, evening) - next.arrival);
      const wait = next.arrival - next.ready;
      // Waiting absorbs a small delay.
      next.slack = wait > 0 ? wait + greater(0, slack) : slack;
      next.urgency =
        wait > 0
          ? 0
          : later.urgency +
            next.share * (lossAt(stop, next.arrival + 1) - lossAt(stop, next.arrival));
    } else if (next.what === RELOAD) {
      next.slack = steps[i + 2].slack;
      next.urgency = steps[i + 2].urgency;
    } else {
      const isFree = !vehicle.returns && i + 1 === route.last;
      next.slack = lesser(
        evening - (isFree ? step.departure : next.ready),
        vehicle.shift - step.departure,
      );
      next.urgency = vehicle.perMinute + (i + 1 === route.last ? vehicle.returnRate : 0);
    }

    step.callsAhead = next.what >= 0 ? next.callsAhead + 1 : 0;
    if (next.what >= 0 || (next.place === step.place && step.what >= 0 && i + 1 < last)) {
      step.deliveryRoom = next.deliveryRoom;
      step.pickupRoom = next.pickupRoom;
      step.overload = next.overload;
    } else {
      step.deliveryRoom = f64x2.sub(vehicle.capacity, step.delivered);
      step.pickupRoom = f64x2.sub(vehicle.capacity, step.picked);
      step.overload = excessOfLoads(f64x2.sub(step.most, vehicle.capacity));
    }
    if (i <= first && isFreshStart(route, step)) return;
  }
}
