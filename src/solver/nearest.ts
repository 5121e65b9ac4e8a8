import { Journey } from '../model/journey';
import { leastBy } from '../model/lists';
import { idleSolution, NONE, type Problem, type Solution } from '../model/problem';
import { costOf } from '../model/travel-table';
import { defineTask, type Shared } from '../workers/task';
import type { Method } from './method';
import { Proximity } from './proximity';

/** What a dispatcher would do: the next free vehicle goes to the nearest stop that it may serve. */
export function nearestNeighbour(problem: Problem): Solution {
  const { pinVehicle, pinPosition } = problem;
  const cost = costOf(problem.travel);
  const solution = idleSolution(problem);
  const waiting = new Proximity(problem.travel, problem.open);
  const placed = problem.open.filter((stop) => pinPosition[stop] !== NONE);

  /** The next stop for a vehicle, and whether it must reload first. */
  function choose(index: number, journey: Journey): { stop: number; via: Journey } | null {
    const options = [journey, ...afterReload(journey)];
    const due = placed.find(
      (stop) => pinVehicle[stop] === index && pinPosition[stop] === journey.served,
    );
    const forDue = due === undefined ? undefined : options.find((option) => option.canServe(due));
    if (forDue) return { stop: due!, via: forDue };
    for (const via of options) {
      const stop = waiting.nearest(
        via.place,
        (next) =>
          pinPosition[next] === NONE &&
          (pinVehicle[next] === NONE || pinVehicle[next] === index) &&
          via.canServe(next),
      );
      if (stop !== NONE) return { stop, via };
    }
    return null;
  }

  // Until it has left, a vehicle with a choice of depots has one journey for each.
  let active = problem.vehicles.flatMap((vehicle, index) => {
    const journeys = vehicle.depots.map((depot) => new Journey(problem, cost, vehicle, depot));
    return vehicle.fixed ? [] : [{ index, journeys }];
  });
  while (active.length > 0 && waiting.size > 0) {
    const next = leastBy(active, ({ journeys }) => journeys[0].time);
    const choices = next.journeys.flatMap((journey) => choose(next.index, journey) ?? []);
    if (choices.length === 0) {
      active = active.filter((other) => other !== next);
      continue;
    }
    const { stop, via } = leastBy(choices, (choice) => choice.via.minutesTo(choice.stop));
    const tour = solution[next.index];
    tour.depot = via.depot;
    if (!next.journeys.includes(via)) tour.visits.push(via.depot);
    tour.visits.push(stop);
    via.visit(stop);
    next.journeys = [via];
    waiting.remove(stop);
  }
  return solution;
}

function afterReload(journey: Journey): Journey[] {
  if (journey.vehicle.reload === null || journey.load === 0) return [];
  const reloaded = journey.fork();
  reloaded.visit(journey.depot);
  return [reloaded];
}

export const nearestTask = defineTask(
  'nearest',
  ({ problem }: { problem: Shared<Problem> }, context) => nearestNeighbour(context.read(problem)),
);

export const nn: Method = {
  id: 'nn',
  title: 'Nearest neighbour',
  family: 'simple',
  summary: 'The next free vehicle goes to the nearest stop that it may serve, whatever its weight.',
  settings: {},
  refuses: () => null,
  solve: async ({ baseline }) => ({ solution: baseline }),
};
