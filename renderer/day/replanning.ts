import { create } from 'zustand';
import { t } from '../../src/messages';
import type { Scenario } from '../../src/model/scenario';
import { someOf } from '../../src/model/text';
import { progressAt } from '../../src/planning/day/advance';
import { readyToReplan } from '../../src/planning/day/ready';
import type { Change, Replan } from '../../src/planning/day/replan';
import type { PlanOptions } from '../../src/planning/options';
import type { PlanProgress } from '../../src/planning/plan-scenario';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { askAbout } from '../plan/ask-about';
import { namerOf } from '../../src/display/names';
import { edit, getScenario, getShownPlan, keepPlan, notify, showPlan, showStep } from '../state';
import { sameInputs } from '../state/same-inputs';

export interface PlanningCall {
  signal: AbortSignal;
  onProgress(progress: PlanProgress): void;
  /** The open scenario, noted as the one that any faults point at. */
  subject(): Scenario;
}

/** Shows a result. It is not called if another scenario has been opened meanwhile. */
export type Keep = () => void;

/** The last replan, between whose two plans the planner may still choose. */
export interface Offer extends Replan {
  scenario: Scenario;
  /** The id of the plan that both replace. */
  basedOn: string;
  /** Those that have been shown, and so are in the history. */
  kept: Partial<Record<Change, StoredPlan>>;
}

export const useOffer = create<Offer | null>(() => null);

export function choose(change: Change): void {
  const offer = useOffer.getState()!;
  const { scenario, basedOn, kept } = offer;
  const undo = t('Replan from now');
  if (kept[change]) return showPlan(kept[change], { undo });
  const stored = keepPlan(scenario, offer[change].plan, { undo, basedOn });
  useOffer.setState({ ...offer, kept: { ...kept, [change]: stored } }, true);
}

export async function replanFromNow(options: PlanOptions, call: PlanningCall): Promise<Keep> {
  const shown = getShownPlan()!;
  const present = getScenario();
  const progress = progressAt(present, shown, present.progress!.now);
  const current = readyToReplan({ ...present, progress }, shown.scenario);
  if (!sameInputs(current, present)) edit(t('Bring the day up to date'), () => current);

  const scenario = call.subject();
  const isChanged = !sameInputs(
    { ...scenario, progress: undefined },
    { ...shown.scenario, progress: undefined },
  );
  const replan = await api(
    'replanRoutes',
    { scenario, shown: shown.plan, options: { ...options, isChanged } },
    call,
  );
  return () => {
    useOffer.setState({ ...replan, scenario, basedOn: shown.id, kept: {} }, true);
    choose(replan.advised);
    showStep('day');
  };
}

export async function replanNextDay(options: PlanOptions, call: PlanningCall): Promise<Keep> {
  const shown = getShownPlan()!;
  const today = call.subject();
  const next = await askAbout(today, (subject) =>
    api('startNextDay', { ...subject, shown: { scenario: shown.scenario, plan: shown.plan } }),
  );
  const scenario = readyToReplan(next.scenario, shown.scenario);
  // Nobody is on the road yet, so a change costs no call.
  const { best } = await api(
    'replanRoutes',
    { scenario, shown: shown.plan, options: { ...options, isChanged: true } },
    call,
  );
  return () => {
    if (getScenario() !== today)
      return notify(t('The scenario was changed meanwhile. Start the next day again.'));
    keepPlan(scenario, best.plan, { undo: t('Start the next day'), withScenario: true });
    if (next.postponed.length === 0) return;
    const names = someOf(next.postponed.map(namerOf(scenario)));
    notify(
      t('Deadlines that had passed now fall at the same time on the new day: {names}.', { names }),
    );
  };
}
