import { InvalidArgumentError, Option, type Command } from 'commander';
import { t } from '../messages';
import { DEFAULT_METHODS, DEFAULT_RUNS, MAX_RUNS } from '../compare/defaults';
import { WEIGHT_DISTRIBUTIONS } from '../compare/weights';
import { MAX_STOPS } from '../model/limits';
import { pairs, wholeFrom } from './flags';

/** The flags of `soonest compare`, besides those for its file and its budget. */
export function withCompareFlags(command: Command): Command {
  const weights = new Option(
    '--weights <kind>',
    t('how generated weights are drawn (default: random)'),
  );
  const csv = new Option(
    '--csv <table>',
    t('print CSV with a row for each method, or for each run'),
  );
  return command
    .option('--methods <a,b,c>', t('the methods to compare'), list, DEFAULT_METHODS)
    .option('--runs <n>', t('runs of each method'), wholeFrom(1, MAX_RUNS), DEFAULT_RUNS)
    .option('--set <method.name=value>', t('change a setting; may be repeated'), pairs)
    .option(
      '--vertices <n>',
      t('generate a scenario by the thesis’s recipe'),
      wholeFrom(2, MAX_STOPS),
    )
    .addOption(weights.choices(Object.keys(WEIGHT_DISTRIBUTIONS)))
    .option('--map-seed <n>', t('the seed of the generated scenario (default: 1)'), wholeFrom(0))
    .option('--json', t('print every figure and run as JSON'))
    .addOption(csv.choices(['summary', 'runs']).conflicts('json'));
}

function list(text: string): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  if (names.length > 0) return names;
  throw new InvalidArgumentError(t('It must name at least one method.'));
}
