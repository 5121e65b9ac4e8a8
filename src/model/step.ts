import * as z from 'zod';
import { between, id } from './fields';

/** A stop's id, a depot's for a reload, part of a stop, the end of a day, or an early break. */
export const stepSchema = z.union([
  id,
  z.object({ id, share: between(0, 1) }),
  z.object({ pause: z.enum(['night', 'break']) }),
]);

export type Step = z.infer<typeof stepSchema>;

/** The stop or depot that a step calls at; null for a pause. */
export function idOf(step: Step): string | null {
  if (typeof step === 'string') return step;
  return 'id' in step ? step.id : null;
}

/** The stops and depots that a sequence calls at, in order. */
export function idsOf({ stops }: { stops: Step[] }): string[] {
  return stops.flatMap((step) => idOf(step) ?? []);
}

export function pauseOf(step: Step | undefined): 'night' | 'break' | null {
  return typeof step === 'object' && 'pause' in step ? step.pause : null;
}

/** The pauses, and the calls at places that pass the test. */
export function keepCalls(steps: Step[], isKept: (id: string) => boolean): Step[] {
  return steps.filter((step) => pauseOf(step) !== null || isKept(idOf(step)!));
}
