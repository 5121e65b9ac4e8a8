import type { Scenario } from '../../src/model/scenario';
import { dayFinder } from '../../src/planning/timeline';
import { reassignStops, stepRow } from '../routes/edit-routes';
import { routeRowsOf } from '../routes/route-rows';
import { getScenario, getShownPlan } from '../state';
import { selectedStops, type Drop } from '../routes/stop-drag';
import type { Cursor, TimeRow } from './rows';
import type { TimeScale } from './time-scale';

/**
 * Where stops go that are dropped on a row: where they fit best on the day under the pointer. Along
 * their own row, or with Alt, they go to the very gap.
 */
export function destinationIn(
  { route, cells }: TimeRow,
  scenario: Scenario,
  scale: TimeScale,
  { clientX, clientY, altKey }: PointerEvent,
  stops: string[],
): Drop | null {
  if (!route) return null;
  const { vehicle } = route;
  const track = document.elementFromPoint(clientX, clientY)?.closest('[data-track]');
  if (!track) return { vehicle };
  const time = scale.timeAt(clientX - track.getBoundingClientRect().left);
  const dayOf = dayFinder(scenario);
  const day = (scenario.days ?? 1) > 1 ? dayOf(time) : undefined;
  const isOwnDay = cells.some(
    ({ stop, visit }) => stops.includes(stop) && dayOf(visit!.arrival) === dayOf(time),
  );
  if (!isOwnDay && !altKey) return { vehicle, day };

  const calls = route.stops.filter(({ reload }) => !reload);
  const gap = calls.filter(({ arrival }) => arrival < time).length;
  const isBeside = [gap - 1, gap].some((i) => calls[i]?.id === stops[0]);
  if (stops.length === 1 && isBeside) return null;
  const next = calls.slice(gap).find(({ id }) => !stops.includes(id));
  // After a day's last call there is a night, which `before` would pass.
  return next && dayOf(next.arrival) > dayOf(time)
    ? { vehicle, day }
    : { vehicle, before: next?.id ?? null };
}

/** Alt and an arrow: the call one turn earlier or later, or the selection to the next vehicle. */
export function editByKey(key: string, rows: TimeRow[], { row, column }: Cursor): void {
  const { route, cells } = rows[row];
  const { stop, position } = cells[column] ?? {};
  const step = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
  if (stop === undefined) return;
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const vehicle = rows[row + step]?.route?.vehicle;
    const stops = selectedStops();
    const from = stops.length === 1 ? route?.vehicle : undefined;
    if (vehicle !== undefined) reassignStops(stops, { vehicle, from });
    return;
  }
  const calls = routeRowsOf(getScenario(), getShownPlan()!.plan)
    .rows.filter((each) => each.kind === 'ahead')
    .filter((each) => each.id === stop && each.route.vehicle === route?.vehicle);
  const call = calls.find((each) => each.position === position) ?? calls.at(0);
  if (call) stepRow(call, step);
}
