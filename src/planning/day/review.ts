import { fleetOf } from '../../model/fleet';
import type { DoneCall, Progress } from '../../model/progress';
import { MAX_SLOWDOWN } from '../../model/roads-spec';
import { MINUTES_PER_DAY } from '../../model/clock';
import { DEFAULT_SPEED_KMH, type Scenario, type Stop } from '../../model/scenario';
import { SAME_MINUTES } from '../comparison';
import type { Driving } from '../driving';

/** What the reported times say about the times that plans assume. */
export interface Suggestion {
  /** Driving took this many times as long. */
  slowdown: number;
  /** Minutes that each call took beyond its service time. Negative is quicker. */
  extraService: number;
  /** How many spans between two reported arrivals it rests on. */
  spans: number;
}

/** From one reported arrival to the vehicle's next. */
interface Span {
  driving: number;
  calls: number;
  /** Minutes beyond the driving, the service times and the breaks. */
  excess: number;
}

const FEWEST_SPANS = 3;
/** Driving and calls cannot be told apart where the spans are nearly alike in the one per the other. */
const LEAST_INDEPENDENCE = 0.02;
/** Changes smaller than these are not worth making. */
const LEAST_SLOWDOWN = 0.03;
const LEAST_MINUTES = 1;

/** Fits both by least squares. Too few reported arrivals, or ones that bear the plan out, suggest nothing. */
export function suggestionOf(
  scenario: Scenario,
  driving: Driving,
): Suggestion | 'too-few' | 'borne-out' {
  const spans = fleetOf(scenario).flatMap(({ id }) => spansOf(scenario, id, driving));
  if (spans.length < FEWEST_SPANS) return 'too-few';
  const sum = (term: (span: Span) => number): number =>
    spans.reduce((total, span) => total + term(span), 0);
  const [dd, dc, cc] = [
    sum((s) => s.driving ** 2),
    sum((s) => s.driving * s.calls),
    sum((s) => s.calls ** 2),
  ];
  const [de, ce] = [sum((s) => s.driving * s.excess), sum((s) => s.calls * s.excess)];
  const determinant = dd * cc - dc * dc;
  const [least, most] = slowdownRange(scenario);
  const unbounded =
    1 +
    (determinant > LEAST_INDEPENDENCE * dd * cc ? (de * cc - ce * dc) / determinant : de / dd || 0);
  const slowdown = Math.min(most, Math.max(least, unbounded));
  const extraService = Math.max(-(scenario.serviceMinutes ?? 0), (ce - (slowdown - 1) * dc) / cc);
  const matters =
    Math.abs(slowdown - 1) >= LEAST_SLOWDOWN || Math.abs(extraService) >= LEAST_MINUTES;
  return matters ? { slowdown, extraService, spans: spans.length } : 'borne-out';
}

/** Changes the scenario that it is given. */
export function applySuggestion(scenario: Scenario, { slowdown, extraService }: Suggestion): void {
  const longer = (minutes: number): number => Math.max(0, Math.round(minutes + extraService));
  scenario.serviceMinutes = longer(scenario.serviceMinutes ?? 0);
  for (const stop of scenario.stops) {
    if (stop.serviceMinutes !== undefined) stop.serviceMinutes = longer(stop.serviceMinutes);
  }
  const { travel } = scenario;
  if (slowdown === 1) return;
  if (travel?.model === 'roads') {
    travel.slowdown = Math.max(1, Number(((travel.slowdown ?? 1) * slowdown).toFixed(2)));
    return;
  }
  if (scenario.vehicles.length === 0) scenario.vehicles = fleetOf(scenario);
  for (const vehicle of scenario.vehicles)
    vehicle.speedKmh = speedAfter(vehicle.speedKmh, slowdown);
}

export function speedAfter(speedKmh: number | undefined, slowdown: number): number {
  return Number(((speedKmh ?? DEFAULT_SPEED_KMH) / slowdown).toPrecision(3));
}

/** What the way of finding travel times can express. A table's times are the planner's own. */
function slowdownRange({ travel }: Scenario): [least: number, most: number] {
  if (travel?.model === 'roads')
    return [1, MAX_SLOWDOWN].map((limit) => limit / (travel.slowdown ?? 1)) as [number, number];
  return !travel || travel.model === 'straight' ? [1 / MOST_FACTOR, MOST_FACTOR] : [1, 1];
}

const MOST_FACTOR = 5;

/** A span with a reload, a night, a failed call or a wait for opening says nothing of either. */
function spansOf(scenario: Scenario, vehicle: string, driving: Driving): Span[] {
  const { done = [], pauses = [] }: Partial<Progress> = scenario.progress ?? {};
  const stops = new Map(scenario.stops.map((stop) => [stop.id, stop]));
  const calls = done
    .filter((call) => call.vehicle === vehicle)
    .sort((a, b) => a.arrival - b.arrival);
  const reported = [...calls.keys()].filter((i) => !calls[i].assumed);
  return reported.slice(1).flatMap((last, i) => {
    const run = calls.slice(reported[i], last + 1);
    const [from, to] = [run[0].arrival, calls[last].arrival];
    const rests = pauses.filter(
      (pause) => pause.vehicle === vehicle && pause.start >= from && pause.start < to,
    );
    const served = run.slice(0, -1);
    const isPlain =
      run.every(({ stop }) => stops.has(stop)) &&
      served.every(({ share }) => share !== 0) &&
      !run.slice(1).some((call) => mayHaveWaited(call, stops.get(call.stop)!)) &&
      rests.every(({ type }) => type === 'break');
    if (!isPlain) return [];
    const minutes = served.reduce(
      (sum, { stop }, j) => sum + driving(vehicle, stop, run[j + 1].stop),
      0,
    );
    const service = served.reduce(
      (sum, { stop }) => sum + (stops.get(stop)!.serviceMinutes ?? scenario.serviceMinutes ?? 0),
      0,
    );
    const rested = rests.reduce((sum, { start, end }) => sum + end - start, 0);
    return minutes < Infinity
      ? [{ driving: minutes, calls: served.length, excess: to - from - minutes - service - rested }]
      : [];
  });
}

function mayHaveWaited({ arrival }: DoneCall, { opensAt, hours = [] }: Stop): boolean {
  const isAt = (time: number, opening: number): boolean => Math.abs(time - opening) < SAME_MINUTES;
  return (
    isAt(arrival, opensAt ?? -1) || hours.some(([from]) => isAt(arrival % MINUTES_PER_DAY, from))
  );
}
