import { Command } from 'commander';
import { VERSION } from '../app/version';
import { withCompareFlags } from './compare-flags';
import { withFileFlags } from './file-flags';
import { wholeFrom } from './flags';
import { withBudgetFlags, withPlanFlags, withScenarioFlags } from './plan-flags';
import { warn } from './terminal';

const FILE_HELP = 'a scenario or a list of stops';

/** Every command and flag. A command's code is loaded only when it is run. */
export function program(): Command {
  const soonest = new Command('soonest')
    .description('Plans routes that reach the most urgent stops soonest.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text) => warn(text.trimEnd()) });

  const onFile = (name: string, description: string): Command =>
    soonest.command(name).description(description).argument('<file>', FILE_HELP);

  withPlanFlags(onFile('solve', 'plan routes, and print them'))
    .option('--json', 'print the plan as JSON')
    .action(async (file, flags) => (await import('./solve')).solve(file, flags));

  withPlanFlags(onFile('sheet', 'plan routes, and write their sheets as one self-contained page'))
    .option('-o, --output <file>', 'the page to write (default: standard output)')
    .option('--summary', "write the manager's summary instead")
    .option('--vehicles <a,b>', 'only the sheets of these vehicles')
    .option('--paper <size>', 'A4 or Letter (default: A4)')
    .option('--miles', 'give distances in miles')
    .action(async (file, flags) => (await import('./sheet')).sheet(file, flags));

  withFileFlags(onFile('import', 'print the scenario that a file becomes')).action(
    async (file, flags) => (await import('./import')).importFile(file, flags),
  );

  withPlanFlags(onFile('export', 'plan routes and save them, or save the scenario'))
    .requiredOption('-o, --output <file>', '.xlsx, .csv, .gpx, .kml, .geojson, .soonest or .tsp')
    .action(async (file, flags) => (await import('./export')).exportFile(file, flags));

  soonest
    .command('template')
    .description('save a blank list of stops to fill in')
    .requiredOption('-o, --output <file>', '.xlsx or .csv')
    .action(async (flags) => (await import('./export')).writeTemplate(flags));

  const compare = soonest
    .command('compare')
    .description('run methods several times each, and compare them')
    .argument('[file]', FILE_HELP);
  withScenarioFlags(withBudgetFlags(withCompareFlags(compare), 'the budget of each run')).action(
    async (file, flags) => (await import('./compare')).compare(file, flags),
  );

  soonest
    .command('methods')
    .description('list the methods, or the settings of one')
    .argument('[id]', 'a method')
    .action(async (id) => (await import('./methods')).listMethods(id));

  soonest
    .command('serve')
    .description('run the app for a browser on this computer, and print its address')
    .option('--port <n>', 'the port to listen on (default: any that is free)', wholeFrom(0, 65535))
    .option('--data <folder>', "where scenarios are kept (default: the desktop app's folder)")
    .action(async (flags) => (await import('./serve')).serve(flags));

  return soonest;
}
