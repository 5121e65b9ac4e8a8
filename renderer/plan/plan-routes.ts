import { create } from 'zustand';
import { t } from '../../src/messages';
import { InputError, type Fault } from '../../src/model/errors';
import { sequencesOf } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { inheritBound } from '../../src/planning/edited';
import type { PlanOptions } from '../../src/planning/options';
import { api } from '../api';
import { replanFromNow, replanNextDay, type Keep, type PlanningCall } from '../day/replanning';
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

/** Plans the open scenario. Once the day is under way, it goes on from the shown plan. */
export function planRoutes(): Promise<void> {
  const options = chosenOptions();
  return run((call) =>
    getShownPlan() && getScenario().progress
      ? replanFromNow(options, call)
      : planFromStart(options, call),
  );
}

/** Carries what is unfinished into the next morning, and plans on from there. */
export function planNextDay(): Promise<void> {
  return run((call) => replanNextDay(chosenOptions(), call));
}

/** Spends time on the lower bound of the shown plan, and keeps a better plan if one turns up. */
export function provePlan(seconds: number): Promise<void> {
  const { workers, seed } = chosenOptions();
  const start = sequencesOf(getShownPlan()!.plan);
  return run((call) => planFromStart({ workers, seed, seconds, prove: true, start }, call));
}

/** Ends the run, which then answers with its best plan so far. */
export function stopPlanning(): void {
  running?.abort();
}

async function planFromStart(options: PlanOptions, call: PlanningCall): Promise<Keep> {
  const scenario = call.subject();
  const plan = await api('planRoutes', { scenario, options }, call);
  return () => {
    const shown = getShownPlan();
    const isSameCase = shown && sameInputs(shown.scenario, scenario);
    keepPlan(scenario, isSameCase ? inheritBound(plan, shown.plan) : plan, {
      undo: shown ? t('Plan again') : undefined,
    });
  };
}

async function run(plan: (call: PlanningCall) => Promise<Keep>): Promise<void> {
  if (running || getScenarioId() === null) return;
  let scenario = getScenario();
  const controller = (running = new AbortController());
  // False once another scenario has been opened.
  const isWanted = (): boolean => running === controller;
  useRefusal.setState(null, true);
  setLive({ activity: t('Starting'), fraction: null });
  try {
    // This also commits a cell that is still being typed, so it comes first.
    assertNoTypingFaults();
    const keep = await plan({
      signal: controller.signal,
      onProgress: (progress) => isWanted() && setLive(progress),
      subject: () => (scenario = getScenario()),
    });
    if (isWanted()) keep();
  } catch (error) {
    if (!isWanted()) return;
    if (error instanceof InputError) {
      useRefusal.setState({ faults: error.faults, scenario }, true);
      showPane('side');
    } else notifyError(error, t('Planning failed'));
  } finally {
    if (isWanted()) {
      running = null;
      setLive(null);
    }
  }
}
