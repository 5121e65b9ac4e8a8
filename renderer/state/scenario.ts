import { Immer } from 'immer';
import { useDeferredValue } from 'react';
import type { Scenario } from '../../src/model/scenario';
import { useDocument } from './document';
import { commit } from './undo';

// Freezing would box every number of a table of travel times.
const { produce } = new Immer({ autoFreeze: false });

/** The open scenario, or a part of it. `select` must not build a new object. */
export function useScenario(): Scenario;
export function useScenario<Part>(select: (scenario: Scenario) => Part): Part;
export function useScenario(select = (scenario: Scenario): unknown => scenario): unknown {
  return useDocument(({ scenario }) => select(scenario));
}

/** Above this many stops, work on all of them would hold up the next key press. */
const MOST_STOPS_AT_ONCE = 1000;

/** The open scenario, which a large one reaches only after the edit has been shown. */
export function useSettledScenario(): Scenario {
  const scenario = useScenario();
  const settled = useDeferredValue(scenario);
  return scenario.stops.length > MOST_STOPS_AT_ONCE ? settled : scenario;
}

export function getScenario(): Scenario {
  return useDocument.getState().scenario;
}

/** Null on the first screen. */
export function useScenarioId(): string | null {
  return useDocument(({ id }) => id);
}

export function getScenarioId(): string | null {
  return useDocument.getState().id;
}

/**
 * Changes the scenario as one undo step, which saves itself. `label` names it, as a button would. The recipe
 * changes its draft or returns a new scenario, and every field must pass `scenarioSchema`. Quick
 * edits with the same `merge` key, such as keystrokes in one field, share a step.
 */
export function edit(
  label: string,
  recipe: (draft: Scenario) => Scenario | void,
  { merge }: { merge?: string } = {},
): void {
  const scenario = produce(getScenario(), recipe);
  if (scenario !== getScenario()) commit(label, { scenario }, merge);
}
