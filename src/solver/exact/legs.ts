import { Journey } from '../../model/journey';
import { NONE, type FleetVehicle, type Problem } from '../../model/problem';
import { costOf } from '../../model/travel-table';

/**
 * One vehicle's times from one depot, where nothing makes it wait. Stops are numbered by their
 * place in `problem.open`. With linear loss a route costs the sum of its legs, each charged at the
 * weight still waiting: that is Wu's cost.
 */
export interface LegTimes {
  depot: number;
  /** The arrival at a stop that is served first. */
  first(to: number): number;
  /** From arrival to arrival, so the service at `from` is included. */
  between(from: number, to: number): number;
  /** 1 when the way home is charged, as though that weight waited at the depot; otherwise 0. */
  homeWeight: number;
  /** From the arrival at the last stop to the depot; 0 when that is not charged. */
  home(from: number): number;
  /** The charge for the way home if it serves no open stop. */
  idleLoss: number;
}

/** Whether a return to some other depot is charged, which `LegTimes` cannot express. */
export function countsOtherReturn({ countReturn, vehicles }: Problem): boolean {
  return countReturn && vehicles.some(({ returns }) => typeof returns === 'number');
}

export function legTimesOf(problem: Problem, vehicle: FleetVehicle, depot: number): LegTimes {
  const { open, service } = problem;
  const cost = costOf(problem.travel);
  const start = new Journey(problem, vehicle, depot);
  const leaving = (from: number, place: number): number =>
    service[open[from]] + vehicle.pace * cost(open[from], place);
  const returns = problem.countReturn && depot !== NONE;
  const idle = start.fork();
  idle.finish();
  return {
    depot,
    first: (to) => start.time + start.minutesTo(open[to]),
    between: (from, to) => leaving(from, open[to]),
    homeWeight: returns ? 1 : 0,
    home: (from) => (returns ? leaving(from, depot) : 0),
    idleLoss: idle.returnLoss,
  };
}
