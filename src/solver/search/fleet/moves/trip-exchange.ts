import type { Random } from '../../../random';
import { isNight, type FleetRoute } from '../route';
import { exchange, runOf, type Move, type Segment } from './move';

/**
 * Two whole runs, days or routes change places, wherever they are; or the tail of a run goes to the
 * end of another route. This is how work passes to another kind of vehicle, or to another day.
 */
export const tripExchange: Move = {
  odds: 0.02,
  isUseful: ({ hasSeveralRuns }) => hasSeveralRuns,
  propose({ routes }, call, random) {
    const { route, index } = call;
    const other = random.next() < 0.3 ? route : routes[random.below(routes.length)];
    const pair = draw(call.route, index, other, random.below(other.size + 1), random);
    const [a, b] = pair;
    const overlaps = route === other && a.before < b.last && b.before < a.last;
    return overlaps ? [] : exchange(a, b);
  },
};

function draw(
  route: FleetRoute,
  index: number,
  other: FleetRoute,
  gap: number,
  random: Random,
): [Segment, Segment] {
  const whole = (of: FleetRoute): Segment => ({ route: of, before: 0, last: of.size });
  switch (random.below(4)) {
    case 0:
      return [whole(route), whole(other)];
    case 1:
      return [dayOf(route, index), dayOf(other, gap)];
    case 2:
      return [
        runOf({ route, index }),
        { ...runOf({ route: other, index: gap }), last: other.runEnd[gap + 1] - 1 },
      ];
    default:
      return [
        { route, before: index - 1, last: route.runEnd[index] - 1 },
        { route: other, before: other.size, last: other.size },
      ];
  }
}

/** The steps of the day that holds a gap, without its nights. */
function dayOf(route: FleetRoute, gap: number): Segment {
  let [before, last] = [gap, gap];
  while (before > 0 && !isNight(route.step[before])) before--;
  while (last < route.size && !isNight(route.step[last + 1])) last++;
  return { route, before, last };
}
