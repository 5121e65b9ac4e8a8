import type { Problem, Solution } from '../../../model/problem';
import { isTaken, type Takes } from '../../../model/rules/table';
import { prospectsOf } from '../fleet/prospects';
import { mostStepsOf } from './kernel';
import { MOST_MEASURES } from './wasm';

export const SCHEDULE_TAKES: Takes = {
  fleet: true,
  depotChoice: true,
  freeStart: false,
  modes: true,
  access: true,
  needs: true,
  noWay: true,
  cargo: false,
  capacity: true,
  measures: true,
  pickups: true,
  range: true,
  windows: true,
  periods: true,
  shift: true,
  days: true,
  hours: true,
  breaks: true,
  returns: true,
  confidence: false,
  stock: true,
  splits: true,
  curves: true,
  orders: false,
  cost: true,
  pins: false,
  locks: false,
  progress: false,
};

/** With fewer, the general engine soon finds the best plan. With more, the kernel's tables grow large. */
const STOPS = { fewest: 12, most: 1_000 };
const MOST_VEHICLES = 200;
/** It drives a day to its end for every change, which is slow where one day has very many calls. */
const MOST_CALLS_A_DAY = 100;

/** Whether the kernel can improve a plan for this problem. */
export function isSchedule(problem: Problem, solution: Solution): boolean {
  const { stopCount, vehicles, days, measures } = problem;
  const longest = Math.max(...solution.map(({ visits }) => visits.length));
  return (
    isTaken(problem, SCHEDULE_TAKES) &&
    measures.length <= MOST_MEASURES &&
    prospectsOf(problem).stops.length >= STOPS.fewest &&
    vehicles.length <= MOST_VEHICLES &&
    stopCount <= STOPS.most &&
    stopCount <= MOST_CALLS_A_DAY * vehicles.length * days &&
    2 * longest + days < mostStepsOf(problem)
  );
}
