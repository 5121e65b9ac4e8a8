import { EARLY_BREAK, NIGHT_AT_DEPOT, NIGHT_HERE, NONE } from '../../../../model/problem';
import { RELOAD } from '../proposal';
import { isNight, type FleetRoute } from '../route';
import { replacing, runOf, type Move } from './move';

/** A reload, a night or an early break is put in beside a call, moved there, changed or dropped. */
export const pauseChange: Move = {
  odds: 0.04,
  isUseful: ({ hasPauses }) => hasPauses,
  propose(_draft, call, random) {
    const { route } = call;
    const gap = call.index - random.below(2);
    const { before, last } = runOf(call);
    const pauses = pausesAt(route, gap);
    const pause = pauses[random.below(pauses.length + 1)] ?? NONE;
    // The pause at either end of the run may go.
    const goes = [NONE, before || NONE, last < route.size ? last + 1 : NONE][random.below(3)];
    const hasNight = route.nightsLeft > 0 || (goes !== NONE && isNight(route.step[goes]));
    if (pause === NONE ? goes === NONE : isNight(pause) && !hasNight) return [];

    const proposal = replacing({
      route,
      before: goes === before ? before - 1 : before,
      last: goes > last ? goes : last,
    });
    proposal.addAll(route, before, gap);
    if (pause !== NONE) proposal.add(pause);
    return [proposal.addAll(route, gap, last)];
  },
};

function pausesAt(route: FleetRoute, gap: number): number[] {
  const { vehicle, depot, context } = route;
  const hasNights = vehicle.hours !== null && context.problem.days > 1;
  return [
    vehicle.reload !== null && depot !== NONE && RELOAD,
    hasNights && depot !== NONE && NIGHT_AT_DEPOT,
    hasNights && route.maySleepAt(route.place[gap]) && NIGHT_HERE,
    vehicle.breaks.length > 0 && context.isTimed && EARLY_BREAK,
  ].filter((pause) => pause !== false);
}
