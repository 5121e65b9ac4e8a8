import { Journey } from './journey';
import type { Unserved } from './plan';
import { NONE, TOLERANCE, type Problem } from './problem';
import { amountText, durationText } from './text';
import { costOf } from './travel-table';

/** Gives each stop that was left out the first reason that holds for every vehicle. */
export function explainUnserved(problem: Problem, stops: number[]): Unserved[] {
  const cost = costOf(problem.travel);
  const starts = problem.vehicles.map((vehicle) =>
    vehicle.fixed ? [] : vehicle.depots.map((depot) => new Journey(problem, cost, vehicle, depot)),
  );
  const everyStart = starts.flat();
  return stops.map((stop) => {
    const pin = problem.pinVehicle[stop];
    return {
      id: problem.ids[stop],
      ...explain(problem, stop, pin === NONE ? everyStart : starts[pin]),
    };
  });
}

function explain(problem: Problem, stop: number, starts: Journey[]): Omit<Unserved, 'id'> {
  const pin = problem.pinVehicle[stop];
  const who = pin === NONE ? 'any vehicle' : `its pinned vehicle, ${problem.vehicles[pin].id}`;
  if (starts.length === 0) {
    return { cause: 'no-vehicle', reason: 'Every vehicle is withdrawn or has a locked route.' };
  }

  const reaching = starts.filter(
    (start) => start.arrivalAt(stop) < Infinity && start.canReturnFrom(stop),
  );
  if (reaching.length === 0) {
    return {
      cause: 'unreachable',
      reason: problem.cutOff.get(stop) ?? `There is no way to it for ${who}.`,
    };
  }

  const demand = problem.demand[stop];
  const holding = reaching.filter(({ vehicle }) => demand <= vehicle.capacity + TOLERANCE);
  if (holding.length === 0) {
    const most = Math.max(...reaching.map(({ vehicle }) => vehicle.capacity));
    const reason = `Too large: it needs ${amountText(demand)}, and ${amountText(most)} is the most that fits on ${who}.`;
    return { cause: 'too-large', reason };
  }

  const inTime = holding.filter((start) => start.isInTime(stop, start.arrivalAt(stop)));
  if (inTime.length === 0) {
    const late = Math.min(...holding.map((start) => start.arrivalAt(stop))) - problem.dueBy[stop];
    const reason = `It cannot be reached by its deadline: driving straight there is ${durationText(late)} late.`;
    return { cause: 'too-late', reason };
  }
  if (!inTime.some((start) => start.isInShift(stop, start.arrivalAt(stop)))) {
    return {
      cause: 'too-late',
      reason: `It cannot be served within the shift of ${who}, even driving straight there.`,
    };
  }
  return {
    cause: 'no-room',
    reason: `No room left: it does not fit beside the other stops of ${who}.`,
  };
}
