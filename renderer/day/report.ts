import { t } from '../../src/messages';
import type { Progress, Scenario } from '../../src/model/scenario';
import type { Revision } from '../../src/planning/day-routes';
import { edit, getLive, getScenario, getShownPlan, notify } from '../state';

/** Records news of the day as one undo step. `andThen` changes the rest of the scenario in that step. */
export function report(
  label: string,
  progressAfter: (scenario: Scenario, shown: Revision) => Progress,
  andThen?: (draft: Scenario) => void,
): void {
  // News is read against the shown plan, which the planning under way is about to replace.
  if (getLive())
    return notify(t('Wait for the planning to end, or stop it. Then record this again.'));
  const progress = progressAfter(getScenario(), getShownPlan()!);
  const { now, done, ...lists } = progress;
  edit(label, (draft) => {
    if (now === 0 && done.length === 0 && Object.keys(lists).length === 0) delete draft.progress;
    else draft.progress = progress;
    andThen?.(draft);
  });
}
