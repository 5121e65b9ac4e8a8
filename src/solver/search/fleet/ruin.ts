import type { Random } from '../../random';
import type { Draft } from './draft';
import type { Schedule } from './schedule';

const LONGEST_STRING = 10;

/**
 * Moves about `mean` stops to the pool, as strings of consecutive visits from the routes that pass
 * near `centre` (after Christiaens and Vanden Berghe's slack induction by string removals).
 */
export function ruin(draft: Draft, centre: number, mean: number, random: Random): void {
  const { context, scheduleOf, indexOf, schedules } = draft;
  const near = context.near[centre];
  const longest = Math.min(LONGEST_STRING, Math.max(2, context.stops.length / schedules.length));
  let strings = 1 + Math.floor(random.next() * Math.max(1, (4 * mean) / (1 + longest) - 1));
  const ruined: Schedule[] = [];

  for (let k = -1; k < near.length && strings > 0; k++) {
    const stop = k < 0 ? centre : near[k];
    const schedule = scheduleOf[stop];
    if (schedule === null) continue;
    // A long route passes the same spot several times, and may lose a string on each pass.
    if (ruined.includes(schedule) && schedule.size < 3 * LONGEST_STRING && schedules.length > 1)
      continue;
    ruined.push(schedule);
    strings--;

    const length = 1 + random.below(Math.min(schedule.size, longest));
    const spared =
      length > 1 && random.next() < 0.5
        ? random.below(Math.min(schedule.size - length, LONGEST_STRING) + 1)
        : 0;
    const span = length + spared;
    const first = Math.max(
      1,
      Math.min(indexOf[stop] - random.below(span), schedule.size - span + 1),
    );
    const head = spared > 0 ? 1 + random.below(length - 1) : length;
    draft.release(schedule, first + head + spared, length - head);
    draft.release(schedule, first, head);
    draft.refresh(schedule);
  }
}
