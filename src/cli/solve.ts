import { planFile } from './plan-file';
import type { PlanFlags } from './plan-flags';
import { planReport } from './plan-report';
import { print, printJson } from './terminal';

export async function solve(file: string, flags: PlanFlags & { json?: boolean }): Promise<void> {
  const { scenario, plan } = await planFile(file, flags);
  if (flags.json) printJson(plan);
  else print(planReport(scenario, plan));
}
