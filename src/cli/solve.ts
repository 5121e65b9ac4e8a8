import { translated } from './language';
import { planFile } from './plan-file';
import type { PlanFlags } from './plan-flags';
import { planReport } from './plan-report';
import { print, printJson } from './terminal';

export async function solveFile(
  file: string,
  flags: PlanFlags & { json?: boolean },
): Promise<void> {
  const { scenario, plan, replan } = await planFile(file, flags);
  // With its progress, a plan is all that a later `--from` needs.
  if (flags.json) printJson({ ...translated(plan), progress: scenario.progress });
  else print(planReport(scenario, plan, replan));
}
