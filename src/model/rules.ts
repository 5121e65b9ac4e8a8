import type { Journey } from './journey';
import type { BrokenRule } from './plan';
import { NONE, type FleetVehicle, type Problem, type Tour } from './problem';
import { amountText, durationText } from './text';

export function* brokenByTour(
  problem: Problem,
  vehicle: FleetVehicle,
  tour: Tour,
): Generator<BrokenRule> {
  const { id, depots, fixed } = vehicle;
  if (!depots.includes(tour.depot)) {
    const start = problem.labels[tour.depot] ?? 'its first stop';
    yield { rule: 'depot', vehicle: id, message: `${id} may not start from ${start}.` };
  }
  if (fixed && fixed.join() !== tour.visits.join()) {
    const message =
      fixed.length > 0 ? `The route of ${id} is locked.` : `${id} makes no more stops.`;
    yield { rule: 'lock', vehicle: id, message };
  }
}

/** The rules that a vehicle would break by going to `place` next. */
export function brokenByVisit(
  problem: Problem,
  journey: Journey,
  vehicleIndex: number,
  place: number,
): BrokenRule[] {
  const { vehicle } = journey;
  const label = problem.labels[place];
  const broken: BrokenRule[] = [];
  const add = (rule: BrokenRule['rule'], message: string): void => {
    broken.push({ rule, vehicle: vehicle.id, stop: problem.ids[place], message });
  };

  if (journey.minutesTo(place) === Infinity) {
    add('way', `There is no way from ${problem.labels[journey.place]} to ${label}.`);
  }
  if (place >= problem.stopCount) {
    if (vehicle.reload === null || place !== journey.depot)
      add('reload', `${vehicle.id} may not reload at ${label}.`);
    return broken;
  }
  if (!journey.canReturnFrom(place)) add('way', `There is no way back from ${label}.`);
  if (!journey.hasRoomFor(place)) {
    const short = journey.load + problem.demand[place] - vehicle.capacity;
    add(
      'capacity',
      `${vehicle.id} is short of ${amountText(short)} by the time it serves ${label}.`,
    );
  }
  const arrival = journey.arrivalAt(place);
  if (arrival < Infinity && !journey.isInTime(place, arrival)) {
    add(
      'deadline',
      `${label} is reached ${durationText(arrival - problem.dueBy[place])} after its deadline.`,
    );
  }
  if (arrival < Infinity && !journey.isInShift(place, arrival)) {
    const over = arrival + problem.service[place] - vehicle.shift;
    add('shift', `${vehicle.id} finishes at ${label} ${durationText(over)} after its shift.`);
  }
  const pinVehicle = problem.pinVehicle[place];
  const pinPosition = problem.pinPosition[place];
  if (pinVehicle !== NONE && pinVehicle !== vehicleIndex) {
    add('pin', `${label} is pinned to ${problem.vehicles[pinVehicle].id}.`);
  } else if (pinPosition !== NONE && pinPosition !== journey.served) {
    add('pin', `${label} is pinned to place ${pinPosition + 1}.`);
  }
  return broken;
}
