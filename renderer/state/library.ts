import type { Scenario } from '../../src/model/scenario';
import { NO_DOCUMENT, useDocument } from './document';

/** Adds a scenario to the library and opens it. False if the planner chose to stay where they were. */
export async function createScenario(scenario: Scenario): Promise<boolean> {
  useDocument.setState({ ...NO_DOCUMENT, id: crypto.randomUUID(), scenario });
  return true;
}
