import type { ReactNode } from 'react';
import { signed } from '../../src/display/figures';
import { t } from '../../src/messages';
import { someOf } from '../../src/model/text';
import { lockRoute } from '../../src/planning/commitments';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { spoiledBy, unitsOf } from '../../src/planning/outcome';
import { routeChanges } from '../../src/planning/route-changes';
import type { PlanSummary, StoredPlan } from '../../src/store/records';
import {
  edit,
  getScenario,
  loadPlan,
  notify,
  notifyError,
  showPlan,
  useFormat,
  usePlanHistory,
} from '../state';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { solvedOrigin } from '../history/lineage';

/** How far the planner's own routes are from the solver's. */
export function EditedNote({ stored }: { stored: StoredPlan }): ReactNode {
  const format = useFormat();
  const origin = solvedOrigin(stored, usePlanHistory());
  if (!origin) return null;
  const { scenario, plan } = stored;
  const { loss, cost, minutes, km, unserved, broken } = plan;
  const leftOut = unserved.length - origin.unserved;
  const share =
    leftOut === 0 && origin.loss > 0 ? ` (${signed(loss / origin.loss - 1, format.percent)})` : '';
  const changes = {
    spoiled: signed(spoiledBy(scenario, loss - origin.loss), format.money),
    cost: signed(cost - origin.cost, format.money),
    loss: signed(loss - origin.loss, format.loss) + share,
    time: signed(minutes - origin.minutes, format.duration),
    distance: signed(km - origin.km, format.distance),
  };
  const goBack = async (): Promise<void> =>
    showPlan(await loadPlan(origin.id), { undo: t('Drop the edits') });
  return (
    <Note
      tone="info"
      actions={
        <>
          {!broken && (
            <SmallButton onClick={() => void lockChanged(stored, origin).catch(notifyError)}>
              {t('Lock the edited routes')}
            </SmallButton>
          )}
          <SmallButton onClick={() => void goBack().catch(notifyError)}>
            {t('Drop the edits')}
          </SmallButton>
        </>
      }
    >
      <b>{t('Edited.')}</b>{' '}
      {unitsOf(scenario) === 'money'
        ? t('Since the first edit: goods spoiled {spoiled}, cost {cost}, {distance}.', changes)
        : t('Since the first edit: loss {loss}, {time}, {distance}.', changes)}{' '}
      {leftOut > 0 &&
        t('{leftOut, plural, one {# more stop is left out.} other {# more stops are left out.}}', {
          leftOut,
        })}
      {leftOut < 0 &&
        t('{gained, plural, one {# more stop is served.} other {# more stops are served.}}', {
          gained: -leftOut,
        })}
    </Note>
  );
}

/** So that planning again does not throw the edits away. */
async function lockChanged(stored: StoredPlan, origin: PlanSummary): Promise<void> {
  const changes = routeChanges(await loadPlan(origin.id), stored);
  const changed = changes
    .filter(({ added, removed, reordered }) => reordered || added.length + removed.length > 0)
    .map(({ vehicle }) => vehicle)
    .filter((vehicle) => !getScenario().progress?.withdrawn?.includes(vehicle));
  const routes = dayRoutesOf(getScenario(), stored.plan).filter(({ vehicle }) =>
    changed.includes(vehicle),
  );
  edit(t('Lock the edited routes'), (draft) => routes.forEach((route) => lockRoute(draft, route)));
  notify(
    changed.length > 0
      ? t('Planning again will keep these routes: {vehicles}.', { vehicles: someOf(changed) })
      : t('The edits have changed no route.'),
  );
}
