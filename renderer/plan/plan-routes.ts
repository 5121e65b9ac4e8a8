import { create } from 'zustand';
import { InputError, type Fault } from '../../src/model/errors';
import { sequencesOf } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { inheritBound } from '../../src/planning/edited';
import type { PlanOptions } from '../../src/planning/options';
import { api } from '../api';
import { assertNoTypingFaults } from '../fields/typing-faults';
import {
  getScenario,
  getScenarioId,
  getShownPlan,
  keepPlan,
  notifyError,
  setLive,
  showPane,
} from '../state';
import { useDocument } from '../state/document';
import { sameInputs } from '../state/same-inputs';
import { chosenOptions } from './choices';

/** Why the last attempt to plan was refused, and the scenario whose rows the faults point at. */
export const useRefusal = create<{ faults: Fault[]; scenario: Scenario } | null>(() => null);

let running: AbortController | null = null;

useDocument.subscribe((now, before) => {
  if (now.id === before.id) return;
  stopPlanning();
  running = null;
  setLive(null);
  useRefusal.setState(null, true);
});

/** Plans the open scenario. Once the day is under way, the search goes on from the shown plan. */
export function planRoutes(): Promise<void> {
  const shown = getShownPlan();
  const start = shown && getScenario().progress ? sequencesOf(shown.plan) : undefined;
  return run({ ...chosenOptions(), start });
}

/** Spends time on the lower bound of the shown plan, and keeps a better plan if one turns up. */
export function provePlan(seconds: number): Promise<void> {
  const { workers, seed } = chosenOptions();
  return run({ workers, seed, seconds, prove: true, start: sequencesOf(getShownPlan()!.plan) });
}

/** Ends the run, which then answers with its best plan so far. */
export function stopPlanning(): void {
  running?.abort();
}

async function run(options: PlanOptions): Promise<void> {
  if (running || getScenarioId() === null) return;
  let scenario = getScenario();
  const controller = (running = new AbortController());
  // False once another scenario has been opened.
  const isWanted = (): boolean => running === controller;
  useRefusal.setState(null, true);
  setLive({ activity: 'Starting', fraction: null });
  try {
    // This also commits a cell that is still being typed, so it comes first.
    assertNoTypingFaults();
    scenario = getScenario();
    const plan = await api(
      'planRoutes',
      { scenario, options },
      { signal: controller.signal, onProgress: (progress) => isWanted() && setLive(progress) },
    );
    if (!isWanted()) return;
    const shown = getShownPlan();
    const isSameCase = shown && sameInputs(shown.scenario, scenario);
    keepPlan(scenario, isSameCase ? inheritBound(plan, shown.plan) : plan, {
      undo: shown ? 'plan again' : undefined,
    });
  } catch (error) {
    if (!isWanted()) return;
    if (error instanceof InputError) {
      useRefusal.setState({ faults: error.faults, scenario }, true);
      showPane('plan');
    } else notifyError(error, 'Planning failed');
  } finally {
    if (isWanted()) {
      running = null;
      setLive(null);
    }
  }
}
