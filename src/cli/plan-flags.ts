import { Option, type Command } from 'commander';
import { t } from '../messages';
import { MINUTES_PER_DAY } from '../model/clock';
import { MAX_DAYS } from '../model/limits';
import type { Change } from '../planning/day/replan';
import { withFileFlags, type FileFlags } from './file-flags';
import { numberFrom, pairs, wholeFrom } from './flags';

const MARKS = ['freshest', 'balanced', 'cheapest'] as const;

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
  choose?: (typeof MARKS)[number];
  from?: string;
  now?: number;
  change?: Change;
}

/** Adds the flags that say how a file becomes something to plan. */
export function withScenarioFlags(command: Command): Command {
  return withFileFlags(command)
    .option('--roads <file>', t('drive on the roads of this OpenStreetMap extract'))
    .option('--count-return', t('charge the arrival back at the depot, at weight 1'));
}

export function withBudgetFlags(command: Command, secondsHelp: string): Command {
  return command
    .option('--seconds <n>', secondsHelp, numberFrom(0.001, 86_400))
    .option('--iterations <n>', t('rounds of the method’s main loop: repeatable'), wholeFrom(1))
    .option('--seed <n>', t('starts the random numbers (default: 1)'), wholeFrom(0))
    .option('--workers <n>', t('threads to use (default: one for each core)'), wholeFrom(1, 256));
}

/** Adds the flags of every command that plans a file once. */
export function withPlanFlags(command: Command): Command {
  command
    .option('--method <id>', t('one of those that “soonest methods” lists (default: auto)'))
    .option('--set <name=value>', t('a setting of the method; may be repeated'), pairs)
    .option('--prove', t('spend most of the time on proving how good the plan is'))
    .addOption(
      new Option('--choose <plan>', t('one of the plans between least loss and least cost'))
        .choices(MARKS)
        .conflicts(['method', 'set', 'prove', 'from']),
    )
    .option(
      '--from <plan.json>',
      t('replan, taking all to have gone as this plan says until --now'),
    )
    .option(
      '--now <minutes>',
      t('the time for --from, in minutes after the start'),
      numberFrom(0, MAX_DAYS * MINUTES_PER_DAY),
    )
    .addOption(
      new Option(
        '--change <how>',
        t('how much --from changes (default: the best, if it is worth it)'),
      ).choices(['least', 'best']),
    );
  return withScenarioFlags(withBudgetFlags(command, t('the whole budget, start-up included')));
}
