import type { Command } from 'commander';
import { withFileFlags, type FileFlags } from './file-flags';
import { numberFrom, pairs, wholeFrom } from './flags';

export interface ScenarioFlags extends FileFlags {
  roads?: string;
  countReturn?: boolean;
}

export interface BudgetFlags {
  seconds?: number;
  iterations?: number;
  seed?: number;
  workers?: number;
}

export interface PlanFlags extends ScenarioFlags, BudgetFlags {
  method?: string;
  set?: Record<string, string>;
  prove?: boolean;
}

/** Adds the flags that say how a file becomes something to plan. */
export function withScenarioFlags(command: Command): Command {
  return withFileFlags(command)
    .option('--roads <file>', 'drive on the roads of this OpenStreetMap extract')
    .option('--count-return', 'charge the arrival back at the depot, at weight 1');
}

export function withBudgetFlags(command: Command, secondsHelp: string): Command {
  return command
    .option('--seconds <n>', secondsHelp, numberFrom(0.001, 86_400))
    .option('--iterations <n>', "rounds of the method's main loop: repeatable", wholeFrom(1))
    .option('--seed <n>', 'starts the random numbers (default: 1)', wholeFrom(0))
    .option('--workers <n>', 'threads to use (default: one for each core)', wholeFrom(1, 256));
}

/** Adds the flags of every command that plans a file once. */
export function withPlanFlags(command: Command): Command {
  command
    .option('--method <id>', 'one of those that "soonest methods" lists (default: auto)')
    .option('--set <name=value>', 'a setting of the method; may be repeated', pairs)
    .option('--prove', 'spend most of the time on proving how good the plan is');
  return withScenarioFlags(withBudgetFlags(command, 'the whole budget, start-up included'));
}
