import { NONE, TOLERANCE } from '../../../model/problem';
import type { Draft } from './draft';
import type { Schedule } from './schedule';

/** Releases stops until the schedule keeps its deadlines, and its capacity unless told otherwise. */
export function repair(draft: Draft, schedule: Schedule, mayOverload: boolean): void {
  const { capacity, reload } = schedule.vehicle;
  for (;;) {
    let index = schedule.firstFault;
    if (index === 0 && schedule.excess > 0 && !(mayOverload && reload === null)) {
      const { demand } = draft.context.problem;
      index = 1;
      while (!(
        schedule.loadSoFar[index] > capacity + TOLERANCE && demand[schedule.place[index]] > 0
      ))
        index++;
    }
    if (index === 0) return;
    draft.release(schedule, index);
    draft.refresh(schedule);
  }
}

/** Drops each reload whose two trips would fit into one, or that no stop follows. */
export function dropIdleReloads(draft: Draft, schedule: Schedule): void {
  const { stopCount } = draft.context.problem;
  for (let i = schedule.size; i > 0 && schedule.reloads > 0; i--) {
    if (schedule.place[i] < stopCount) continue;
    const needed = schedule.tripLoad[i];
    if (needed > 0 && schedule.loadSoFar[i - 1] + needed > schedule.vehicle.capacity + TOLERANCE)
      continue;
    draft.release(schedule, i);
    draft.refresh(schedule);
  }
}

/** Releases every stop that is not at the place it is pinned to. Returns whether there was any. */
export function releaseMisplaced(draft: Draft, schedule: Schedule): boolean {
  const { stopCount, pinPosition } = draft.context.problem;
  const before = draft.pool.length;
  for (let i = 1; i <= schedule.size; i++) {
    const place = schedule.place[i];
    if (
      place >= stopCount ||
      pinPosition[place] === NONE ||
      pinPosition[place] === schedule.served[i - 1]
    )
      continue;
    draft.release(schedule, i--);
    draft.refresh(schedule);
  }
  return draft.pool.length > before;
}
