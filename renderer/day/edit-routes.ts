import type { Sequence } from '../../src/model/plan';
import type { DayRoute } from '../../src/planning/day-routes';
import { inheritBound } from '../../src/planning/edited';
import {
  insertCall,
  moveCall,
  removeCall,
  stepFrom,
  type Slot,
} from '../../src/planning/route-edits';
import { api } from '../api';
import { askAbout } from '../plan/ask-about';
import { namerOf } from '../results/words';
import { getLive, getScenario, getShownPlan, keepPlan, notify, notifyError } from '../state';
import { sameInputs } from '../state/same-inputs';
import { routeRowsOf, slotOf, type CallRow, type UnplacedRow } from './route-rows';

export type Movable = CallRow | UnplacedRow;

export function moveRow(row: Movable, to: Slot): void {
  editRow('move', row, (routes, now) => moved(routes, now, to));
}

/** One place earlier or later. */
export function stepRow(row: Movable, step: -1 | 1): void {
  editRow('move', row, (routes, now) =>
    now.kind === 'ahead' ? moved(routes, now, stepFrom(routes, slotOf(now), step)) : null,
  );
}

/** To the same place on the vehicle above or below. */
export function handRowOver(row: Movable, step: -1 | 1): void {
  editRow('move', row, (routes, now) => {
    if (now.kind !== 'ahead') return null;
    const next = routes[routes.indexOf(now.route) + step];
    const to = next && { vehicle: next.vehicle, index: Math.min(now.index, next.ahead.length) };
    return moved(routes, now, to);
  });
}

export function addReloadBefore(row: CallRow): void {
  editRow('reload before', row, (routes, now) =>
    now.kind === 'ahead' ? insertCall(routes, now.route.depot!, slotOf(now)) : null,
  );
}

export function removeReload(row: CallRow): void {
  editRow('remove the reload at', row, (routes, now) =>
    now.kind === 'ahead' ? removeCall(routes, slotOf(now)) : null,
  );
}

function moved(routes: DayRoute[], row: Movable, to: Slot | null): Sequence[] | null {
  if (!to || row.kind === 'done') return null;
  if (row.kind === 'unplaced') return insertCall(routes, row.id, to);
  const isOwnRoute = to.vehicle === row.route.vehicle;
  const staysPut = isOwnRoute && (to.index === row.index || to.index === row.index + 1);
  if (staysPut || (row.position === null && !isOwnRoute)) return null;
  return moveCall(routes, slotOf(row), to);
}

type Change = (routes: DayRoute[], row: Movable) => Sequence[] | null;

let queue = Promise.resolve();

/** Edits wait their turn, so that each of several quick key presses builds on the one before. */
function editRow(verb: string, { key, id }: Movable, change: Change): void {
  if (getLive()) {
    notify('Stop the planning before you change the routes.');
    return;
  }
  const label = `${verb} ${namerOf(getScenario())(id)}`;
  queue = queue
    .then(() => apply(label, key, change))
    .catch((error: unknown) => notifyError(error, 'The routes stay as they were'));
}

async function apply(label: string, key: string, change: Change): Promise<void> {
  const [scenario, shown] = [getScenario(), getShownPlan()];
  if (!shown) return;
  const { routes: present, rows } = routeRowsOf(scenario, shown.plan);
  const row = rows.find((candidate) => candidate.key === key);
  const routes = row && 'id' in row && change(present, row);
  if (!routes) return;
  const plan = await askAbout(scenario, (subject) => api('scoreRoutes', { ...subject, routes }));
  if (getShownPlan()?.id !== shown.id) return;
  const isSameCase = sameInputs(shown.scenario, scenario);
  keepPlan(scenario, isSameCase ? inheritBound(plan, shown.plan) : plan, { undo: label });
}
