import { t } from '../messages';
import { InputError } from '../model/errors';
import type { PlanFlags } from './plan-flags';
import type { PlannedFile } from './plan-on-threads';
import { runWithWorkers } from './run-with-workers';

/** Plans a file as the flags ask, with progress and warnings on standard error. */
export function planFile(file: string, flags: PlanFlags): Promise<PlannedFile> {
  assertReplanFlags(flags);
  // The first thread starts while the model is being loaded and the file read.
  return runWithWorkers(
    flags.workers,
    async (workers, signal) =>
      (await import('./plan-on-threads')).planOnThreads(file, flags, workers, signal),
    { warm: 1 },
  );
}

function assertReplanFlags({ from, now, change }: PlanFlags): void {
  if (from !== undefined && now === undefined)
    throw new InputError(t('--from needs --now, the minutes since the start.'));
  if (from === undefined && (now ?? change) !== undefined)
    throw new InputError(t('--now and --change need --from, the plan that was being followed.'));
}
