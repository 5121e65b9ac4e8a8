import { curveAt } from './curve';
import { Journey } from './journey';
import type { BrokenRule } from './plan';
import { NONE, type Problem, type Solution, type Tour } from './problem';
import { brokenByTour, brokenByVisit } from './rules';
import { costOf, type Cost } from './travel-table';

/** What plans are ranked by, most important first. */
export interface Rank {
  /** A pin is a promise, so a pinned stop is the last to be left out. */
  pinsLeftOut: number;
  /** An order counts whole if any of its stops is left out. */
  weightLeftOut: number;
  stopsLeftOut: number;
  loss: number;
}

export interface Call {
  place: number;
  arrival: number;
  wait: number;
  loss: number;
  done: boolean;
}

export interface TimedTour {
  depot: number;
  /** Done calls first. */
  calls: Call[];
  /** The arrival back at the depot, when that is charged. */
  returnAt: number | null;
}

export interface Score extends Rank {
  tours: TimedTour[];
  unserved: number[];
  broken: BrokenRule[];
}

/** Times, charges and checks a solution. What this returns is what the planner sees. */
export function score(problem: Problem, solution: Solution): Score {
  const cost = costOf(problem.travel);
  const broken: BrokenRule[] = [];
  const tours = solution.map((tour, vehicle) => timeTour(problem, cost, vehicle, tour, broken));

  const callAt = Array.from<Call | undefined>({ length: problem.stopCount });
  for (const [index, { calls }] of tours.entries()) {
    for (const call of calls) {
      if (call.place >= problem.stopCount) continue;
      if (callAt[call.place]) {
        const message = `${problem.labels[call.place]} is visited twice.`;
        broken.push({
          rule: 'repeat',
          vehicle: problem.vehicles[index].id,
          stop: problem.ids[call.place],
          message,
        });
      }
      callAt[call.place] = call;
      call.loss = problem.weight[call.place] * curveAt(problem.curves[call.place], call.arrival);
    }
  }
  const orderWeightLeftOut = chargeOrders(problem, callAt);
  const unserved = [...callAt.keys()].filter((stop) => !callAt[stop]);
  return {
    pinsLeftOut: unserved.filter((stop) => problem.pinVehicle[stop] !== NONE).length,
    weightLeftOut: unserved.reduce((sum, stop) => sum + problem.weight[stop], orderWeightLeftOut),
    stopsLeftOut: unserved.length,
    loss: tours.reduce((sum, tour) => sum + lossOf(tour), 0),
    tours,
    unserved,
    broken,
  };
}

export function lossOf({ calls, returnAt }: TimedTour): number {
  return calls.reduce((sum, call) => sum + call.loss, returnAt ?? 0);
}

/** Negative when `a` is the better plan. Differences of mere rounding are ties. */
export function compareRanks(a: Rank, b: Rank): number {
  return (
    a.pinsLeftOut - b.pinsLeftOut ||
    difference(a.weightLeftOut, b.weightLeftOut) ||
    a.stopsLeftOut - b.stopsLeftOut ||
    difference(a.loss, b.loss)
  );
}

function difference(a: number, b: number): number {
  return a === b || Math.abs(a - b) <= 1e-12 * Math.min(a, b) ? 0 : a - b;
}

function timeTour(
  problem: Problem,
  cost: Cost,
  index: number,
  tour: Tour,
  broken: BrokenRule[],
): TimedTour {
  const vehicle = problem.vehicles[index];
  const journey = new Journey(problem, cost, vehicle, tour.depot);
  const calls: Call[] = vehicle.done.map((call) => ({ ...call, wait: 0, loss: 0, done: true }));
  broken.push(...brokenByTour(problem, vehicle, tour));
  for (const place of tour.visits) {
    broken.push(...brokenByVisit(problem, journey, index, place));
    const reached = journey.time + journey.minutesTo(place);
    const arrival = journey.visit(place);
    calls.push({
      place,
      arrival,
      wait: arrival > reached ? arrival - reached : 0,
      loss: 0,
      done: false,
    });
  }
  const returns = problem.countReturn && tour.depot !== NONE && calls.length > 0;
  return { depot: tour.depot, calls, returnAt: returns ? journey.arrivalAt(tour.depot) : null };
}

/** Charges each complete order at its costliest stop. Returns the weight of the others. */
function chargeOrders(problem: Problem, callAt: (Call | undefined)[]): number {
  const orders = Array.from(problem.orderWeight, (weight) => ({
    weight,
    complete: true,
    level: -1,
    last: null as Call | null,
  }));
  for (const [stop, call] of callAt.entries()) {
    if (problem.order[stop] === NONE) continue;
    const order = orders[problem.order[stop]];
    const level = call ? curveAt(problem.curves[stop], call.arrival) : -1;
    if (!call) order.complete = false;
    else if (level > order.level) Object.assign(order, { level, last: call });
  }
  let leftOut = 0;
  for (const { weight, complete, level, last } of orders) {
    if (!complete) leftOut += weight;
    else if (last) last.loss = weight * level;
  }
  return leftOut;
}
