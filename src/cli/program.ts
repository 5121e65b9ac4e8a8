import { Command, Option } from 'commander';
import { t } from '../messages';
import { VERSION } from '../app/version';
import { withTranslatedWords } from './commander-words';
import { withCompareFlags } from './compare-flags';
import { withImportFlags } from './file-flags';
import { wholeFrom } from './flags';
import { withLanguageFlag } from './language';
import { withBudgetFlags, withPlanFlags, withScenarioFlags } from './plan-flags';
import { withSheetFlags } from './sheet-flags';

/** Every command and flag. A command's code is loaded only when it is run. */
export function program(): Command {
  const soonest = withTranslatedWords(new Command('soonest'))
    .description(t('Plans routes that reach the most urgent stops soonest.'))
    .version(VERSION, '-V, --version', t('output the version number'))
    .exitOverride();

  const fileHelp = t('a scenario or a list of stops');
  const onFile = (name: string, description: string): Command =>
    soonest.command(name).description(description).argument('<file>', fileHelp);

  withPlanFlags(onFile('solve', t('plan routes, and print them')))
    .option('--json', t('print the plan as JSON'))
    .action(async (file, flags) => (await import('./solve')).solveFile(file, flags));

  const tradeOffs = onFile(
    'trade-offs',
    t('find plans between least loss and least cost, or the earliest end'),
  )
    .addOption(
      new Option('--against <measure>', t('what to weigh loss against (default: both)')).choices([
        'cost',
        'latest',
      ]),
    )
    .option('--json', t('print every plan as JSON'));
  withScenarioFlags(
    withBudgetFlags(tradeOffs, t('the budget of one solve; the whole takes about twice that')),
  ).action(async (file, flags) => (await import('./trade-offs')).tradeOffs(file, flags));

  withSheetFlags(
    withPlanFlags(
      onFile('sheet', t('plan routes, and write their sheets as one self-contained page')),
    ),
  ).action(async (file, flags) => (await import('./sheet')).sheet(file, flags));

  withImportFlags(onFile('import', t('print the scenario that a file becomes'))).action(
    async (file, flags) => (await import('./import')).importFile(file, flags),
  );

  withPlanFlags(onFile('export', t('plan routes and save them, or save the scenario')))
    .requiredOption('-o, --output <file>', t('.xlsx, .csv, .gpx, .kml, .geojson, .soonest or .tsp'))
    .action(async (file, flags) => (await import('./export')).exportFile(file, flags));

  soonest
    .command('template')
    .description(t('save a blank list of stops to fill in'))
    .requiredOption('-o, --output <file>', t('.xlsx or .csv'))
    .action(async (flags) => (await import('./export')).writeTemplate(flags));

  const compare = soonest
    .command('compare')
    .description(t('run methods several times each, and compare them'))
    .argument('[file]', fileHelp);
  withScenarioFlags(withBudgetFlags(withCompareFlags(compare), t('the budget of each run'))).action(
    async (file, flags) => (await import('./compare')).printComparison(file, flags),
  );

  soonest
    .command('methods')
    .description(t('list the methods, or the settings of one'))
    .argument('[id]', t('a method'))
    .action(async (id) => (await import('./methods')).listMethods(id));

  soonest
    .command('serve')
    .description(t('run the app for a browser on this computer, and print its address'))
    .option(
      '--port <n>',
      t('the port to listen on (default: any that is free)'),
      wholeFrom(0, 65535),
    )
    .option('--data <folder>', t('where scenarios are kept (default: the desktop app’s folder)'))
    .action(async (flags) => (await import('./serve')).serve(flags));

  return withLanguageFlag(soonest);
}
