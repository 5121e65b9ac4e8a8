import { Option, type Command } from 'commander';
import { t } from '../messages';
import { MAX_DAYS } from '../model/limits';
import { wholeFrom } from './flags';
import type { PlanFlags } from './plan-flags';

export interface SheetFlags extends PlanFlags {
  output?: string;
  summary?: boolean;
  pickList?: boolean;
  /** A folder. */
  phones?: string;
  paper?: string;
  miles?: boolean;
  /** Separated by commas. */
  vehicles?: string;
  day?: number;
}

export function withSheetFlags(command: Command): Command {
  const pickList = new Option('--pick-list', t('write the storekeeper’s pick list instead'));
  const phones = new Option(
    '--phones <folder>',
    t('write a phone page, a message and a GPX file for each driver instead'),
  );
  return command
    .option('-o, --output <file>', t('the page to write (default: standard output)'))
    .option('--summary', t('write the manager’s summary instead'))
    .addOption(pickList.conflicts('summary'))
    .addOption(phones.conflicts(['summary', 'pickList', 'output']))
    .option('--vehicles <a,b>', t('only the sheets of these vehicles'))
    .option('--day <n>', t('only this day, counted from 1'), wholeFrom(1, MAX_DAYS))
    .option('--paper <size>', t('A4 or Letter (default: A4)'))
    .option('--miles', t('give distances in miles'));
}
