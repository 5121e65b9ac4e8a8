import { buildProblem } from '../model/build-problem';
import { assertPlannable } from '../model/faults';
import type { Problem, Ways } from '../model/problem';
import type { Scenario } from '../model/scenario';
import { withoutSkipped } from '../model/skipped';
import { findDoubts } from '../model/load-faults';
import type { Message } from '../messages';
import { measureFleetTravel, type FleetTravel } from '../travel/fleet-travel';
import type { TravelContext } from '../travel/travel-model';

export interface Prepared extends FleetTravel {
  scenario: Scenario;
  problem: Problem;
  /** What is odd about the scenario, but does not keep it from being planned. */
  doubts: Message[];
}

/**
 * Checks a scenario, finds its travel times and puts it into numbers. `known` saves measuring
 * again, for a scenario with the same places, vehicles and travel.
 */
export async function prepare(
  scenario: Scenario,
  context: TravelContext,
  known?: FleetTravel,
): Promise<Prepared> {
  assertPlannable(scenario);
  const active = withoutSkipped(scenario);
  const { travels, ofVehicle } = known ?? (await measureFleetTravel(active, context));
  const ways = travels.map(({ table, cutOff, blockedAt }: Ways) => ({ table, cutOff, blockedAt }));
  return {
    scenario,
    problem: buildProblem(active, ways, ofVehicle),
    travels,
    ofVehicle,
    doubts: findDoubts(scenario),
  };
}
