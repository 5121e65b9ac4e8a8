import { planFile } from './plan-file';
import type { PlanFlags } from './plan-flags';
import { print, printJson } from './terminal';

export async function solveFile(
  file: string,
  flags: PlanFlags & { json?: boolean },
): Promise<void> {
  const { scenario, plan, replan } = await planFile(file, flags);
  if (flags.json) {
    const { translated } = await import('./in-language');
    // With its progress, a plan is all that a later `--from` needs.
    printJson({ ...translated(plan), progress: scenario.progress });
  } else {
    const { planReport } = await import('./plan-report');
    print(planReport(scenario, plan, replan));
  }
}
