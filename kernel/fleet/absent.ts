import { Floats, Ints } from '../memory';
import { MAX_PLACES, priority } from './instance';
import { active, activeCount, NO_VEHICLE, vehicleOf } from './plan';
import { spend } from '../work';

// The stops that the plan leaves out, as it was before the step.

export const absent = changetype<Ints>(memory.data(MAX_PLACES * 4));
export let absentCount = 0;
export let absentPriority = 0.0;
/** For how many steps of packing each stop has been left out: a measure of how hard it is to fit. */
export const absences = changetype<Floats>(memory.data(MAX_PLACES * 8));

export function listAbsent(): void {
  absentCount = 0;
  absentPriority = 0;
  for (let i = 0; i < activeCount; i++) {
    const stop = active[i];
    if (vehicleOf[stop] !== NO_VEHICLE) continue;
    absent[absentCount++] = stop;
    absentPriority += priority[stop];
  }
  spend(activeCount >> 2);
}

export function countAbsences(): void {
  for (let i = 0; i < absentCount; i++) absences[absent[i]] += 1;
  spend(absentCount >> 2);
}
