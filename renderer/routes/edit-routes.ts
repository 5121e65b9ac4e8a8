import { t } from '../../src/messages';
import type { Plan, Sequence, Step } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { callStep, dayRoutesOf, itineraryOf, type DayRoute } from '../../src/planning/day-routes';
import { inheritBound } from '../../src/planning/edited';
import type { Destination } from '../../src/planning/reassign';
import {
  insertSteps,
  moveItem,
  removeItem,
  stepFrom,
  type Slot,
} from '../../src/planning/route-edits';
import { api } from '../api';
import { askAbout } from '../plan/ask-about';
import { namerOf } from '../../src/display/names';
import { getLive, getScenario, getShownPlan, keepPlan, notify, notifyError } from '../state';
import { sameInputs } from '../state/same-inputs';
import {
  isMovable,
  routeRowsOf,
  slotOf,
  stopOf,
  type AheadRow,
  type MovableRow,
  type PauseRow,
} from './route-rows';

/** Moves stops, served or not, to a vehicle as one undo step: where they fit best, unless told where. */
export function reassignStops(stops: string[], to: Destination): void {
  enqueue(moveLabel(stops), (scenario, shown) => {
    const routes = dayRoutesOf(scenario, shown).map(itineraryOf);
    return askAbout(scenario, (subject) => api('reassignStops', { ...subject, routes, stops, to }));
  });
}

export function moveRow(row: MovableRow, to: Slot): void {
  editRow(rowLabel(row), row, (routes, now) => moved(routes, now, to));
}

/** One place earlier or later. */
export function stepRow(row: AheadRow | PauseRow, step: -1 | 1): void {
  editRow(rowLabel(row), row, (routes, now) =>
    now.kind === 'unplaced' ? null : moved(routes, now, stepFrom(routes, slotOf(now), step)),
  );
}

/** To the same place on the vehicle above or below. */
export function handRowOver(row: AheadRow | PauseRow, step: -1 | 1): void {
  editRow(rowLabel(row), row, (routes, now) => {
    if (now.kind === 'unplaced') return null;
    const next = routes[routes.indexOf(now.route) + step];
    const to = next && { vehicle: next.vehicle, index: Math.min(now.index, next.agenda.length) };
    return moved(routes, now, to);
  });
}

/** `steps` are a reload, a night, or both. */
export function addBefore(row: AheadRow, steps: Step[]): void {
  editRow(t('Change a route'), row, (routes, now) =>
    now.kind === 'unplaced' ? null : insertSteps(routes, steps, slotOf(now)),
  );
}

export function removeRow(row: AheadRow | PauseRow): void {
  editRow(t('Change a route'), row, (routes, now) =>
    now.kind === 'unplaced' ? null : removeItem(routes, slotOf(now)),
  );
}

function moved(routes: DayRoute[], row: MovableRow, to: Slot | null): Sequence[] | null {
  if (!to) return null;
  if (row.kind === 'unplaced') return insertSteps(routes, [callStep(row)], to);
  const isOwnRoute = to.vehicle === row.route.vehicle;
  const staysPut = isOwnRoute && (to.index === row.index || to.index === row.index + 1);
  if (staysPut || (stopOf(row) === null && !isOwnRoute)) return null;
  return moveItem(routes, slotOf(row), to);
}

function rowLabel(row: MovableRow): string {
  const stop = stopOf(row);
  return stop === null ? t('Change a route') : moveLabel([stop]);
}

function moveLabel(stops: string[]): string {
  return stops.length === 1
    ? t('Move {name}', { name: namerOf(getScenario())(stops[0]) })
    : t('Move {count, plural, one {# stop} other {# stops}}', { count: stops.length });
}

type RowChange = (routes: DayRoute[], row: MovableRow) => Sequence[] | null;

function editRow(label: string, { key }: MovableRow, change: RowChange): void {
  enqueue(label, async (scenario, shown) => {
    const { routes: present, rows } = routeRowsOf(scenario, shown);
    const row = rows.find((candidate) => candidate.key === key);
    const routes = row && isMovable(row) ? change(present, row) : null;
    return routes && askAbout(scenario, (subject) => api('scoreRoutes', { ...subject, routes }));
  });
}

/** Null where there is nothing to change. */
type Edit = (scenario: Scenario, shown: Plan) => Promise<Plan | null>;

let queue = Promise.resolve();

/** Edits wait their turn, so that each of several quick key presses builds on the one before. */
function enqueue(label: string, edit: Edit): void {
  if (getLive()) {
    notify(t('Stop the planning before you change the routes.'));
    return;
  }
  queue = queue
    .then(() => apply(label, edit))
    .catch((error: unknown) => notifyError(error, t('The routes stay as they were')));
}

async function apply(label: string, edit: Edit): Promise<void> {
  const [scenario, shown] = [getScenario(), getShownPlan()];
  const plan = shown && (await edit(scenario, shown.plan));
  if (!plan || getShownPlan()?.id !== shown.id) return;
  const isSameCase = sameInputs(shown.scenario, scenario);
  keepPlan(scenario, isSameCase ? inheritBound(plan, shown.plan) : plan, { undo: label });
}
