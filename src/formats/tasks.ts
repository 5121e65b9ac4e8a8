import type { Plan } from '../model/plan';
import type { Problem } from '../model/problem';
import type { Scenario } from '../model/scenario';
import { defineTask, type AnyTask } from '../workers/task';
import type { Choices, Target } from './choices';
import type { PlanFormat } from './exports';
import type { SourceFile } from './sheet';

// Every worker loads this table as it starts, so readers and writers load only when they run.

export const readFileTask = defineTask(
  'read-file',
  async ({ file, choices, target }: { file: SourceFile; choices: Choices; target: Target }) =>
    (await import('./read-file')).readFile(file, choices, target),
);

export const writePlanTask = defineTask(
  'write-plan',
  async ({ format, scenario, plan }: { format: PlanFormat; scenario: Scenario; plan: Plan }) =>
    (await import('./write-plan')).writePlan(format, scenario, plan),
);

export const writeTemplateTask = defineTask('write-template', async () =>
  (await import('./writers/template')).templateWorkbook(),
);

export const writeUnweightedTask = defineTask(
  'write-unweighted',
  async ({ problem, name }: { problem: Problem; name: string }) =>
    (await import('../solver/exact/reduction')).reduceToUnweighted(problem, name),
);

export const FORMAT_TASKS: AnyTask[] = [
  readFileTask,
  writePlanTask,
  writeTemplateTask,
  writeUnweightedTask,
];
