import { dayCountOf, type Span } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';
import { shortfallRows, type TimeRow } from './rows';
import type { TimeScale } from './time-scale';

export const ROW_PX = 28;
export const AXIS_PX = { times: 20, withDays: 42 };
export const HEADING_PX = 190;
/** Before the first time and after the last, so that a call at either end can be seen whole. */
export const MARGIN_PX = 24;
/** Room for two digits. */
const CALL_PX = 17;
const LEFT_OUT_PX = 112;

/** What the timeline needs to show every row. */
export function timelineHeightOf({ scenario, plan }: StoredPlan): number {
  const axis = dayCountOf(scenario, plan) > 1 ? AXIS_PX.withDays : AXIS_PX.times;
  return axis + ROW_PX * (plan.routes.length + shortfallRows(plan).length);
}

export interface CallBox {
  left: number;
  width: number;
}

/** A short call is widened to hold its number, but never over the next. */
export function boxesOf({ cells }: TimeRow, { xOf, width }: TimeScale): CallBox[] {
  const step = Math.min(LEFT_OUT_PX, width / cells.length);
  return cells.map(({ visit }, i) => {
    if (!visit) return { left: i * step, width: step - 2 };
    const left = xOf(visit.arrival);
    const next = cells[i + 1]?.visit;
    const room = next ? xOf(next.arrival) - left - 1 : Infinity;
    return { left, width: Math.min(room, Math.max(CALL_PX, xOf(visit.departure) - left)) };
  });
}

/** Spans as an SVG path along `y`. Those that touch on the screen become one stroke. */
export function pathOf(spans: Span[], { xOf, span }: TimeScale, y: number): string {
  const strokes: Span[] = [];
  for (const [from, to] of spans) {
    if ((from < span[0] && to <= span[0]) || from > span[1]) continue;
    const [left, right] = [xOf(from), Math.max(xOf(to), xOf(from) + 2)];
    const last = strokes.at(-1);
    if (last && left <= last[1]) last[1] = Math.max(last[1], right);
    else strokes.push([left, right]);
  }
  return strokes.map(([left, right]) => `M${left.toFixed(1)} ${y}H${right.toFixed(1)}`).join('');
}
