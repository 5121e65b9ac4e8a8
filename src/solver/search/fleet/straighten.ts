import { NONE } from '../../../model/problem';
import type { Random } from '../../random';
import { tabledChain, type Legs } from '../tour/chain';
import { Kernel } from '../tour/kernel';
import type { Draft } from './draft';
import type { Schedule } from './schedule';

const SHORTEST_STRETCH = 30;
const LONGEST_STRETCH = 1_000;
const WORK_PER_STOP = 600;

/**
 * Reorders the stretch of a route around `stop` with the one-vehicle kernel, which is far quicker
 * than ruin and recreate on a long route. The kernel sees each curve as a straight line and knows
 * no deadline, so the result must be repaired and scored. Returns false if the stretch is too short.
 */
export function straighten(draft: Draft, stop: number, random: Random, deadline: number): boolean {
  const schedule = draft.scheduleOf[stop];
  if (!schedule) return false;
  const { stopCount, opensAt, pinPosition } = draft.context.problem;
  const isFree = (index: number): boolean => {
    const place = schedule.place[index];
    return (
      index > 0 &&
      index <= schedule.size &&
      place < stopCount &&
      opensAt[place] === 0 &&
      pinPosition[place] === NONE
    );
  };
  let before = draft.indexOf[stop];
  let after = before;
  while (isFree(before) && after - before < LONGEST_STRETCH / 2) before--;
  while (isFree(after) && after - before < LONGEST_STRETCH) after++;
  while (isFree(before) && after - before < LONGEST_STRETCH) before--;
  const size = after - before + 1;
  if (size < SHORTEST_STRETCH) return false;

  const places = schedule.place.slice(before, after + 1);
  const kernel = new Kernel(
    tabledChain(legsOf(draft, schedule, before, places)),
    random.below(2 ** 31),
    deadline,
  );
  kernel.startFrom(places.map((_, node) => node));
  kernel.settle();
  kernel.anneal(WORK_PER_STOP * size, 0.2, 0.02);
  draft.work += kernel.work + size ** 2 / 4;

  draft.touch(schedule);
  schedule.place.set(
    kernel.best.order.map((node) => places[node]),
    before,
  );
  draft.refresh(schedule);
  return true;
}

function legsOf({ context }: Draft, schedule: Schedule, before: number, places: Int32Array): Legs {
  const { urgency, vehicle, returns, depot } = schedule;
  const last = places.length - 1;
  const isEnd = before + last > schedule.size;
  const weight = Float64Array.from(places, (_, node) =>
    node === 0
      ? 0
      : Math.max(0, urgency[before + node] - (node < last ? urgency[before + node + 1] : 0)),
  );
  const half = Float64Array.from(places, (place, node) =>
    node === 0 || node === last ? 0 : context.problem.service[place] / 2,
  );
  const cost = (from: number, to: number): number => {
    if (to === last && isEnd) return returns ? context.cost(places[from], depot) : 0;
    return context.cost(places[from], places[to]);
  };
  // The kernel needs finite times, so a missing way is merely longer than the whole route.
  const noWay = 10 * schedule.arrival[schedule.size] + 1;
  return {
    weight,
    symmetric: context.isSymmetric,
    minutes: (from, to) =>
      to === 0 || from === last
        ? 0
        : half[from] + half[to] + Math.min(noWay, vehicle.pace * cost(from, to)),
  };
}
