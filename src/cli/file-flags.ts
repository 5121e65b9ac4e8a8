import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Choices } from '../formats/choices';
import { FIELD_NAMES } from '../formats/columns/fields';
import type { Question, Topic } from '../formats/findings';
import { ROUNDINGS } from '../formats/tsplib/conventions';
import { MAX_QUANTITY } from '../model/limits';
import { numberFrom, pairs, wholeFrom } from './flags';

export interface FileFlags extends Omit<Choices, 'columns' | 'depots'> {
  depot?: string[];
  column?: Record<string, string>;
  travel?: string;
}

/** Adds the flags of every command that reads a file of stops. */
export function withFileFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the file:')
    .option(
      '--depot <LAT,LON>',
      'where routes start: a position, or an id or name; may be repeated',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--column <field=NAME>', 'the column that holds a field; may be repeated', columnPairs)
    .option('--sheet <name>', 'the sheet or layer to read, by name or number')
    .option('--travel <file>', 'a table of travel times or links between the places')
    .option(
      '--default-weight <n>',
      'replaces blank weights, and zeros where most are 0',
      numberFrom(0, MAX_QUANTITY),
    )
    .option('--crs <system>', 'what coordinates are: degrees, km, m, a UTM zone or an EPSG code')
    .option('--swap', 'exchange latitude and longitude')
    .option('--no-swap', 'keep latitude and longitude as written')
    .option('--merge', 'merge stops that share a position')
    .option('--no-merge', 'keep them apart')
    .option('--drop-strays', 'leave out points at 0,0 or far from the rest')
    .option('--no-drop-strays', 'keep them')
    .option('--start <time>', 'when vehicles set out, such as 06:00 or "2026-03-22 06:00"')
    .option(
      '--decimal <mark>',
      'how to read 1,234: point or comma',
      named({ point: '.', comma: ',' }),
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['dmy', 'mdy']))
    .addOption(
      new Option('--time-unit <unit>', 'of a table of travel times').choices([
        'seconds',
        'minutes',
        'hours',
      ]),
    )
    .option('--encoding <name>', 'of text that is not Unicode, such as windows-1251')
    .option(
      '--delimiter <name>',
      'comma, semicolon, tab or bar',
      named({ comma: ',', semicolon: ';', tab: '\t', bar: '|' }),
    )
    .option('--header-row <n>', 'the row that names the columns; 0 for none', wholeFrom(0))
    .option('--cost-only', 'ordinary routing: only cost counts, and every vehicle returns')
    .addOption(
      new Option('--rounding <rule>', 'of the distances in a VRPLIB file').choices(ROUNDINGS),
    )
    .optionsGroup('Options:');
}

export function choicesOf(flags: FileFlags): Choices {
  const columns = Object.entries(flags.column ?? {}).map(([field, name]) => [field, name || null]);
  return { ...flags, depots: flags.depot, columns: Object.fromEntries(columns) };
}

const HINTS: Record<Topic, string> = {
  sheet: '--sheet NAME',
  encoding: '--encoding NAME, such as windows-1251',
  delimiter: '--delimiter',
  headerRow: '--header-row N',
  columns: '--column lat=NAME --column lon=NAME',
  decimal: '--decimal point or --decimal comma',
  crs: '--crs, which takes degrees, km, m, a UTM zone or an EPSG code',
  swap: '--swap or --no-swap',
  dropStrays: '--drop-strays or --no-drop-strays',
  merge: '--merge or --no-merge',
  defaultWeight: '--default-weight N',
  dateOrder: '--date-order dmy or --date-order mdy',
  start: '--start TIME',
  timeUnit: '--time-unit seconds, minutes or hours',
};

/** A question, with the flag that answers it. */
export function askOnCommandLine({ text, topic, field }: Question): string {
  const hint = field && field !== 'lat' ? `--column ${field}=NAME` : HINTS[topic];
  return `${text} Settle this with ${hint}.`;
}

const FIELD_ALIASES = new Map([
  ...FIELD_NAMES.map((field) => [field.toLowerCase(), field] as const),
  ...Object.entries({ latitude: 'lat', longitude: 'lon', lng: 'lon', service: 'serviceMinutes' }),
]);

function columnPairs(text: string, earlier?: Record<string, string>): Record<string, string> {
  const [[typed, name]] = Object.entries(pairs(text));
  const field = FIELD_ALIASES.get(typed.toLowerCase());
  if (field) return { ...earlier, [field]: name };
  throw new InvalidArgumentError(`The field must be one of ${FIELD_NAMES.join(', ')}.`);
}

/** Takes a character by its name, or as itself. */
function named(characters: Record<string, string>): (text: string) => string {
  return (text) => {
    const found = Object.entries(characters).find((entry) => entry.includes(text));
    if (found) return found[1];
    throw new InvalidArgumentError(`It must be one of ${Object.keys(characters).join(', ')}.`);
  };
}
