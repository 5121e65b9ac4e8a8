import type { ReactNode } from 'react';
import { someOf } from '../../src/model/text';
import { lockRoute } from '../../src/planning/commitments';
import { dayRoutesOf } from '../../src/planning/day-routes';
import { routeChanges } from '../../src/planning/route-changes';
import type { PlanSummary, StoredPlan } from '../../src/store/records';
import { signed } from '../results/words';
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
import { solvedOrigin } from './lineage';

/** How far the planner's own routes are from the solver's. */
export function EditedNote({ stored }: { stored: StoredPlan }): ReactNode {
  const format = useFormat();
  const origin = solvedOrigin(stored, usePlanHistory());
  if (!origin) return null;
  const { loss, minutes, km, unserved, broken } = stored.plan;
  const leftOut = unserved.length - origin.unserved;
  const share = origin.loss > 0 ? (100 * (loss - origin.loss)) / origin.loss : null;
  const percent = (size: number): string => `${format.number(size, 1)} %`;
  const goBack = async (): Promise<void> =>
    showPlan(await loadPlan(origin.id), { undo: 'drop the edits' });
  return (
    <Note
      tone="info"
      actions={
        <>
          {!broken && (
            <SmallButton onClick={() => void lockChanged(stored, origin).catch(notifyError)}>
              Lock the edited routes
            </SmallButton>
          )}
          <SmallButton onClick={() => void goBack().catch(notifyError)}>Drop the edits</SmallButton>
        </>
      }
    >
      <b>Edited.</b> Against the solver’s plan:{' '}
      {leftOut !== 0 && `${Math.abs(leftOut)} ${leftOut > 0 ? 'more' : 'fewer'} left out, `}
      loss {signed(loss - origin.loss, format.loss)}
      {leftOut === 0 && share !== null && ` (${signed(share, percent)})`},{' '}
      {signed(minutes - origin.minutes, format.duration)}, {signed(km - origin.km, format.distance)}
      .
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
  edit('lock the edited routes', (draft) => routes.forEach((route) => lockRoute(draft, route)));
  notify(
    changed.length > 0
      ? `Planning again will keep the route of ${someOf(changed)}.`
      : 'No route differs from the solver’s.',
  );
}
