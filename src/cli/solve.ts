import { translated } from './in-language';
import { planFile } from './plan-file';
import type { PlanFlags } from './plan-flags';
import { print, printJson } from './terminal';

export async function solveFile(
  file: string,
  flags: PlanFlags & { json?: boolean },
): Promise<void> {
  const { scenario, plan, replan } = await planFile(file, flags);
  // With its progress, a plan is all that a later `--from` needs.
  if (flags.json) printJson({ ...translated(plan), progress: scenario.progress });
  else print((await import('./plan-report')).planReport(scenario, plan, replan));
}
