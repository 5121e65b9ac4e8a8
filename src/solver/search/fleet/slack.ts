import { MINUTES_PER_DAY } from '../../../model/clock';
import { NONE, type Problem } from '../../../model/problem';
import { isNight, type Route } from './route';

/**
 * Works out, from the end of a driven route backward, how much later each step may be and what that
 * would cost (Savelsbergh's forward time slack). Breaks are taken to stay on the legs where they are.
 */
export function sumSlack(route: Route): void {
  const { context, vehicle, size, step, share, ready, arrival, departure, latest, urgency } = route;
  const { tripStart, tripEnd, runEnd } = route;
  const { problem } = context;
  const { perMinute } = vehicle.cost;
  const end = size + 1;
  const isReturnOnlyCounted = route.place[end] !== NONE && vehicle.returns === false;
  latest[end] = isReturnOnlyCounted ? Infinity : route.eveningOf(route.day[size]);
  urgency[end] = perMinute + returnRate(route);
  tripEnd[end] = runEnd[end] = end;
  route.firstOpenGap = 0;

  for (let i = size; i > 0; i--) {
    const here = step[i];
    const leaveBy = latest[i + 1] - (ready[i + 1] - departure[i]);
    // Waiting absorbs a small delay to anything before it.
    const later = arrival[i + 1] > ready[i + 1] ? 0 : urgency[i + 1];
    tripEnd[i] = tripStart[i] === i ? i : tripEnd[i + 1];
    runEnd[i] = i;
    if (route.isStop(i)) {
      const startBy =
        Math.min(leaveBy, vehicle.shift, route.eveningOf(route.day[i])) - problem.service[here];
      latest[i] = lastOpening(problem, here, startBy);
      urgency[i] =
        later + context.rate[here] * share[i] * context.slope(here, arrival[i], route.level[i]);
      runEnd[i] = runEnd[i + 1];
      const position = problem.pinPosition[here];
      if (position !== NONE && position < route.served[i]) route.firstOpenGap ||= i;
    } else if (isNight(here)) {
      latest[i] = route.eveningOf(route.day[i - 1]);
      urgency[i] = perMinute;
    } else {
      latest[i] = leaveBy - (departure[i] - arrival[i]);
      urgency[i] = later;
    }
  }
}

/** Money for each minute of the arrival back at the depot, where that counts as loss. */
export function returnRate({ context: { problem }, place, size }: Route): number {
  return problem.countReturn && place[size + 1] !== NONE ? problem.lossValue : 0;
}

/** The last moment up to `time` at which service may start. */
function lastOpening(problem: Problem, stop: number, time: number): number {
  const by = Math.min(time, problem.dueBy[stop]);
  const periods = problem.periods[stop];
  if (periods === null) return by;
  let last = -Infinity;
  for (const period of periods) {
    const day = Math.min(problem.days - 1, Math.floor((by - period[0]) / MINUTES_PER_DAY));
    if (day >= 0) last = Math.max(last, Math.min(by, period[1] + day * MINUTES_PER_DAY));
  }
  return last;
}
