import { buildProblem } from '../model/build-problem';
import { assertPlannable } from '../model/faults';
import type { Problem } from '../model/problem';
import type { Scenario } from '../model/scenario';
import { measureTravel } from '../travel/measure';
import type { Travel, TravelContext } from '../travel/travel-model';

export interface Prepared {
  problem: Problem;
  travel: Travel;
}

/** Checks a scenario, finds its travel times and puts it into numbers. */
export async function prepare(scenario: Scenario, context: TravelContext): Promise<Prepared> {
  assertPlannable(scenario);
  const travel = await measureTravel(scenario, context);
  return { problem: buildProblem(scenario, travel.table, travel.cutOff), travel };
}
