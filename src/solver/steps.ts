import type { TaskContext } from '../workers/task';

/** Long work that pauses now and then, yielding the fraction that is done if it knows. */
export type Steps<Result> = Generator<number | null, Result, void>;

const BREATH_MS = 40;

/** Takes every step, or returns null at the deadline or when asked to stop. */
export async function finish<Result>(
  steps: Steps<Result>,
  deadline: number | null,
  context: TaskContext<number | null>,
): Promise<Result | null> {
  let nextBreath = Date.now() + BREATH_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const now = Date.now();
    if (now >= (deadline ?? Infinity)) return null;
    if (now < nextBreath) continue;
    context.report(step.value);
    if (await context.shouldStop()) return null;
    nextBreath = now + BREATH_MS;
  }
}
