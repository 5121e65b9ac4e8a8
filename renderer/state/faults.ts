import type { Fault } from '../../src/model/errors';
import { findFaults } from '../../src/model/faults';
import type { Scenario } from '../../src/model/scenario';

let last: { scenario: Scenario; faults: Fault[] } | undefined;

/** Found once for the steps and the tables. An empty scenario lacks everything, and has none. */
export function faultsOf(scenario: Scenario): Fault[] {
  if (last?.scenario !== scenario) {
    const isEmpty = scenario.stops.length + scenario.depots.length === 0;
    last = { scenario, faults: isEmpty ? [] : findFaults(scenario) };
  }
  return last.faults;
}

/** Such a fault is fixed in the plan or the day, and not in a table. */
export function isCommitment({ path = [] }: Fault): boolean {
  return path[0] === 'locks' || path[0] === 'progress' || path[2] === 'pin';
}
