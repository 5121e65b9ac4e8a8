import { MINUTES_PER_DAY } from '../../../model/clock';
import { NONE, type Problem } from '../../../model/problem';
import { isNight, type FleetRoute } from './route';

/**
 * Works out, from the end of a driven route backward, how much later each step may be and what that
 * would cost (Savelsbergh's forward time slack). Breaks are taken to stay on the legs where they are.
 */
export function sumSlack(route: FleetRoute): void {
  const { context, vehicle, size, step, share, ready, arrival, departure, latest, urgency } = route;
  const { tripStart, tripEnd, runEnd, inHours, late, overtime } = route;
  const { problem, grace } = context;
  const { perMinute } = vehicle.cost;
  const end = size + 1;
  const isReturnOnlyCounted = route.place[end] !== NONE && vehicle.returns === false;
  inHours[end] = isReturnOnlyCounted ? Infinity : route.eveningOf(route.day[size]);
  latest[end] = inHours[end] + grace;
  overtime[size] = Math.max(late[end], isNight(step[size]) ? 0 : late[size]);
  urgency[end] = perMinute + returnRate(route);
  tripEnd[end] = runEnd[end] = end;
  route.firstOpenGap = 0;

  for (let i = size; i > 0; i--) {
    const here = step[i];
    const onward = ready[i + 1] - departure[i];
    const leaveBy = latest[i + 1] - onward;
    // Waiting absorbs a small delay to anything before it.
    const later = arrival[i + 1] > ready[i + 1] ? 0 : urgency[i + 1];
    tripEnd[i] = tripStart[i] === i ? i : tripEnd[i + 1];
    runEnd[i] = i;
    overtime[i - 1] = isNight(here)
      ? Math.max(late[i], isNight(step[i - 1]) ? 0 : late[i - 1])
      : overtime[i];
    if (route.isStop(i)) {
      const endBy = Math.min(vehicle.shift, route.eveningOf(route.day[i]));
      latest[i] = lastOpening(
        problem,
        here,
        Math.min(leaveBy, endBy + grace) - problem.service[here],
      );
      inHours[i] = Math.min(inHours[i + 1] - onward, endBy) - problem.service[here];
      urgency[i] =
        later + context.rate[here] * share[i] * context.slope(here, arrival[i], route.level[i]);
      runEnd[i] = runEnd[i + 1];
      const position = problem.pinPosition[here];
      if (position !== NONE && position < route.served[i]) route.firstOpenGap ||= i;
    } else if (isNight(here)) {
      inHours[i] = route.eveningOf(route.day[i - 1]);
      latest[i] = inHours[i] + grace;
      urgency[i] = perMinute;
    } else {
      latest[i] = leaveBy - (departure[i] - arrival[i]);
      inHours[i] = inHours[i + 1] - onward - (departure[i] - arrival[i]);
      urgency[i] = later;
    }
  }
}

/** Money for each minute of the arrival back at the depot, where that counts as loss. */
export function returnRate({ context: { problem }, place, size }: FleetRoute): number {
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
